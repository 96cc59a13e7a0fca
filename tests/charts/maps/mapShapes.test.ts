import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hatching, mapShapes } from '../../../src/charts/maps/mapShapes.ts';
import { textWidth, wrapped } from '../../../src/charts/parts/textWidth.ts';

const box = (left, bottom, right, top) => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
  [left, bottom],
];
const area = (ring) => ({ id: '', name: '', geometry: { type: 'Polygon', coordinates: [ring] } });

test('north is up, and a degree of longitude at 60° is half as long as one of latitude', () => {
  const { rings } = mapShapes([area(box(10, 59.95, 10.1, 60.05))], { width: 404, height: 404 });
  const [southWest, southEast, northEast] = rings[0][0];
  expect(southEast[1] - northEast[1]).toBeCloseTo(400, 0);
  expect(southEast[0] - southWest[0]).toBeCloseTo(200, 0);
});

test('areas either side of the antimeridian stay side by side', () => {
  const { rings } = mapShapes([area(box(179, 0, 180, 1)), area(box(-180, 0, -179, 1))], { width: 400, height: 400 });
  const [[[west, middle]], [[alsoMiddle, east]]] = rings;
  expect([west, middle, alsoMiddle, east].map(([x]) => Math.round(x))).toEqual([2, 200, 200, 398]);
});

test('hatching covers an area and not its hole', () => {
  const lines = hatching([box(0, 0, 100, 100), box(20, 20, 80, 80)], 1);
  const covered = lines.reduce((sum, [from, to]) => sum + to[0] - from[0], 0);
  expect(covered).toBeCloseTo(100 ** 2 - 60 ** 2, 6);
});

test('wrapping loses no letter, and no line is too long', () => {
  const property = fc.property(fc.string({ unit: 'grapheme', maxLength: 200, size: 'max' }), (text) => {
    const lines = wrapped(text, 10, 80);
    expect(lines.join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
    for (const line of lines) expect(textWidth(line, 10)).toBeLessThan(80.001);
  });
  fc.assert(property, { seed: 1 });
});
