import { expect, test } from 'vitest';
import { yearsGained } from '../../../src/measures/rates/yearsGained.ts';
import { emptyCounts } from '../../../src/study/counts.ts';

test('under constant rates the gain is 1/m(others) − 1/m(all), and its standard error is the delta method’s', () => {
  const counts = emptyCounts({ areas: ['A'], sexes: ['all'], ages: [0], years: [] });
  counts.population[0] = 10_000;
  counts.deaths[0] = 50;
  counts.otherCauses = { deaths: Float64Array.of(200) };
  const { estimate, sd } = yearsGained(counts).raw(counts, 'all').areas[0].summary;
  expect(estimate).toBeCloseTo(10_000 / 200 - 10_000 / 250, 9);
  const [alongCause, alongOthers] = [10_000 / 250 ** 2, 10_000 / 250 ** 2 - 10_000 / 200 ** 2];
  expect(sd).toBeCloseTo(Math.sqrt(50 * alongCause ** 2 + 200 * alongOthers ** 2), 4);
});

test('an area with no deaths from the cause gains nothing', () => {
  const counts = emptyCounts({ areas: ['A', 'B'], sexes: ['all'], ages: [0, 65], years: [] });
  counts.population.fill(1000);
  counts.deaths.set([0, 2, 0, 9]);
  counts.otherCauses = { deaths: Float64Array.of(3, 3, 50, 50) };
  const [none, some] = yearsGained(counts).raw(counts, 'all').areas;
  expect(none).toMatchObject({ summary: { estimate: 0 }, failures: [] });
  expect(some.summary.estimate).toBeGreaterThan(1);
});
