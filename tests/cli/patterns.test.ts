import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { csvParse } from 'd3';
import { expect, test } from 'vitest';
import { lifemap, scratchFolder, writeVillage } from './command.ts';

const folder = scratchFolder();
// Its two years are alike, and its death rates fall from the first area to the last by the same factor at every age.
const { areas, counts } = writeVillage(folder);
const covariates = join(folder, 'covariates.csv');
writeFileSync(
  covariates,
  'area,side,home_share\n01,West,0.5\n02,West,0.4\n03,West,0.3\n04,East,0.2\n05,East,0.1\n06,East,0.05\n',
);
const files = ['--areas', areas, '--counts', counts, '--covariates', covariates, '--ess', '50'];

async function rowsOf(...args: string[]) {
  const { status, stdout, stderr } = await lifemap(...args);
  expect(status, stderr).toBe(0);
  return csvParse(stdout);
}

test('change finds none between two like years, and fit names each area’s group', async () => {
  const project = join(folder, 'yearly.lifemap');
  const fitted = await rowsOf('fit', ...files, '--group', 'side', '--periods', 'yearly', '--save', project);
  expect(fitted.columns.at(-1)).toBe('group');
  expect(fitted.slice(0, 6).map((row) => row.group)).toEqual(['West', 'West', 'West', 'East', 'East', 'East']);

  const rows = await rowsOf('change', '--project', project);
  expect(rows.map((row) => row.kind).join()).toBe('region,gap,group,rest,group,rest,area,area,area,area,area,area');
  for (const { from, to, lower, upper } of rows)
    expect([from, to, +lower < 0, +upper > 0]).toEqual(['2019', '2020', true, true]);
});

test('ages gives rates close to the counts', async () => {
  const rows = await rowsOf('ages', ...files, '--sex', 'female');
  expect(rows).toHaveLength(30);
  const { rate, raw, lower, ratio_lower } = rows.find((row) => row.area === '01' && row.age === '85+')!;
  expect(+raw).toBeCloseTo((100_000 * 750) / 4000);
  expect(Math.abs(+rate / +raw - 1)).toBeLessThan(0.05);
  expect([+lower < +rate, +ratio_lower > 1]).toEqual([true, true]);
});

test('interaction does not find one that is absent, and takes no model', async () => {
  const rows = await rowsOf('interaction', ...files, '--merge-under', '65');
  expect(rows.map(({ score, verdict }) => `${score} ${verdict}`)).toEqual(['dic not-found', 'waic not-found']);
  expect(await lifemap('interaction', ...files, '--model', 'bym')).toMatchObject({ status: 2, stdout: '' });
});

test('impact without a map refuses what it would otherwise pass over', async () => {
  const plain = ['impact', '--counts', counts, '--relative-risk', '0.9'];
  const { status, stderr } = await lifemap(...plain, '--exclude-residents', '--periods', 'yearly');
  expect([status, stderr]).toEqual([2, expect.stringContaining('--periods and --exclude-residents would do nothing')]);
  expect(await lifemap(...plain, '--cause', 'Cancer')).toMatchObject({ status: 2, stdout: '' });
});

test('nursing-homes raises the area with most deaths in homes, and every table says that it is corrected', async () => {
  const project = join(folder, 'homes.lifemap');
  const fitted = await rowsOf('fit', ...files, '--nursing-homes', 'home_share', '--save', project);
  expect(fitted.columns).not.toContain('group');
  const commands = [['nursing-homes'], ['ages'], ['inequality'], ['impact', '--relative-risk', '0.9']];
  const tables = await Promise.all(commands.map((command) => rowsOf(...command, '--project', project)));
  for (const rows of [fitted, ...tables]) for (const { flags } of rows) expect(flags).toContain('homes-corrected');
  const shifts = tables[0].map((row) => +row.corrected - +row.uncorrected);
  expect([shifts[0] > 0, shifts[5] < 0]).toEqual([true, true]);
});
