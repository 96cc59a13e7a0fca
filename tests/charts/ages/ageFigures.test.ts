import { expect, test } from 'vitest';
import { leadSentence } from '../../../src/charts/ages/ageFigures.ts';
import { ageLinesLayout } from '../../../src/charts/ages/ageLines.ts';
import { ratioScale, smallMapsLayout } from '../../../src/charts/maps/smallMaps.ts';

test('half and double are equally far from the middle of the colours', () => {
  const { breaks, labels } = ratioScale([Float64Array.of(0.45, 1, NaN), Float64Array.of(1, 2.2, NaN)]);
  expect(labels).toEqual(['−50%', '−33%', '−17%', '+20%', '+50%', '+100%']);
  expect(breaks[0] * breaks[5]).toBeCloseTo(1);
});

test('a point on any of the small maps finds its area', () => {
  const areas = [0, 0.01].map((x) => {
    const ring = [
      [x, 0],
      [x, 0.01],
      [x + 0.01, 0.01],
      [x + 0.01, 0],
      [x, 0],
    ];
    return { id: `${x}`, name: `${x}`, geometry: { type: 'Polygon', coordinates: [ring] } };
  });
  const { origins, cell, at } = smallMapsLayout({ areas }, 5, 500, 38, 270);
  origins.forEach(([x, y], panel) => {
    expect(at([x + 0.25 * cell.width, y + cell.height / 2])).toEqual({ panel, area: 0 });
    expect(at([x + 0.75 * cell.width, y + cell.height / 2])).toEqual({ panel, area: 1 });
    expect(at([x + 5, y - 5])).toBeNull();
  });
});

test('a band without deaths lies on the axis, and one without people breaks the line', () => {
  const values = [Float64Array.of(0, 50), Float64Array.of(10, NaN), Float64Array.of(100, 500)];
  const layout = ageLinesLayout({ ages: [0, 40, 80], values, span: [10, 500] }, { width: 400, height: 300 });
  expect(layout.place(0, 0)[1]).toBe(layout.box.bottom);
  expect(layout.path([50, NaN, 500]).match(/M/g)).toHaveLength(2);
  expect(layout.at(layout.place(10, 1))).toBe(0);
});

test('the leading sentence claims no more than the interval allows', () => {
  const lead = (estimate, lower, upper) => leadSentence({ betweenAreas: { estimate, lower, upper } });
  expect(lead(0.2, 0.1, 0.3)).toContain('mostly does badly at others: about 20%');
  expect(lead(0.4, 0.05, 0.9)).toContain('cannot show well');
});
