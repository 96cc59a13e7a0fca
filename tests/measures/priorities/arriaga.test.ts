import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arriaga } from '../../../src/measures/priorities/arriaga.ts';
import { findMeasure } from '../../../src/measures/measures.ts';
import { withAges } from '../measureSource.ts';

const ages = [0, 1, 5, 25, 45, 65, 75, 85];
const fractions = [0.09, 0.4, 0.5, 0.5, 0.5, 0.5, 0.5];
const schedule = fc.array(fc.double({ min: 1e-4, max: 0.08, noNaN: true }), { minLength: 8, maxLength: 8 });
const paired = (a: number[], b: number[]) => ({ rates: Float64Array.from(a.flatMap((rate, band) => [rate, b[band]])) });

function lifeTable(rates: number[]) {
  const alive = [1];
  const lived = rates.map((rate, band) => {
    if (band === ages.length - 1) return alive[band] / rate;
    const width = ages[band + 1] - ages[band];
    const dying = (alive[band] * width * rate) / (1 + width * (1 - fractions[band]) * rate);
    alive.push(alive[band] - dying);
    return dying / rate;
  });
  return { alive, lived, left: lived.map((_, band) => lived.slice(band).reduce((sum, years) => sum + years)) };
}

test('the parts are those of Arriaga’s formula, with its direct and indirect effects', () => {
  const property = fc.property(schedule, schedule, (a, b) => {
    const [one, two] = [a, b].map(lifeTable);
    arriaga(findMeasure(withAges(ages)), paired(a, b)).byBand.forEach((part, x) => {
      const direct = one.alive[x] * (two.lived[x] / two.alive[x] - one.lived[x] / one.alive[x]);
      const indirect =
        x === 7 ? 0 : two.left[x + 1] * (one.alive[x] / two.alive[x] - one.alive[x + 1] / two.alive[x + 1]);
      expect(-part).toBeCloseTo(direct + indirect, 7);
    });
  });
  fc.assert(property, { seed: 1 });
});

test('the parts sum to the difference in any draw, and younger ages play no part', () => {
  const property = fc.property(schedule, schedule, fc.nat(7), (a, b, from) => {
    const { byBand, health } = arriaga(findMeasure(withAges(ages), `le${ages[from]}`), paired(a, b));
    const [first, second] = [a, b].map(lifeTable).map(({ left, alive }) => left[from] / alive[from]);
    expect(byBand.reduce((sum, part) => sum + part)).toBeCloseTo(first - second, 7);
    expect([health, ...byBand.slice(0, from)].every((part) => part === 0)).toBe(true);
  });
  fc.assert(property, { seed: 1 });
});
