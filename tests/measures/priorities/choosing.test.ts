import fc from 'fast-check';
import { expect, test } from 'vitest';
import { choose, sureSize } from '../../../src/measures/priorities/choosing.ts';
import { yearsToGain } from '../../../src/measures/priorities/yearsToGain.ts';
import { emptyCounts } from '../../../src/study/counts.ts';

const open = { pinned: [], dropped: [], needsCase: false };

test('an area that does not fit is passed over, and what is left goes only to areas with a case', () => {
  const limits = { ...open, costs: [5, 9, 1, 2, 9], budget: 8 };
  expect(choose([0, 1, 2, 3, 4], (area) => area !== 2, limits)).toEqual({ chosen: [0, 3], passedOver: [1] });
  expect(choose([0, 1], () => true, { ...open, costs: [0.1, 0.2], budget: 0.3 }).chosen).toEqual([0, 1]);
});

test('a list keeps to its budget, its pins and its drops', () => {
  const property = fc.property(fc.array(fc.nat(20), { minLength: 3 }), fc.nat(60), (costs, spare) => {
    const budget = costs[1] + spare;
    const { chosen } = choose(costs.keys(), () => true, { ...open, costs, budget, pinned: [1], dropped: [0] });
    expect(chosen.reduce((sum, area) => sum + costs[area], 0)).toBeLessThanOrEqual(budget);
    expect([chosen.includes(0), chosen.includes(1), new Set(chosen).size]).toEqual([false, true, chosen.length]);
  });
  fc.assert(property, { seed: 1 });
});

test('being sure takes the list down to the deepest of a draw’s worst', () => {
  const draws = [...new Array(8).fill([3, 2]), [3, 1], [0, 2]];
  expect([0.8, 0.9, 0.91].map((confidence) => sureSize([3, 2, 1, 0], draws, confidence))).toEqual([2, 3, 4]);
});

test('with a constant hazard, each extra death loses the region’s 1 / rate', () => {
  const counts = emptyCounts({ areas: ['a', 'b'], sexes: ['all'], ages: [0, 40], years: [] });
  counts.population.fill(1000);
  // Ten extra deaths in each band, at 50 years each, over two years.
  const gains = yearsToGain(counts, 'all', 0, 2)(Float64Array.of(0.03, 0.01, 0.03, 0.01));
  expect(gains[0]).toBeCloseTo(500, 8);
  expect(gains[1]).toBeCloseTo(-500, 8);
  expect(yearsToGain(counts, 'all', 40, 1)(Float64Array.of(0.5, 0.01, 0.03, 0.01))[0]).toBeCloseTo(500, 8);
});
