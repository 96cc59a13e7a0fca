import { max, mean, min, sum, variance } from 'd3';
import { expect, test } from 'vitest';
import { areaTotals } from '../../src/analysis/sampling/fit.ts';
import { createRandom } from '../../src/sampler/random.ts';
import { simulateDeaths } from '../../src/simulation/deaths.ts';
import { exampleCity } from '../../src/simulation/exampleCity.ts';
import { smoothField } from '../../src/simulation/field.ts';
import { emptyCounts } from '../../src/study/counts.ts';
import { poolYears } from '../../src/study/regroup.ts';

test('the example has 34 joined quarters of uneven size, and a city’s death rate', () => {
  const { areas, links, counts } = exampleCity();
  expect(areas).toHaveLength(34);
  expect(links.filter(({ kind }) => kind === 'added')).toEqual([]);
  const { deaths, population } = areaTotals(poolYears(counts), 'all');
  expect(max(population)! / min(population)!).toBeGreaterThan(10);
  expect(sum(deaths) / sum(population)).toBeGreaterThan(0.005);
  expect(sum(deaths) / sum(population)).toBeLessThan(0.012);
});

test('the seed decides the deaths', () => {
  expect(exampleCity(2).counts).toEqual(exampleCity(2).counts);
  expect(exampleCity(2).counts.deaths).not.toEqual(exampleCity(3).counts.deaths);
});

test('deaths are Poisson about each cell’s own rate, in every year', () => {
  const years = Array.from({ length: 4000 }, (_, year) => year);
  const counts = emptyCounts({ areas: ['a', 'b', 'c'], sexes: ['all'], ages: [0], years });
  counts.population.fill(1000);
  const { deaths } = simulateDeaths(counts, Float64Array.of(0.0005, 0.04, 0), createRandom(1));
  const [few, many, none] = [0, 1, 2].map((area) => deaths.filter((_, cell) => cell % 3 === area));
  for (const [draws, expected] of [
    [few, 0.5],
    [many, 40],
  ] as const) {
    expect(Math.abs(mean(draws)! - expected)).toBeLessThan(4 * Math.sqrt(expected / years.length));
    expect(Math.abs(variance(draws)! / expected - 1)).toBeLessThan(0.12);
  }
  expect(sum(none)).toBe(0);
});

test('one pass along a chain gives neighbours the correlation of a three-point average', () => {
  const links = Array.from({ length: 9999 }, (_, a) => ({ a, b: a + 1, kind: 'border' as const }));
  const field = smoothField(10_000, links, 1, createRandom(1));
  expect(mean(links, ({ a, b }) => field[a] * field[b])).toBeCloseTo(2 / 3, 1);
});
