import { sum } from 'd3';
import { expect, test } from 'vitest';
import { withEarlierYears } from '../../src/simulation/cityPast.ts';
import { exampleCity } from '../../src/simulation/exampleCity.ts';
import { poolYears } from '../../src/study/regroup.ts';

const city = exampleCity();
const { counts, simulated } = withEarlierYears(city);

test('the latest three years are the example’s own', () => {
  expect(counts.years).toHaveLength(10);
  expect(poolYears(counts, [2021, 2023])).toEqual(poolYears(city.counts));
});

test('each year’s deaths follow its truth, and the epidemic stands out', () => {
  const size = counts.deaths.length / counts.years.length;
  const deaths = counts.years.map((_, year) => {
    const cells = Array.from({ length: size }, (_, cell) => year * size + cell);
    const observed = sum(cells, (cell) => counts.deaths[cell]);
    const expected = sum(cells, (cell) => counts.population[cell] * simulated!.rates[cell]);
    expect(Math.abs(observed - expected)).toBeLessThan(4 * Math.sqrt(expected));
    return observed;
  });
  expect(counts.years[deaths.indexOf(Math.max(...deaths))]).toBe(2020);
  expect(sum(counts.causes!, (cause) => sum(cause.deaths))).toBe(sum(deaths));
});
