import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { prepareMediation } from '../../src/analysis/mediation/mediationData.ts';
import { FORMS, mediationJob } from '../../src/analysis/mediation/mediationJob.ts';
import { effectiveWeights } from '../../src/analysis/mediation/surveyMixes.ts';
import { chowLiuMixes, chowLiuTree } from '../../src/models/mediation/chowLiu.ts';
import { createRandom } from '../../src/sampler/random.ts';
import { chapterStudy, withFactors } from '../chapterStudy.ts';

afterEach(() => vi.unstubAllGlobals());

function smallData(seed, factors) {
  const { study, behaviour } = chapterStudy({ size: 12, seed, deathShare: 1, records: 200, respondents: 300 });
  const groups = seed % 2 ? [0, 6].map((first) => ({ areas: [0, 1, 2, 3, 4, 5].map((k) => first + k) })) : undefined;
  study.counts.population.forEach((_, cell, people) => {
    if (cell % 12 === 3 && Math.floor(cell / 12) % 19 > 15) people[cell] = study.counts.deaths[cell] = 0;
  });
  return prepareMediation({ ...study, groups }, withFactors(behaviour, factors), { by: 'income_index' }).data;
}

test('every model’s gradient agrees with finite differences', () => {
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom([2], [0, 1, 2], [0, 1, 2, 3, 4]), (seed, factors) => {
      const data = smallData(seed, factors);
      for (const model of Object.keys(FORMS)) {
        const { target } = mediationJob({ model, data });
        const position = target.start(createRandom(seed));
        const [gradient, scratch] = [0, 1].map(() => new Float64Array(target.dimension));
        target.logDensity(position, gradient);
        const errors = gradient.map((slope, k) => {
          const at = (step) => target.logDensity(position.with(k, position[k] + step * target.spread[k]), scratch);
          return Math.abs((at(1e-4) - at(-1e-4)) / 2e-4 - slope * target.spread[k]);
        });
        expect(Math.max(...errors)).toBeLessThan(1e-3);
      }
    }),
    { seed: 1, numRuns: 4 },
  );
});

test('the gradient is the same to the last bit without WebAssembly', () => {
  const data = smallData(1, [0, 1, 2]);
  const evaluate = () => {
    const { target } = mediationJob({ model: 'combined', data });
    const gradient = new Float64Array(target.dimension);
    return [target.logDensity(target.start(createRandom(1)), gradient), gradient];
  };
  const compiled = evaluate();
  vi.stubGlobal('WebAssembly', undefined);
  expect(evaluate()).toEqual(compiled);
});

test('the Chow–Liu tree finds a chain, and reproduces its mix', () => {
  // The first factor leads to the third, and the third to the second.
  const chance = (k, j, yes) => ((k >> j) & 1 ? yes : 1 - yes);
  const mix = Float64Array.from(
    { length: 8 },
    (_, k) => chance(k, 0, 0.3) * chance(k, 2, k & 1 ? 0.7 : 0.2) * chance(k, 1, k & 4 ? 0.1 : 0.5),
  );
  const people = mix.map((share) => 1e5 * share);
  const tree = chowLiuTree(people, 3);
  expect(tree).toEqual([null, 2, 0]);
  const [fitted] = chowLiuMixes([{ sex: 0, band: 0, group: null, people }], tree);
  mix.forEach((share, k) => expect(fitted[k]).toBeCloseTo(share, 3));
});

test('weights sum to Kish’s effective size, and lose nothing by differing between areas', () => {
  const total = (...people) =>
    effectiveWeights(people.map(([area, weight]) => ({ sex: 0, band: 0, area, weight }))).reduce(
      (sum, { weight }) => sum + weight,
      0,
    );
  expect(total([0, 100], [0, 300])).toBeCloseTo(400 ** 2 / (100 ** 2 + 300 ** 2), 12);
  expect(total([0, 100], [1, 300])).toBeCloseTo(2, 12);
});
