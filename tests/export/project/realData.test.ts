import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { completeSettings } from '../../../src/analysis/input/settings.ts';
import { writeProject } from '../../../src/export/project/writeProject.ts';
import { readStudy } from '../../../src/intake/readStudy.ts';
import { hasShared, sharedPath } from '../../shared.ts';
import { open } from './sampleProject.ts';

// The schema is strict, so it must allow all that the readers make.
test.skipIf(!hasShared).each([
  ['barcelona-barris', 'neighbours.csv counts.csv covariates.csv'],
  ['denmark-municipalities', 'areas.geojson counts.csv'],
])('%s is saved as it was read', async (folder, names) => {
  const files = names.split(' ').map((name) => ({ name, bytes: readFileSync(sharedPath(`data/${folder}/${name}`)) }));
  const { study, problems, choices } = await readStudy(files);
  const rest = { title: folder, settings: completeSettings(), view: { measures: [], worst: 5 }, state: [] };
  const opened = open(writeProject({ ...rest, study: study!, problems, inputs: { files, choices } }));
  expect(JSON.parse(JSON.stringify([opened.study, opened.problems]))).toEqual(
    JSON.parse(JSON.stringify([study, problems])),
  );
});
