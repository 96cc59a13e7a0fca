import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { disclosed } from '../../../src/export/disclosure/disclosed.ts';
import { disclosedRates } from '../../../src/export/disclosure/disclosedMarks.ts';
import { rawBasis } from '../../../src/export/disclosure/exportedEstimates.ts';
import { emptyCounts } from '../../../src/study/counts.ts';

const raw = { estimate: 80, sd: 1, lower: 78, upper: 82 };
const sum = (values) => values.reduce((a, b) => a + b, 0);

function table(sex, deaths) {
  const areas = deaths.map((count) => ({ deaths: count, personYears: 100, raw, flags: ['raw-no-open-deaths'] }));
  return { sex, areas, region: { deaths: sum(deaths), raw } };
}

/** From each area's deaths of women and of men. */
const tables = (pairs) => [
  table(
    'female',
    pairs.map(([women]) => women),
  ),
  table(
    'male',
    pairs.map(([, men]) => men),
  ),
  table('all', pairs.map(sum)),
];
const deathsOf = ({ areas }) => areas.map(({ deaths }) => deaths);

describe('hiding small counts', () => {
  test('hides a count under the threshold with its raw figure, and shows one that reaches it', () => {
    const [{ areas }] = disclosed([table('all', [9, 10, 0, 4, 50])], 10);
    expect(deathsOf({ areas })).toEqual([NaN, 10, NaN, NaN, 50]);
    expect(areas[0]).toMatchObject({ raw: null, flags: ['counts-hidden'] });
    expect(areas[1]).toMatchObject({ raw, flags: ['raw-no-open-deaths'] });
  });

  test('hides the other sex, and a second area, so that subtraction gives nothing', () => {
    const [women, men, all] = disclosed(
      tables([
        [3, 40],
        [20, 25],
        [60, 70],
      ]),
      10,
    );
    expect([women, men, all].map(deathsOf)).toEqual([
      [NaN, NaN, 60],
      [NaN, NaN, 70],
      [43, 45, 130],
    ]);
  });

  test('hides nothing at 0, and everything at Infinity', () => {
    const given = tables([
      [0, 1],
      [300, 400],
    ]);
    expect(disclosed(given, 0)).toEqual(given);
    for (const { areas, region } of disclosed(given, Infinity)) {
      for (const place of [...areas, region]) expect(place).toMatchObject({ deaths: NaN, raw: null });
    }
  });

  test('no total on show, less its parts on show, leaves a single count or a small one', () => {
    const count = fc.oneof(fc.nat(12), fc.nat(200));
    const pairs = fc.array(fc.tuple(count, count), { minLength: 2, maxLength: 8 });
    const property = fc.property(pairs, fc.integer({ min: 1, max: 30 }), (given, threshold) => {
      const shown = disclosed(tables(given), threshold);
      const columns = shown.map((each) => [...deathsOf(each), each.region.deaths]);
      const lines = [...columns, ...columns[0].map((_, row) => columns.map((column) => column[row]))];
      for (const line of lines) {
        expect(line.filter((deaths) => deaths < threshold)).toEqual([]);
        const hidden = line.filter(Number.isNaN).length;
        expect(hidden).not.toBe(1);
        const rest = line.at(-1) - sum(line.slice(0, -1).filter(Number.isFinite));
        if (hidden > 0) expect(rest < threshold).toBe(false);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  test('a raw figure for the old rests on the deaths of the old alone', () => {
    const counts = emptyCounts({ areas: ['a', 'b'], sexes: ['all'], ages: [0, 65, 85], years: [] });
    counts.deaths.set([30, 40, 20, 25, 4, 15]);
    expect(rawBasis(counts, { measure: 'le0', sex: 'all' })).toEqual([54, 80, 134]);
    const basis = rawBasis(counts, { measure: 'le85', sex: 'all' });
    expect(basis).toEqual([4, 15, 19]);
    const [{ areas, region }] = disclosed([table('all', [54, 80])], 10, () => basis);
    expect(areas[0]).toMatchObject({ deaths: 54, raw: null });
    expect(region.raw).toEqual(raw);
    // The region's rate less the other area's would give the four deaths away.
    expect(areas[1]).toMatchObject({ deaths: 80, raw: null });
  });

  test('raw rates by age hide the thin bands, and one more if that is needed', () => {
    const shown = (deaths) =>
      disclosedRates(
        deaths.map((count) => ({ deaths: count, raw: count })),
        10,
      ).map((band) => band.raw);
    expect(shown([0, 7, 8, 12, 90])).toEqual([null, null, null, 12, 90]);
    expect(shown([2, 30, 12, 90])).toEqual([null, 30, null, 90]);
    expect(shown([10, 30])).toEqual([10, 30]);
  });
});
