import { expect, test } from 'vitest';
import { mapLabels } from '../../../src/charts/maps/mapLabels.ts';
import type { Point } from '../../../src/charts/maps/mapShapes.ts';

const square = (left: number, side: number): Point[][] => [
  [0, 1, 1, 0, 0].map((across, k) => [left + side * across, 100 + (k === 2 || k === 3 ? side : 0)]),
];
const labelled = (rings: Point[][][]) =>
  mapLabels(
    ['Eastern Docks', 'Old Town'],
    rings,
    { width: 600, height: 400 },
    { fontSize: 12, marked: [0, 1], others: false },
  );

test('the names of two small marked neighbours stand on either side of them', () => {
  const [west, east] = labelled([square(400, 10), square(410, 10)]);
  expect(west.x + west.half).toBeLessThan(400);
  expect(east.x - east.half).toBeGreaterThan(420);
  expect([west.pointsTo, east.pointsTo]).toEqual([
    [405, 105],
    [415, 105],
  ]);
});

test('a name that fits stays inside, and one at the edge stays on the map', () => {
  const [large, small] = labelled([square(0, 200), square(590, 10)]);
  expect([large.x, large.y, large.pointsTo]).toEqual([100, 200, undefined]);
  expect(small.x + small.half).toBeLessThan(590);
});
