import { sum } from 'd3';
import { expect, test } from 'vitest';
import { causeNotes } from '../../src/analysis/input/causeNotes.ts';
import { periodCounts } from '../../src/analysis/input/period.ts';
import { completeSettings } from '../../src/analysis/input/settings.ts';
import { trueRates } from '../../src/analysis/estimates/truth.ts';
import { disclosed } from '../../src/export/disclosure/disclosed.ts';
import { inconsistency } from '../../src/export/project/consistency.ts';
import { withoutCounts } from '../../src/export/project/withoutCounts.ts';
import { SIMULATED_CAUSE } from '../../src/simulation/cityCause.ts';
import { exampleCity } from '../../src/simulation/exampleCity.ts';
import { emptyCounts } from '../../src/study/counts.ts';

const shape = { areas: ['a'], sexes: ['female', 'male'], ages: [0, 15, 45, 75], years: [2020, 2021] } as const;
const counts = {
  ...emptyCounts(shape),
  population: new Float64Array(16).fill(100),
  deaths: new Float64Array(16).fill(10),
  causes: [{ name: 'Prostate', deaths: Float64Array.of(0, 0, 0, 0, 0, 0, 2, 5, 0, 0, 0, 0, 0, 0, 4, 3) }],
};

test('a cause is pooled and merged, without the sex that it spares', () => {
  const analysed = periodCounts(counts, { cause: ' prostate', mergeUnder: 45 });
  expect(analysed).toEqual({
    ...{ areas: ['a'], sexes: ['male'], ages: [0, 45, 75], years: [], cause: 'Prostate' },
    deaths: Float64Array.of(0, 6, 8),
    population: Float64Array.of(400, 200, 200),
    otherCauses: { deaths: Float64Array.of(40, 14, 12) },
  });
  expect(causeNotes(counts, periodCounts(counts, { cause: 'Prostate' }))).toMatchObject([
    { code: 'causes.noWomen' },
    { code: 'causes.emptyBands', values: { age: 75 } },
  ]);
  expect(causeNotes(counts, periodCounts(counts, { cause: 'Prostate', mergeUnder: 75 }))).toHaveLength(1);
});

test('an unknown cause or age is refused with the choices', () => {
  expect(() => periodCounts(counts, { cause: 'Lung' })).toThrow(/Choose one of: Prostate/);
  expect(() => periodCounts(counts, { mergeUnder: 40 })).toThrow(/15, 45, 75/);
});

test('a project without counts keeps the cause and its sexes, and none of its deaths', () => {
  const settings = completeSettings({ cause: 'Prostate' });
  const project = { study: { areas: [{ id: 'a', name: 'a' }], links: [], counts }, settings, state: [] };
  const bare = withoutCounts(project as never);
  expect(periodCounts(bare.study.counts, settings)).toMatchObject({ cause: 'Prostate', sexes: ['male'] });
  expect([...bare.study.counts.deaths, ...bare.study.counts.causes[0].deaths].some((count) => count > 0)).toBe(false);
  expect(inconsistency(bare)).toBe('fit');
  const short = { ...counts, causes: [{ name: 'Prostate', deaths: new Float64Array(3) }] };
  expect(inconsistency({ ...project, study: { ...project.study, counts: short } } as never)).toBe(
    'study.counts.causes',
  );
});

test('a count is hidden where all causes less this one would give away a small one', () => {
  const areas = [40, 30, 20, 50].map((deaths) => ({ deaths, personYears: 1000, flags: [], raw: {} }));
  const rest = () => [2, 60, 70, 80, 212];
  const [shown] = disclosed([{ sex: 'all', areas, region: { deaths: 140 } } as never], 5, undefined, {
    totals: rest,
    rawBasis: rest,
  });
  expect(shown.areas.map(({ deaths }) => deaths)).toEqual([NaN, 30, NaN, 50]);
});

test('the example’s causes make up its deaths, and follow their true rates', () => {
  const city = exampleCity();
  const [one, other] = city.counts.causes;
  expect(one.deaths.map((deaths, cell) => deaths + other.deaths[cell])).toEqual(city.counts.deaths);
  const settings = completeSettings({ cause: SIMULATED_CAUSE, mergeUnder: 40 });
  const { deaths, population } = periodCounts(city.counts, settings);
  const expected = sum(trueRates(city, settings).rates, (rate, cell) => rate * population[cell]);
  expect(Math.abs(sum(deaths) - expected)).toBeLessThan(3 * Math.sqrt(expected));
});
