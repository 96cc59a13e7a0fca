import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { completeSettings, type Settings } from '../../src/analysis/input/settings.ts';
import { priorsInUse } from '../../src/export/text/priorsInUse.ts';
import { modelNames } from '../../src/models/models.ts';
import { town } from '../town.ts';

const study = town({ sexes: ['female', 'male'] });
const notation = (settings: Partial<Settings>) =>
  priorsInUse(study, completeSettings(settings))
    .flatMap(({ lines }) => lines.map(([, text]) => text))
    .join('\n');
const decimals = (text: string) => new Set(text.match(/\d+\.\d+/g));

test('each model has its own priors, and the hybrid those of the standard model', () => {
  const texts = modelNames.map((model) => notation({ model }));
  expect(new Set(texts).size).toBe(modelNames.length - 1);
  expect(notation({ model: 'hybrid' })).toBe(notation({}));
});

test('the page and the manual give the same values for the default model', () => {
  const manual = readFileSync(new URL('../../docs/methods.md', import.meta.url), 'utf8');
  const rows = manual.split(/^#+ `standard`.*$/m)[1].match(/^\|.*(\n\|.*)*/m)![0];
  expect(decimals(notation({}))).toEqual(decimals(rows));
});

test('only the parts that are fitted are listed', () => {
  const periods: Settings['periods'] = [
    [2019, 2019],
    [2020, 2020],
  ];
  const parts = (settings: Partial<Settings>, survey?: object) =>
    priorsInUse({ ...study, survey }, completeSettings(settings)).map(({ part }) => part);
  expect(parts({})).toEqual(['mortality']);
  expect(parts({ periods, cause: 'Cancer', nursingHomes: 'homes' }, { hle: {} })).toEqual([
    'mortality',
    'otherCauses',
    'time',
    'homes',
    'hle',
  ]);
});
