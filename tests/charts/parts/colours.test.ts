import { lab, pairs } from 'd3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chanceScale, colourOf, differenceScale, estimateScale } from '../../../src/charts/parts/colours.ts';

const lightness = (colour: string | null) => lab(colour!).l;
const isRust = (colour: string | null) => lab(colour!).a > 10;

test('classes are few, rising and distinctly labelled, and darken towards worse health', () => {
  const years = fc.array(
    fc.integer({ min: 0, max: 12_000 }).map((value) => value / 100),
    { maxLength: 60 },
  );
  fc.assert(
    fc.property(years, fc.boolean(), (values, higherIsWorse) => {
      const { breaks, labels, colours } = estimateScale(values, higherIsWorse);
      expect(colours).toHaveLength(breaks.length + 1);
      expect(colours.length).toBeLessThanOrEqual(9);
      expect(labels.map(Number)).toEqual(breaks);
      for (const [low, high] of pairs(breaks)) expect(high).toBeGreaterThan(low);
      for (const [low, high] of pairs(colours)) expect(lightness(high) < lightness(low)).toBe(higherIsWorse);
    }),
    { seed: 1 },
  );
});

test('an outlier does not flatten the map', () => {
  const values = [...Array.from({ length: 99 }, (_, i) => 78 + i / 16), 20];
  expect(estimateScale(values, false).breaks).toEqual([79, 80, 81, 82, 83, 84]);
});

test('worse is rust whichever way the measure runs', () => {
  const signs = (higherIsWorse: boolean) =>
    [-3, 0, 3].map((value) => isRust(colourOf(differenceScale([-3, 3], higherIsWorse), value)));
  expect(signs(false)).toEqual([true, false, false]);
  expect(signs(true)).toEqual([false, false, true]);
});

test('a break belongs to the class above it, and a missing value has no colour', () => {
  const scale = chanceScale();
  expect([0, 0.05, 1, NaN, null].map((value) => colourOf(scale, value))).toEqual([
    scale.colours[0],
    scale.colours[1],
    scale.colours[5],
    null,
    null,
  ]);
});
