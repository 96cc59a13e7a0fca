import { group, quantile, sum } from 'd3';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { slopeIndex } from '../../../src/measures/inequality/slopeIndex.ts';
import { poolParts, tenthsOf } from '../../../src/measures/inequality/tenths.ts';
import { createRandom } from '../../../src/sampler/random.ts';
import { hasShared, sharedCsv } from '../../shared.ts';

describe.skipIf(!hasShared)('Public Health England’s figures', () => {
  const published = (name) => {
    const rows = group(sharedCsv('reference/life-tables/phe-sii-input.csv'), (row) => row.case).get(name);
    const [values, populations, errors] = ['value', 'population', 'se'].map((key) => rows.map((row) => +row[key]));
    const expected = sharedCsv('reference/life-tables/phe-sii-expected.csv').find((row) => row.case === name);
    return { values, populations, errors, expected };
  };

  test.each(['deciles1', 'deciles2', 'quintiles1', 'quintiles2'])('%s: the indices', (name) => {
    const { values, populations, expected } = published(name);
    const { slope, relative, intercept } = slopeIndex(values, populations);
    expect(slope).toBeCloseTo(+expected.sii, 6);
    expect(relative).toBeCloseTo(+expected.rii, 6);
    if (expected.intercept) expect(intercept).toBeCloseTo(+expected.intercept, 6);
  });

  test.each(['deciles1', 'deciles2'])('%s: the limits, from the index in each draw', (name) => {
    const { values, populations, errors, expected } = published(name);
    const random = createRandom(1);
    const drawn = () => values.map((value, k) => value + errors[k] * random.normal());
    // The published lower limit for deciles1 is itself 0.038 from the exact one, which leaves little room for noise here.
    const draws = { slope: new Float64Array(1_000_000), relative: new Float64Array(1_000_000) };
    for (const k of draws.slope.keys())
      ({ slope: draws.slope[k], relative: draws.relative[k] } = slopeIndex(drawn(), populations));
    const miss = (key, share, column) => Math.abs(quantile(draws[key], share) - expected[column]);
    expect(miss('slope', 0.025, 'sii_lower95')).toBeLessThan(0.05);
    expect(miss('slope', 0.975, 'sii_upper95')).toBeLessThan(0.05);
    expect(miss('relative', 0.025, 'rii_lower95')).toBeLessThan(0.001);
    expect(miss('relative', 0.975, 'rii_upper95')).toBeLessThan(0.001);
  });
});

test('two halves that differ by 4 lie on a line that rises by 8', () => {
  expect(slopeIndex([78, NaN, 82], [5, 0, 5])).toEqual({ intercept: 76, slope: 8, relative: 84 / 76 });
  expect(slopeIndex([1, 9], [1, 1]).relative).toBeNaN();
});

test('tenths are equal and in order, count everyone once, and treat ties alike', () => {
  const area = fc.record({ value: fc.integer({ min: 0, max: 8 }), people: fc.nat(5000) });
  const areas = fc.array(area, { minLength: 1, maxLength: 40 }).filter((all) => all.some(({ people }) => people > 0));
  fc.assert(
    fc.property(areas, (all) => {
      const [values, people] = ['value', 'people'].map((key) => all.map((one) => one[key]));
      const tenths = tenthsOf(values, people);
      const shares = all.map((_, k) => tenths.map((part) => part.find((member) => member.area === k)?.share ?? 0));
      tenths.forEach((part, k) => {
        expect(sum(part, (member) => member.share * people[member.area])).toBeCloseTo(sum(people) / 10, 3);
        if (k > 0) expect(values[part[0].area]).toBeGreaterThanOrEqual(values[tenths[k - 1].at(-1).area]);
      });
      all.forEach((one, k) => {
        expect(sum(shares[k])).toBeCloseTo(one.people > 0 ? 1 : 0, 6);
        const twin = all.findIndex((other) => other.value === one.value && other.people > 0);
        if (one.people > 0) expect(shares[k]).toEqual(shares[twin]);
      });
    }),
    { seed: 1 },
  );
});

test('a pooled rate is deaths over person-years, and an empty band is weighted by all ages', () => {
  const part = [
    { area: 0, share: 1 },
    { area: 1, share: 0.5 },
  ];
  const pooled = poolParts([part], Float64Array.of(0.01, 0.04, 0.1, 0.4), Float64Array.of(300, 200, 0, 0), [300, 200]);
  expect(pooled[0]).toBeCloseTo((3 + 4) / 400, 12);
  expect(pooled[1]).toBeCloseTo(0.175, 12);
});
