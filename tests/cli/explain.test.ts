import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { csvParse } from 'd3';
import { expect, test } from 'vitest';
import { countsCsv } from '../../src/export/csv/countsCsv.ts';
import { neighboursCsv } from '../../src/export/csv/neighboursCsv.ts';
import { town } from '../town.ts';
import { lifemap, scratchFolder } from './command.ts';

const folder = scratchFolder();
const study = town({ side: 4 });
const ids = study.areas.map(({ id }) => id);
const flag = (name, lines) => {
  const path = join(folder, `${name}.csv`);
  writeFileSync(path, lines.join('\n'));
  return [`--${name}`, path];
};
const files = [
  ...flag('counts', [countsCsv(study.counts)]),
  ...flag('neighbours', [neighboursCsv(study)]),
  ...flag('covariates', ['area,income', ...ids.map((id, k) => `${id},${10 + k}`)]),
  ...['--max-draws', '40', '--threads', '1'],
];

test('explain makes one fit, and gives what a saved fit gives', async () => {
  const project = join(folder, 'town.lifemap');
  await lifemap('fit', ...files, '--save', project);
  const saved = await lifemap('explain', '--project', project, '--by', 'income', '--threads', '1');
  const direct = await lifemap('explain', ...files, '--by', 'income');
  expect(csvParse(direct.stdout).map(({ term }) => term)).toContain('income');
  expect(direct).toMatchObject({ status: 3, stdout: saved.stdout });
  expect(saved.stderr).toContain('Fitting again');
  expect(direct.stderr).not.toContain('Fitting again');
});

test('mediate writes templates, and never over one that is there', async () => {
  const templates = join(folder, 'templates');
  expect((await lifemap('mediate', '--templates', templates)).status).toBe(0);
  expect(readdirSync(templates).sort()).toEqual([
    'make-up-template.csv',
    'records-template.csv',
    'respondents-template.csv',
  ]);
  const filled = join(templates, 'records-template.csv');
  writeFileSync(filled, 'filled in');
  expect((await lifemap('mediate', '--templates', templates)).status).toBe(2);
  expect(readFileSync(filled, 'utf8')).toBe('filled in');
});

test('mediate refuses an unknown covariate, and exits with 3 if it has not converged', async () => {
  const age = study.counts.ages.at(-2);
  const people = ids.flatMap((id) =>
    Array.from({ length: 12 }, (_, k) => `${id},${k % 2 ? 'male' : 'female'},${age + 1},${k % 3 ? 'no' : 'yes'}`),
  );
  const behaviour = [
    ...flag('respondents', ['area,sex,age,smoking', ...people]),
    ...flag('records', ['area,sex,age,smoking,died', ...people.map((row, k) => `${row},${k % 7 ? 'no' : 'yes'}`)]),
    ...['--follow-up', '5'],
  ];
  const refused = await lifemap('mediate', ...files, ...behaviour, '--by', 'wealth');
  expect(refused).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('Choose from: income') });

  const { status, stdout, stderr } = await lifemap('mediate', ...files, ...behaviour, '--by', 'income');
  expect(status, stderr).toBe(3);
  const ratios = csvParse(stdout).filter(({ factor }) => factor === 'smoking');
  expect(ratios.map(({ model, converged }) => [model, converged])).toEqual(
    ['combined', 'individual', 'ecological'].map((model) => [model, 'false']),
  );
});
