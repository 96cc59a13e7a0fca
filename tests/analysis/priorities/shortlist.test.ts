import { deviation, mean, range, sum } from 'd3';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../../src/analysis/analyse.ts';
import { Analysis } from '../../../src/analysis/analysis.ts';
import { shortlist } from '../../../src/analysis/priorities/shortlist.ts';
import { shortlistSentences } from '../../../src/charts/sentences/prioritySentences.ts';
import type { Shortlist, ShortlistOptions } from '../../../src/measures/results/priorityResults.ts';
import { town } from '../../town.ts';

const chosen = (list: Shortlist) => list.areas.filter((area) => area.chosen);
const ids = (list: Shortlist) => chosen(list).map(({ id }) => id);

test('in simulated towns the list holds as many of the true worst five as it says, and more than the raw list', async () => {
  const towns = Number(process.env.LIFEMAP_SHORTLIST_TOWNS ?? 40);
  const results = [];
  for (const seed of range(1, towns + 1)) {
    const analysis = await analyse(town({ side: 6, personYears: 4000, seed }), { seed, maxDraws: 400 });
    const list = shortlist(analysis);
    const worst = analysis
      .estimates()
      .areas.toSorted((a, b) => a.truth! - b.truth!)
      .slice(0, 5);
    const rows = list.areas.filter(({ id }) => worst.some((area) => area.id === id));
    const held = sum(rows, (row) => Number(row.chosen));
    results.push({
      expected: list.held.estimate,
      held,
      rawExpected: list.raw!.held.estimate,
      rawHeld: sum(rows, (row) => Number(row.rawChosen)),
      covered: Number(list.held.lower <= held && held <= list.held.upper),
      sure: Number(rows.every((row) => row.inSureList)),
    });
  }
  const inErrors = (values: number[]) => mean(values)! / (deviation(values)! / Math.sqrt(towns));
  if (process.env.LIFEMAP_SHORTLIST_TOWNS)
    for (const key of Object.keys(results[0])) {
      const values = results.map((result) => result[key]);
      console.log(key, mean(values), '±', deviation(values)! / Math.sqrt(towns));
    }
  expect(Math.abs(inErrors(results.map(({ held, expected }) => held - expected)))).toBeLessThan(3);
  expect(inErrors(results.map(({ held, rawHeld }) => held - rawHeld))).toBeGreaterThan(2);
  expect(mean(results, ({ covered }) => covered)).toBeGreaterThanOrEqual(0.9);
  expect(mean(results, ({ sure }) => sure)).toBeGreaterThan(0.9 - 3 * Math.sqrt(0.09 / towns));
}, 600_000);

describe('a town with three areas far worse off, and one empty', async () => {
  const base = town({ sexes: ['female', 'male'], personYears: 40_000, effect: (area) => [0.9, 0.7, 0.5][area] ?? 0 });
  for (const cells of [base.counts.population, base.counts.deaths])
    for (let cell = 15; cell < cells.length; cell += 16) cells[cell] = 0;
  const covariates = [
    { name: 'cost', values: range(16).map((area) => (area === 1 ? 100 : 10)) },
    { name: 'patchy', values: range(16).map((area) => (area === 4 ? null : 1)) },
  ];
  const study = { ...base, span: 4, covariates };
  const analysis = await analyse(study, { maxDraws: 400 });
  const list = (options: ShortlistOptions = {}) => shortlist(analysis, options, { worst: 3 });

  test.each(['worst', 'margin', 'gain'] as const)('the %s rule finds them, clearly', (rule) => {
    const found = list({ rule });
    expect(chosen(found).map(({ id, standing, rawChosen }) => [id, standing, rawChosen])).toEqual(
      ['A0', 'A1', 'A2'].map((id) => [id, 'clear', true]),
    );
    expect(found).toMatchObject({ held: { estimate: 3 }, sureSize: 3, change: null, oneYearAssumed: false });
    expect(found.people).toBeCloseTo(60_000);
    expect(found.areas).toHaveLength(15);
  });

  test('the expected number is the sum of the chances, and the region as a whole has nothing to gain', () => {
    const found = shortlist(analysis, {}, { worst: 6, measure: 'le65', sex: 'male' });
    expect(found.held.estimate).toBeCloseTo(
      sum(chosen(found), ({ pWorst }) => pWorst),
      9,
    );
    expect(found.areas.map(({ pBelongs }) => pBelongs)).toEqual(found.areas.map(({ pWorst }) => pWorst));
    expect(sum(found.areas, ({ gain }) => gain.estimate)).toBeCloseTo(0, 1);
    expect(chosen(found).at(-1)!.standing).toBe('toss-up');
  });

  test('a margin of nothing is the chance of being worse off than the region', () => {
    const { areas } = analysis.estimates();
    for (const { area, chance } of list({ margin: 0, rule: 'margin' }).areas)
      expect(chance).toBeCloseTo(areas[area].smoothed!.pWorseThanRegion, 2);
  });

  test('a pin displaces the last area, at a cost', () => {
    const found = list({ pin: ['A9'] });
    expect(ids(found)).toEqual(['A0', 'A1', 'A9']);
    expect(found.change!.held).toMatchObject({ estimate: -1, lower: -1, upper: -1 });
    expect(found.change!.gain.estimate).toBeCloseTo(found.gain.estimate - list().gain.estimate, 2);
    expect(ids(list({ drop: ['A0'] })).slice(0, 2)).toEqual(['A1', 'A2']);
  });

  test('budgets count people a year, or money', () => {
    expect(ids(list({ budget: 45_000 }))).toEqual(['A0', 'A1']);
    const found = list({ budget: 50, cost: 'cost' });
    expect([ids(found), found.cost, found.areas[2].standing]).toEqual([['A0', 'A2'], 20, 'over-budget']);
    expect(ids(list({ budget: 1e9, rule: 'gain' }))).toEqual(['A0', 'A1', 'A2']);
    expect(shortlistSentences(list({ budget: 1 }))[0]).toMatch(/^No area can be chosen/);
  });

  test('without counts the list is the same, and has no raw rival', () => {
    const counts = { ...study.counts, deaths: study.counts.deaths.map(() => NaN) };
    const bare = new Analysis({ ...study, counts, countsRemoved: true }, analysis.settings, analysis.fit);
    expect(shortlist(bare, {}, { worst: 3 })).toMatchObject({ raw: null, gain: list().gain });
  });

  test.each<[ShortlistOptions, RegExp]>([
    [{ pin: ['__proto__'] }, /no area “__proto__”/],
    [{ pin: ['A15'] }, /Nobody/],
    [{ pin: ['A1'], drop: ['A1'] }, /both pinned and dropped/],
    [{ pin: ['A1', 'A2'], size: 1 }, /2 areas are pinned/],
    [{ budget: 5, size: 1 }, /either/],
    [{ budget: 5, cost: 'patchy' }, /no cost.*A4/],
    [{ cost: 'cost' }, /need a budget/],
    [{ confidence: 90 }, /0\.9/],
  ])('%j is refused', (options, message) => expect(() => list(options)).toThrow(message));
});
