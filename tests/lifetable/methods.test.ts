import { deviation, mean, randomLcg, randomPoisson, sum } from 'd3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { latestPeriod, pooledPeriods, rollingPeriods } from '../../src/analysis/input/pooledYears.ts';
import { rawMethods, rawTable } from '../../src/lifetable/rawTable.ts';
import { rawSullivan, segmentsOf } from '../../src/lifetable/sullivan.ts';
import { yearsGained } from '../../src/measures/rates/yearsGained.ts';
import { emptyCounts } from '../../src/study/counts.ts';

const ages = [0, 1, ...Array.from({ length: 17 }, (_, k) => 5 * (k + 1))];
const gompertz = ages.map((age) => 0.0004 + 0.00004 * Math.exp(0.095 * (age + 2.5)));
const column = (rates: number[], people = 5000) => ({
  deaths: rates.map((rate) => rate * people),
  population: rates.map(() => people),
});
const table = (own, method, bands = ages) => rawTable(bands, own, own, method);

test('with one hazard at every age, Silcocks gives the exponential’s mean at every age', () => {
  fc.assert(
    fc.property(fc.double({ min: 0.001, max: 0.9, noNaN: true }), (rate) => {
      const { rows, failures } = table(column(ages.map(() => rate)), 'silcocks');
      expect(failures).toEqual([]);
      rows.forEach((row, band) => {
        expect(row.expectancy * rate).toBeCloseTo(1, 10);
        expect(Math.log(row.survivors)).toBeCloseTo(-rate * ages[band], 8);
      });
    }),
    { seed: 1, numRuns: 20 },
  );
});

test('Silcocks integrates a stepped hazard, and a band without deaths is lived whole', () => {
  const { rows } = table(column([0, 0.02, 0.1]), 'silcocks', [0, 10, 60]);
  expect(rows[0].expectancy).toBeCloseTo(10 + (1 - Math.exp(-1)) / 0.02 + Math.exp(-1) / 0.1, 10);
  expect(rows[0].se).toBe(rows[1].se);
  expect(rows[2].se).toBeCloseTo(10 / Math.sqrt(500), 10);
});

test('Silcocks’ standard error is the spread of its estimates over simulated deaths', () => {
  const poisson = randomPoisson.source(randomLcg(0.3));
  const expected = column(gompertz);
  const tables = Array.from({ length: 4000 }, () =>
    table({ ...expected, deaths: expected.deaths.map((deaths) => poisson(deaths)()) }, 'silcocks'),
  );
  for (const band of [0, ages.indexOf(65), ages.length - 1]) {
    const ratio = mean(tables, ({ rows }) => rows[band].se) / deviation(tables, ({ rows }) => rows[band].expectancy);
    // The spread of 4,000 estimates is itself known to about 1.1%.
    expect(Math.abs(ratio - 1)).toBeLessThan(0.04);
  }
});

test.each(rawMethods)('by %s, a life in full health is the life expectancy, with its standard error', (method) => {
  const own = table(column(gompertz), method);
  const { expectancy, se } = rawSullivan(segmentsOf(ages, [0]), own, [{ mean: 1, variance: 0 }]);
  expect(expectancy).toBeCloseTo(own.rows[0].expectancy, 10);
  expect(se).toBeCloseTo(own.rows[0].se, 10);
});

test.each(rawMethods)('by %s, the years gained are the gap between that method’s two tables', (method) => {
  const [whole, others] = [1, 0.7].map((share) => column(gompertz.map((rate) => share * rate)));
  const counts = {
    ...emptyCounts({ areas: ['a'], sexes: ['all'], ages, years: [] }),
    population: Float64Array.from(whole.population),
    deaths: Float64Array.from(whole.deaths, (deaths) => 0.3 * deaths),
    otherCauses: { deaths: Float64Array.from(others.deaths) },
  };
  const gap = sum([others, whole], (own, k) => (k === 0 ? 1 : -1) * table(own, method).rows[0].expectancy);
  expect(yearsGained(counts).raw(counts, 'all', method).areas[0].summary.estimate).toBeCloseTo(gap, 9);
});

test('an unknown method is refused', () => {
  expect(() => table(column(gompertz), 'toString')).toThrow(/silcocks/);
});

test('pooled periods roll, and never span a missing year', () => {
  const years = [2010, 2011, 2012, 2013, 2015, 2016];
  expect(rollingPeriods(years, 3).join(' ')).toBe('2010,2012 2011,2013');
  expect(latestPeriod(years, 1)).toEqual([2016, 2016]);
  expect(latestPeriod(years, 3, [2010, 2012])).toEqual([2010, 2012]);
  expect(() => pooledPeriods(years, 5)).toThrow(/not 5 years in a row/);
  expect(() => pooledPeriods(years, 2)).toThrow(/1, 3 or 5/);
  expect(() => pooledPeriods([], 1)).toThrow(/no years/);
  expect(() => pooledPeriods(years, 1, [2009, 2012])).toThrow(/2009/);
});
