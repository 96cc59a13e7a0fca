import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isExtensible, models } from '../../src/models/models.ts';
import { createRandom } from '../../src/sampler/random.ts';
import { poolYears } from '../../src/study/regroup.ts';
import { overYears, suppress, surveyed, town } from '../town.ts';

/** The largest gap between the gradient and central differences, in units of each coordinate's spread. */
function gradientError(target, position) {
  const [gradient, scratch] = [0, 1].map(() => new Float64Array(target.dimension));
  target.logDensity(position, gradient);
  const errors = gradient.map((slope, k) => {
    const at = (offset) => target.logDensity(position.with(k, position[k] + offset * target.spread[k]), scratch);
    return Math.abs((at(1e-4) - at(-1e-4)) / 2e-4 - slope * target.spread[k]);
  });
  return Math.max(...errors);
}

test.each(Object.keys(models).filter((name) => name !== 'hybrid'))(
  'the gradient of %s agrees with finite differences',
  (name) => {
    const sexes = fc.constantFrom(['all'], ['female', 'male']);
    fc.assert(
      fc.property(fc.nat(), sexes, fc.constantFrom(300, 5000, 200_000), (seed, sexes, personYears) => {
        const study = town({ side: 3, sexes, personYears, seed });
        study.counts.population[seed % study.counts.population.length] = 0;
        if (personYears < 1e5) suppress(study.counts, 1, 4);
        const covariates = [1, 2].slice(seed % 3).map((k) => Float64Array.from(study.areas, (_, i) => Math.sin(k * i)));
        const survey = seed % 2 ? surveyed(study, 1 + (seed % 60), seed).survey : undefined;
        const { target } = models[name]({ ...study, covariates, survey });
        expect(gradientError(target, target.start(createRandom(seed)))).toBeLessThan(1e-3);
      }),
      { seed: 1, numRuns: 30 },
    );
  },
);

test.each(Object.keys(models).filter(isExtensible))('so does that of %s with periods and nursing homes', (name) => {
  const years = fc.constantFrom([2001, 2002], [2001, 2002, 2005, 2006, 2007]);
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom(['all'], ['female', 'male']), years, (seed, sexes, years) => {
      const study = overYears(town({ side: 3, sexes, seed }), years, () => 0, seed);
      if (seed % 2) suppress(study.counts, 1, 4);
      const periods = years.map((year) => ({ year, counts: poolYears(study.counts, [year, year]) }));
      const homes = seed % 3 ? Float64Array.from(study.areas, (_, i) => Math.sin(i)) : undefined;
      const { target } = models[name]({ ...study, counts: poolYears(study.counts), periods, homes });
      expect(gradientError(target, target.start(createRandom(seed)))).toBeLessThan(1e-3);
    }),
    { seed: 1, numRuns: 8 },
  );
});
