import { strFromU8, strToU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { analyse } from '../../src/analysis/analyse.ts';
import { runRecord } from '../../src/cli/files/runRecord.ts';
import { countsCsv } from '../../src/export/csv/countsCsv.ts';
import { exporters } from '../../src/export/exporters.ts';
import { DEFAULT_DISCLOSURE } from '../../src/export/exportInput.ts';
import { loadExporter } from '../../src/export/loadExporter.ts';
import { writeProject } from '../../src/export/project/writeProject.ts';
import { keptFiles } from '../../src/intake/inputFile.ts';
import { readStudy } from '../../src/intake/readStudy.ts';
import { square } from '../awkwardTown.ts';
import { town } from '../town.ts';
import { pdfWords } from './pdfWords.ts';

const MARKER = 'Zqxmarker';
const file = (name: string, text: string) => ({ name, bytes: strToU8(text) });
const { areas, counts } = town({ side: 2 });
const features = areas.map(({ id }, area) => ({ type: 'Feature', properties: { id }, geometry: square(area, 2) }));
const own = [
  file('areas.geojson', JSON.stringify({ type: 'FeatureCollection', features })),
  file('counts.csv', countsCsv(counts)),
];

/** One person in each area, so that the table could pass for covariates. */
const people = (headings: string) =>
  file(
    'people.csv',
    [
      `note,area,sex,age,${headings}`,
      ...areas.map(({ id }, k) => `${MARKER}${k},${id},male,${50 + 11 * k},${k % 2},${k >> 1}`),
    ].join('\n'),
  );

function textOf(bytes: Uint8Array): string {
  const parts = strFromU8(bytes.subarray(0, 2)) === 'PK' ? Object.values(unzipSync(bytes)) : [bytes];
  return parts.map((part) => strFromU8(part)).join(' ');
}

test.each([
  ['smoking,died', {}],
  ['smoking,cvd', {}],
  ['q7,outcome', {}],
  ['obese,weight', {}],
  ['smoking,died', { roles: [['people.csv', 'unused']] }],
])('a file with %s is recognised on the loading page and not kept (%j)', async (headings, choices) => {
  const files = [...own, people(headings)];
  const reading = await readStudy(files, choices);
  expect(reading.study).toBeDefined();
  expect(keptFiles(files, reading)).toEqual(own);
  expect(JSON.stringify(reading)).not.toContain(MARKER);
});

test('a file that the study does not use is not kept, though nothing shows that it is about people', async () => {
  const rows = [1, 2, 3, 4, 5].map((k) => `${MARKER}${k},r${k},x${k}`);
  const files = [...own, file('extract.csv', ['note,ref,remark', ...rows].join('\n'))];
  const reading = await readStudy(files);
  expect(reading.study).toBeDefined();
  expect(reading.personal).toBeUndefined();
  expect(keptFiles(files, reading)).toEqual(own);
});

test('counts whose headings the user had to explain are kept', async () => {
  const files = [own[0], file('table.csv', countsCsv(counts).replace('deaths,population', 'v1,v2'))];
  const columns = [
    ['deaths', 'v1'],
    ['population', 'v2'],
  ];
  const reading = await readStudy(files, { columns });
  expect(reading.study).toBeDefined();
  expect(keptFiles(files, reading)).toEqual(files);
});

test('no export, project or run record holds an individual’s row', async () => {
  const files = [...own, people('smoking,died')];
  const reading = await readStudy(files);
  const { study, problems, choices } = reading;
  const analysis = await analyse(study, { maxDraws: 40 });
  const { settings, fit } = analysis;
  const project = (kept) =>
    textOf(
      writeProject({
        title: '',
        inputs: { files: kept, choices },
        problems,
        study,
        settings,
        fit,
        view: { measures: ['le0'], worst: 1 },
        state: [],
      }),
    );
  // The search does find the marker where the file is kept.
  expect(project(files)).toContain(MARKER);

  const kept = keptFiles(files, reading);
  const texts = [project(kept), runRecord(analysis, {}, kept, problems, choices)];
  const input = {
    analysis,
    title: '',
    source: '',
    query: {},
    disclosure: { ...DEFAULT_DISCLOSURE, includeCounts: true },
  };
  for (const { id } of exporters) {
    const bytes = await (await loadExporter(id))(input);
    texts.push(id === 'pdf' ? String(await pdfWords(bytes)) : textOf(bytes));
  }
  for (const text of texts) expect(text).not.toContain(MARKER);
}, 60_000);
