import { expect, test } from 'vitest';
import { namedApart } from '../../../src/dashboard/loading/chosenFiles.ts';
import { adding, keepingBoth } from '../../../src/dashboard/loading/request.ts';

const file = (name: string, text: string) => ({ name, bytes: new TextEncoder().encode(text) });

test('a different file of the same name is reported, and both can be kept', () => {
  const request = adding({ files: [file('deaths.csv', '2019')] }, [file('deaths.csv', '2020')]);
  expect(request).toEqual({ files: [file('deaths.csv', '2020')], replaced: [file('deaths.csv', '2019')] });
  expect(keepingBoth(request)).toEqual({ files: [file('deaths.csv', '2020'), file('deaths (2).csv', '2019')] });
});

test('the same file chosen again is not offered twice', () => {
  const files = [file('deaths.csv', '2019')];
  expect(adding({ files }, [file('deaths.csv', '2019')])).toEqual({ files });
});

test('a shapefile is kept whole, even where a part has not changed', () => {
  const parts = (text: string) => [file('wards.shp', text), file('wards.prj', 'same')];
  const { files } = keepingBoth(adding({ files: parts('north') }, parts('south')));
  expect(files.map(({ name }) => name)).toEqual(['wards.shp', 'wards.prj', 'wards (2).shp', 'wards (2).prj']);
});

test('namesakes chosen together get names of their own', () => {
  const names = namedApart([], [file('a.csv', '1'), file('a.csv', '2'), file('a.csv', '3')]).map(({ name }) => name);
  expect(names).toEqual(['a.csv', 'a (2).csv', 'a (3).csv']);
});
