import { expect, test } from 'vitest';
import { findMeasure } from '../../../src/measures/measures.ts';
import { chanceAmongWorst, placesInDraws, rankChances, rankInterval } from '../../../src/measures/draws/ranks.ts';
import { measureEvaluator } from '../../../src/measures/pooling/rateMixer.ts';
import { emptyCounts } from '../../../src/study/counts.ts';

const table = [
  [1, 2, 3],
  [2, 1, 3],
  [1, 3, 2],
  [1, 2, 3],
].map((row) => Float32Array.from(row));

test('rank 1 is the worst, whichever way the measure runs', () => {
  const worst = (higherIsWorse) =>
    placesInDraws(table, [0, 1, 2], higherIsWorse).map((places) => chanceAmongWorst(places, 1));
  expect(worst(false)).toEqual([0.75, 0.25, 0]);
  expect(worst(true)).toEqual([0, 0.25, 0.75]);
  expect([...rankChances(placesInDraws(table, [0, 1, 2], false)[1], 3)]).toEqual([0.25, 0.5, 0.25]);
});

test('a rank’s interval leaves out at most 2.5% at each end', () => {
  expect(rankInterval(Float64Array.of(0.02, 0.02, 0.9, 0.04, 0.01, 0.01))).toEqual({ rankLower: 2, rankUpper: 4 });
  expect(rankInterval(Float64Array.of(1))).toEqual({ rankLower: 1, rankUpper: 1 });
});

test('both sexes, and the region, weight rates by person-years; an empty band takes the region’s mix', () => {
  const counts = emptyCounts({ areas: ['a', 'b'], sexes: ['female', 'male'], ages: [85], years: [] });
  counts.population.set([30, 0, 10, 0]);
  const values = measureEvaluator(counts, findMeasure({ counts }), ['male', 'all'])(
    Float64Array.of(0.1, 0.2, 0.5, 0.4),
  );
  expect([...values]).toEqual([2, 2.5, 2, 5, 4, 5].map((years) => expect.closeTo(years, 9)));
});
