import { expect, test } from 'vitest';
import {
  bandDeathsTable,
  intervalsTable,
  rankChancesTable,
  ratesTable,
  traceTable,
} from '../../src/charts/parts/chartTables.ts';

test('rates are for each 1,000 people, and an empty band differs from one with no deaths', () => {
  const smoothed = { estimate: 0.0123, lower: 0.00456, upper: 0.2, sd: 0.01 };
  const band = { deaths: 0, personYears: 0, smoothed, region: 0.05 };
  expect(
    ratesTable(
      [0, 65],
      [
        { ...band, band: 0, raw: null },
        { ...band, band: 1, raw: 0 },
      ],
    ).rows,
  ).toEqual([
    ['0–64', '–', '12.3', '4.56', '200.0', '50.0'],
    ['65+', '0.00', '12.3', '4.56', '200.0', '50.0'],
  ]);
});

test('a count outside its range is said in words, as the chart says it in colour', () => {
  const range = { band: 0, expected: 10, lower: 4, upper: 17 };
  expect(
    bandDeathsTable(
      [0],
      [
        { ...range, sex: 'female', observed: 17 },
        { ...range, sex: 'male', observed: 18 },
      ],
    ).rows,
  ).toEqual([
    ['0+, Women', '17', '10.0', '4 to 17'],
    ['0+, Men', '18 (outside the range)', '10.0', '4 to 17'],
  ]);
});

test('ranks start at 1', () => {
  expect(rankChancesTable(Float64Array.of(0.75, 0.25)).rows).toEqual([
    ['1', '75%'],
    ['2', '25%'],
  ]);
});

test('a drifting chain shows in the means of its halves', () => {
  expect(traceTable([Float32Array.of(1, 2, 5, 6)]).rows).toEqual([['1', '1.50', '5.50', '1.00', '6.00']]);
});

test('a figure without an interval has dashes for it', () => {
  const rows = [{ label: 'Truth', estimate: 80, lower: NaN, upper: NaN }];
  expect(intervalsTable('Figure', rows, String).rows).toEqual([['Truth', '80', '–', '–']]);
});
