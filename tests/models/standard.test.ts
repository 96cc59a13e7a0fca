import { mean } from 'd3';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../src/analysis/analyse.ts';
import { compareModels } from '../../src/analysis/checks/modelScores.ts';
import { createRandom } from '../../src/sampler/random.ts';
import { town } from '../town.ts';

const quick = { maxDraws: 600 };
const rmse = ({ areas }) => Math.sqrt(mean(areas, (area) => (area.smoothed.estimate - area.truth) ** 2));

describe('covariates', () => {
  const random = createRandom(4);
  const income = Array.from({ length: 49 }, () => 100 + 20 * random.normal());
  const plain = town({
    side: 7,
    sexes: ['female', 'male'],
    personYears: 2000,
    effect: (area) => (100 - income[area]) / 100,
  });
  const study = { ...plain, covariates: [{ name: 'income', values: income }] };

  test('change nothing until they are asked for, and then sharpen the estimates', async () => {
    const [without, loaded, adjusted] = await Promise.all([
      analyse(plain, quick),
      analyse(study, quick),
      analyse(study, { ...quick, adjust: ['income'] }),
    ]);
    expect(loaded.estimates()).toEqual(without.estimates());
    expect(rmse(adjusted.estimates())).toBeLessThan(0.5 * rmse(without.estimates()));
  });

  test.each([
    [income, { adjust: ['wealth'] }, /no column “wealth”.*income/],
    [income, { adjust: ['income'], model: 'jonker-2' }, /takes no covariates/],
    [income.with(3, null), { adjust: ['income'] }, /A3 has people but no value/],
    [income.with(3, 'high'), { adjust: ['income'] }, /“high”/],
    [income.map(() => 1), { adjust: ['income'] }, /the same in every area/],
  ])('that cannot be used are refused (%#)', (values, settings, message) =>
    expect(analyse({ ...plain, covariates: [{ name: 'income', values }] }, settings)).rejects.toThrow(message),
  );
});

test('a deprived enclave is remarked on, and few other areas are', async () => {
  const analysis = await analyse(town({ side: 9, effect: (area) => (area === 40 ? 0.55 : 0) }), quick);
  const remarked = analysis.estimates().areas.filter(({ flags }) => flags.some((flag) => flag.startsWith('own-data')));
  expect(remarked.find(({ id }) => id === 'A40').flags).toContain('own-data-worse');
  expect(remarked.length).toBeLessThanOrEqual(4);
  expect(analysis.checks().disagreements[0].area).toBe(40);
});

test('WAIC and DIC count about one parameter for each that the data fix, and prefer the true form', async () => {
  const scores = async (study, model) => ({ model, ...(await analyse(study, { ...quick, model })).scores() });
  const proportional = town({ side: 6, personYears: 2e6 });
  const { dicParameters, waicParameters } = await scores(proportional, 'jonker-1');
  expect(Math.abs(dicParameters - (36 + 9 - 1))).toBeLessThan(3);
  expect(Math.abs(waicParameters - 44)).toBeLessThan(10);

  // In every other area, the young die at a higher rate.
  const deaths = proportional.counts.deaths.map((count, cell) =>
    Math.round(count * (cell < 4 * 36 && cell % 2 ? 1.2 : 1)),
  );
  const tilted = { ...proportional, counts: { ...proportional.counts, deaths } };
  const [best, other] = compareModels([await scores(tilted, 'jonker-1'), await scores(tilted, 'standard')]);
  expect(best.model).toBe('standard');
  expect(other.behind).toBeGreaterThan(3 * other.behindSe);
  expect(other.dic).toBeGreaterThan(best.dic);
});
