import { mean, range } from 'd3';
import { expect, test } from 'vitest';
import { analyse } from '../../src/analysis/analyse.ts';
import { coursesOver } from '../../src/models/time/courses.ts';
import { changingMap } from '../changingMap.ts';
import { overYears, town } from '../town.ts';

const years = range(2001, 2007);
const quick = { periods: years.map((year) => [year, year]), maxDraws: 400 };

test('courses are orthonormal under the periods’ weights, and the first is a straight line', () => {
  const [middles, weights] = [[2000, 2003, 2004, 2010, 2011], Float64Array.of(3, 1, 1, 4, 1)];
  const courses = [weights.map(() => 1), ...coursesOver(middles, weights).map(({ values }) => values)];
  for (const [j, one] of courses.entries()) {
    for (const [k, other] of courses.entries())
      expect(2 * mean(one, (value, t) => (value * other[t] * weights[t]) / 4)).toBeCloseTo(Number(j === k), 9);
  }
  const slopes = [1, 2, 3, 4].map((t) => (courses[1][t] - courses[1][0]) / (middles[t] - middles[0]));
  for (const slope of slopes) expect(slope).toBeCloseTo(slopes[0], 9);
});

test('an epidemic among the old shows in the region’s figure for its year alone', async () => {
  const shock = ({ year, band }) => (year === 3 && band >= 4 ? 0.2 : 0);
  const { periods } = await analyse(overYears(town({ personYears: 20_000 }), years, shock), quick);
  const [estimates, truths] = [(area) => area.smoothed.estimate, (area) => area.truth].map((read) =>
    periods.map((period) => mean(period.estimates().areas, read)),
  );
  const dip = (values) => mean(values.toSpliced(3, 1)) - values[3];
  expect(dip(truths)).toBeGreaterThan(1.2);
  expect(dip(estimates) / dip(truths)).toBeCloseTo(1, 0.5);
});

test('following the years recovers each one’s truth, and beats fitting the last alone', async () => {
  const [levels, last, alone] = [[], [], []];
  for (let seed = 1; seed <= 6; seed++) {
    const study = changingMap(town({ side: 5, personYears: 4000, seed }), years, seed);
    const analysis = await analyse(study, { ...quick, seed });
    levels.push(...analysis.periods.flatMap((period) => period.estimates().areas));
    last.push(...analysis.estimates().areas);
    alone.push(...(await analyse(study, { years: [2006, 2006], maxDraws: 400, seed })).estimates().areas);
  }
  const coverage = mean(levels, ({ smoothed, truth }) => Number(smoothed.lower <= truth && truth <= smoothed.upper));
  expect(coverage).toBeGreaterThan(0.92);
  expect(coverage).toBeLessThan(0.98);
  const rmse = (rows) => Math.sqrt(mean(rows, ({ smoothed, truth }) => (smoothed.estimate - truth) ** 2));
  expect(rmse(last)).toBeLessThan(0.8 * rmse(alone));
});

test.each([
  [{ periods: [[2001, 2001]] }, /two periods or more/],
  [
    {
      periods: [
        [2001, 2003],
        [2003, 2005],
      ],
    },
    /overlap/,
  ],
  [
    {
      periods: [
        [2001, 2002],
        [2003, 2004],
      ],
      years: [2001, 2004],
    },
    /not one of the periods/,
  ],
  [
    {
      periods: [
        [2001, 2002],
        [2003, 2009],
      ],
    },
    /2009/,
  ],
  [{ ...quick, model: 'age-space' }, /cannot follow change/],
])('refuses %j', async (settings, message) => {
  await expect(
    analyse(
      overYears(town({ side: 2 }), years, () => 0),
      settings,
    ),
  ).rejects.toThrow(message);
});
