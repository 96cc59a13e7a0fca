import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { loadAreas, loadCounts, loadStudy } from '../../src/cli/files/inputs.ts';
import { hasShared, sharedFile, sharedPath } from '../shared.ts';

test.each([
  [{ counts: 'absent.csv' }, /absent\.csv: There is no such file.*--counts/],
  [{ counts: tmpdir() }, /This is a folder/],
  [{ deaths: 'd.csv' }, /both --deaths FILE and --population FILE/],
  [{ counts: 'c.csv', deaths: 'd.csv' }, /not both/],
])('refuses %j', (options, message) => expect(loadCounts(options)).rejects.toThrow(message));

test.skipIf(!hasShared)('a flag decides what is taken from a table, and a span must fit its years', async () => {
  const [counts, neighbours] = ['counts', 'neighbours'].map((name) => sharedPath(`data/barcelona-barris/${name}.csv`));
  expect((await loadCounts({ deaths: counts }, { alone: true })).quantities).toEqual(['deaths']);
  const apart = await loadStudy({ deaths: counts, population: counts, neighbours });
  expect(apart.study).toEqual((await loadStudy({ counts, neighbours })).study);
  expect(apart.span).toBe(3);
  await expect(loadCounts({ counts, span: '5' })).rejects.toThrow(/holds 3 years/);
});

test.skipIf(!hasShared)('choices are saved and used again, and never written over data', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'lifemap-'));
  const [areas, counts, covariates] = ['areas.geojson', 'counts.csv', 'covariates.csv'].map((name) =>
    sharedPath(`data/barcelona-barris/${name}`),
  );
  const [saved, data] = [join(folder, 'choices.json'), join(folder, 'deaths.csv')];
  const edits = { leaveOut: ['3,5'], merge: ['Old town=el raval+2'], link: ['10,73'] };
  const { study } = await loadStudy({ areas, counts, covariates, ...edits, saveChoices: saved });
  expect([study.areas.length, study.areas[0].name]).toEqual([70, 'Old town']);
  expect(study.covariates.map(({ name }) => name)).toEqual(['income_index', 'unemployment_pct']);
  expect((await loadStudy({ areas, counts, covariates, choices: saved })).study).toEqual(study);
  writeFileSync(data, 'area,age,deaths');
  await expect(loadStudy({ areas, counts, saveChoices: data })).rejects.toThrow(/another name/);
  rmSync(folder, { recursive: true });
});

test.skipIf(!hasShared)('one part of a loose shapefile brings the others, however its path is spelt', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'lifemap-'));
  const parts = unzipSync(sharedFile('files/boundaries/london-wards-2014.zip').bytes, {
    filter: ({ name }) => /CityMerged\.(shp|shx|dbf|prj)$/.test(name),
  });
  for (const [name, bytes] of Object.entries(parts)) writeFileSync(join(folder, `wards${name.slice(-4)}`), bytes);
  expect((await loadAreas({ areas: `${folder}/./wards.shp` })).areas).toHaveLength(630);
  rmSync(folder, { recursive: true });
});
