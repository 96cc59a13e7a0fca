import { mean } from 'd3';
import { expect, test } from 'vitest';
import { analyse } from '../../src/analysis/analyse.ts';
import { emptyCounts } from '../../src/study/counts.ts';
import { town } from '../town.ts';

/** Two towns whose areas take turns in the list. In the second, the young die five times as often and the old no more. */
function twoTowns() {
  const towns = [1, 2].map((seed) => town({ side: 3, seed, personYears: 40_000 }));
  towns[1].counts.population = towns[1].counts.population.map((people, cell) => (cell < 27 ? people / 5 : people));
  const ids = Array.from({ length: 18 }, (_, area) => `A${area}`);
  const counts = emptyCounts({ ...towns[0].counts, areas: ids });
  for (const key of ['deaths', 'population'])
    counts[key] = counts[key].map((_, cell) => towns[cell % 2].counts[key][cell >> 1]);
  const study = {
    areas: ids.map((id) => ({ id, name: id })),
    counts,
    links: towns.flatMap(({ links }, k) => links.map(({ a, b, kind }) => ({ a: 2 * a + k, b: 2 * b + k, kind }))),
    groups: towns.map((_, k) => ({ name: `Town ${k + 1}`, areas: [...ids.keys()].filter((area) => area % 2 === k) })),
  };
  return { towns, study };
}

test.each(['standard', 'age-space'])(
  'with %s, each group gets the estimates that it would get alone',
  async (model) => {
    const { towns, study } = twoTowns();
    const settings = { model, maxDraws: 600 };
    const together = (await analyse(study, settings)).estimates().areas;
    for (const [k, one] of towns.entries()) {
      const alone = (await analyse(one, settings)).estimates().areas;
      const gaps = alone.map(
        ({ smoothed }, i) => Math.abs(together[2 * i + k].smoothed.estimate - smoothed.estimate) / smoothed.sd,
      );
      expect(mean(gaps)).toBeLessThan(0.1);
    }
  },
);

test('a group that is too small is refused by name', async () => {
  const { study } = twoTowns();
  study.groups = [
    { name: 'Hamlet', areas: [0, 2] },
    { name: 'Rest', areas: [...study.areas.keys()].filter((area) => area !== 0 && area !== 2) },
  ];
  await expect(analyse(study)).rejects.toThrow(/“Hamlet” cannot be/);
});
