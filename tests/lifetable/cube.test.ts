import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cube } from '../../src/lifetable/cube.ts';

test('a cube is the exact one, rounded once', () => {
  fc.assert(
    fc.property(fc.bigInt({ min: 2n ** 52n, max: 2n ** 53n }), (whole) => {
      expect(cube(Number(whole) / 2 ** 60)).toBe(Number(whole ** 3n) / 2 ** 180);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('zero, negative and endless values are cubed too', () => {
  expect([0, -2, Infinity, 1e200, NaN].map(cube)).toEqual([0, -8, Infinity, Infinity, NaN]);
});
