import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fifthsOf } from '../../../src/measures/inequality/fifths.ts';
import { mediationDraw, mediationLayout, pathwayEffects } from '../../../src/measures/mediation/mediationDraw.ts';
import { averageOver, blend, movePrevalence, prevalence } from '../../../src/measures/mediation/mixes.ts';
import { emptyCounts } from '../../../src/study/counts.ts';

test('the average risk of Jonker’s Table 7.1 is 0.0462', () => {
  const mix = [0.55, 0.09, 0.16, 0.02, 0.09, 0.01, 0.07, 0.01];
  expect(averageOver(mix, [0.02, 0.04, 0.06, 0.1, 0.08, 0.12, 0.14, 0.18])).toBeCloseTo(0.0462, 12);
});

test('equal shares of three levels of education give the prior of Table 7.2', () => {
  const byEducation = [
    [0.38, 0.12, 0.13, 0.04, 0.14, 0.03, 0.09, 0.07],
    [0.56, 0.07, 0.17, 0.03, 0.08, 0.02, 0.05, 0.03],
    [0.62, 0.05, 0.18, 0.03, 0.06, 0.01, 0.04, 0.01],
  ];
  const prior = Array.from(blend(byEducation, [0.33, 0.33, 0.33]), (share) => Number(share.toFixed(2)));
  expect(prior).toEqual([0.52, 0.08, 0.16, 0.03, 0.09, 0.02, 0.06, 0.04]);
});

test('moving one risk factor reaches its target and leaves the others as they were', () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 99 }), { minLength: 8, maxLength: 8 });
  fc.assert(
    fc.property(sizes, fc.nat(2), fc.nat(100), (people, factor, percent) => {
      const everyone = people.reduce((a, b) => a + b);
      const mix = Float64Array.from(people, (count) => count / everyone);
      const before = [0, 1, 2].map((j) => prevalence(mix, j));
      movePrevalence(mix, factor, before[factor], percent / 100);
      before.with(factor, percent / 100).forEach((share, j) => expect(prevalence(mix, j)).toBeCloseTo(share, 12));
      expect(Math.min(...mix)).toBeGreaterThan(-1e-12);
    }),
    { seed: 1 },
  );
});

const independent = (a, b) => Float64Array.of((1 - a) * (1 - b), a * (1 - b), (1 - a) * b, a * b);

test('independent risk factors have the effects of the closed form, which add up', () => {
  const effects = pathwayEffects(independent(0.4, 0.1), independent(0.2, 0.3), Float64Array.of(1, 3, 2, 6));
  const [first, second] = [Math.log(1.8 / 1.4), Math.log(1.1 / 1.3)];
  const products = [0.2 * Math.log(3), -0.2 * Math.log(2)];
  [first + second, products[0] + products[1], first, products[0], second, products[1]].forEach((value, k) =>
    expect(effects[k]).toBeCloseTo(value, 12),
  );
});

test('a what-if lowers a risk factor to its target, and never raises one', () => {
  const counts = emptyCounts({ areas: [...'abcde'], sexes: ['all'], ages: [35], years: [] });
  counts.population.fill(1000);
  const layout = mediationLayout(counts, 1);
  const [draw, headline] = [new Float32Array(layout.drawSize), new Float32Array(layout.headlineSize)];
  // Risks of 0.1 without the factor and 0.25 with it.
  mediationDraw(layout, { counts, fifths: [0, 1, 2, 3, 4], ageing: new Float64Array(5).fill(1) })(
    {
      mixes: [0.4, 0.1, 0.2, 0.2, 0.2].map((share) => Float64Array.of(1 - share, share)),
      logOdds: new Float64Array(5).fill(Math.log(1 / 9)),
      ratios: Float64Array.of(1, 3),
      direct: new Float64Array(4),
    },
    draw,
    headline,
  );
  const place = (k) =>
    Array.from(draw.subarray(k * layout.placeSize, (k + 1) * layout.placeSize), (value) => Number(value.toFixed(3)));
  expect(place(0)).toEqual([160, 30, 30, 30, 30, 60, 60, 0.4]);
  expect(place(1)).toEqual([115, 0, 0, 7.5, 7.5, 15, 15, 0.1]);
  expect(place(10)).toEqual([665, 30, 30, 82.5, 82.5, 165, 165, 0.22]);
});

test('fifths hold equal numbers of people, from either end, and leave out empty areas', () => {
  const [values, people] = [
    [1, 2, 3, 4, 5, 6, 7],
    [5, 5, 10, 10, 0, 10, 10],
  ];
  expect(fifthsOf(values, people)).toEqual([0, 0, 1, 2, null, 3, 4]);
  expect(fifthsOf(values, people, 'high')).toEqual([4, 4, 3, 2, null, 1, 0]);
});
