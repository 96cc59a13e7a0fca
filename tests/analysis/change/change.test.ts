import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { analyse } from '../../../src/analysis/analyse.ts';
import type { Analysis } from '../../../src/analysis/analysis.ts';
import { areaChanges } from '../../../src/analysis/change/areaChanges.ts';
import { change } from '../../../src/analysis/change/change.ts';
import { refitted, refitWith } from '../../../src/analysis/priorities/inequalityRefit.ts';
import { equalPeriods, memoryAdvice } from '../../../src/analysis/input/periodChoices.ts';
import { fittedPair, timeline } from '../../../src/analysis/change/timeline.ts';
import { mapColouring } from '../../../src/charts/maps/mapColouring.ts';
import { changeCsv } from '../../../src/export/csv/changeCsv.ts';
import { slideContent } from '../../../src/export/story/slideContent.ts';
import { gapMovement, relativeMovement } from '../../../src/measures/draws/movement.ts';
import { emptyCounts, type YearRange } from '../../../src/study/counts.ts';
import { overYears, town } from '../../town.ts';

const YEARS = [2020, 2021, 2022];
const WORST = { name: 'North', areas: ['A0', 'A1', 'A2'] };
let analysis: Analysis;

// The top row starts far worse off and catches up, while the region improves a little.
beforeAll(async () => {
  const start = town({ side: 3, personYears: 40_000, effect: (area: number) => (area < 3 ? 0.6 : 0) });
  const study = overYears(start, YEARS, ({ year, area }) => -year * (area < 3 ? 0.3 : 0.03));
  const covariates = [{ name: 'income', values: [1, 2, 3, 4, 5, 6, 7, 8, 9] }];
  const periods = YEARS.map((year): YearRange => [year, year]);
  analysis = await analyse({ ...study, covariates }, { periods, ess: 50, maxDraws: 400 });
});

test('a known catching up is found in the areas, the gap, the slope and the group', () => {
  const { areas, region, gap, slopeIndex, groups, trend } = change(analysis, { by: 'income', groups: [WORST] });
  for (const [area, { movement, truth }] of areas.entries()) {
    expect(Math.abs(movement!.change.estimate - truth!)).toBeLessThan(3 * movement!.change.sd);
    expect(movement!.pImprovedMore > 0.5).toBe(area < 3);
  }
  for (const moved of [region, gap!, slopeIndex!]) expect(moved.pImproved).toBeGreaterThan(0.99);
  expect(groups[0].movement.pImprovedMore).toBeGreaterThan(0.99);
  expect(groups[0].worstIn).toBe('from');
  for (const { smoothed, raw } of trend) expect(Math.abs(smoothed!.estimate - raw!.estimate)).toBeLessThan(2 * raw!.sd);
});

test('a death rate improves by falling', () => {
  const { movement } = areaChanges(analysis, { measure: 'asr' }).areas[0];
  expect(movement!.change.upper).toBeLessThan(0);
  expect(movement!.pImprovedMore).toBeGreaterThan(0.99);
});

test('a group that was not among the worst gets no warning, and impossible questions are refused', () => {
  const result = change(analysis, { from: [2021, 2021], groups: [{ name: '=South', areas: ['A6', 'A7'] }] });
  expect(result.groups[0].worstIn).toBeUndefined();
  expect(changeCsv([result])).toContain("group,,'=South,all,le0,2021,2022,");
  expect(() => change(analysis, { from: [2022, 2022] })).toThrow(/2022 is not before 2022/);
  expect(() => change(analysis, { to: [2021, 2022] })).toThrow(/not one of the periods/);
  const everywhere = { name: 'All', areas: analysis.study.areas.map(({ id }) => id) };
  expect(() => change(analysis, { groups: [everywhere] })).toThrow(/holds every area/);
});

test('one second fit gives the slope of every period', async () => {
  const refit = await refitWith(analysis, 'income');
  const results = analysis.periods.map((period) => refitted(period, { by: 'income' }, refit)!);
  expect(results.map(({ period }) => period)).toEqual(['2020', '2021', '2022']);
  expect(results[0].slopeIndex!.lower).toBeGreaterThan(results[2].slopeIndex!.upper);
});

test('a reporting rule withholds changes, of areas and of groups', () => {
  const strict = analysis.withReading({ rule: { action: 'withhold', years: 0.01 } });
  const { areas, groups, withheld } = change(strict, { groups: [WORST] });
  expect(areas.filter(({ movement }) => movement)).toEqual([]);
  expect({ groups, withheld }).toEqual({ groups: [], withheld: ['North'] });
});

test('the map has the same classes in every period', () => {
  const periods = timeline(analysis);
  const [first, , last] = periods.map((period) => mapColouring(period, 'estimate', periods));
  expect(last.scale).toEqual(first.scale);
  expect(last.fills[0]).not.toBe(first.fills[0]);
});

test('the slide tells the change', () => {
  const slide = slideContent({ id: 'a', kind: 'change' }, { analysis, query: {}, disclosure: { threshold: 5 } });
  expect(slide.title).toMatch(/rose by .* in 2020 to .* in 2022/);
  expect(slide.text.join(' ')).toContain('very probably narrowed');
});

test('changes are paired by draw, and a gap narrows from either side', () => {
  const draws = (...values: number[]): Float32Array => Float32Array.from(values);
  const own = [draws(0, 10, 20, 30), draws(2, 12, 22, 32)] as const;
  const moved = relativeMovement(own, [draws(5, 5, 5, 5), draws(6, 6, 6, 9)], false);
  expect(moved).toMatchObject({ change: { estimate: 2, sd: 0 }, beyond: { estimate: 0.25 }, pImprovedMore: 0.75 });
  expect(gapMovement([draws(-3, -3, 3, 3), draws(-1, 4, 1, 2)]).pImproved).toBe(0.75);
});

test('equal periods end with the latest year, and leave out less than one period', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 6, max: 40 }), (length, count) => {
      const years = Array.from({ length: count }, (_, k) => 2024 - count + 1 + k);
      const backwards = equalPeriods(years, length).toReversed();
      expect(backwards).toHaveLength(Math.floor(count / length));
      backwards.forEach((period, k) => expect(period).toEqual([2025 - (k + 1) * length, 2024 - k * length]));
    }),
    { seed: 1 },
  );
});

test('a saved pair gives way where the fit lacks it, and only a large map gets advice', () => {
  const periods = equalPeriods(YEARS, 1);
  expect(fittedPair(periods, { from: [2010, 2010], to: [2021, 2021] })).toEqual({ from: periods[0], to: periods[2] });
  const map = (length: number) =>
    emptyCounts({ areas: Array.from({ length }, String), sexes: ['female', 'male'], ages: [0], years: [] });
  expect(memoryAdvice(map(100), periods)).toEqual([]);
  expect(memoryAdvice(map(7000), periods)).toHaveLength(1);
});
