import { expect, test } from 'vitest';
import {
  accuracySentence,
  areaSentences,
  pairSentence,
  rankingSentences,
  truthSentence,
} from '../../../src/charts/sentences/sentences.ts';
import { verdictOf } from '../../../src/charts/checks/verdict.ts';
import type { Checks } from '../../../src/measures/results/checks.ts';
import { madeUpEstimates } from '../madeUpEstimates.ts';

const estimates = madeUpEstimates();
const { areas } = estimates;

test('an area is described by its level, its gap and its chance', () => {
  expect(areaSentences(estimates, areas[0])).toEqual([
    'Men in Zone 10 live about 74.8 years (likely between 72.8 and 76.8).',
    'That is 2.4 years less than in the region as a whole.',
    'The chance that it is one of the 2 areas where men’s lives are shortest is 90%.',
  ]);
  expect(areaSentences(estimates, areas[2])[1]).toContain('2.8 years more');
  expect(areaSentences(estimates, areas[3])[1]).toContain('about the same');
});

test('the wording follows the age, the sex, k and the direction', () => {
  const later = areaSentences(madeUpEstimates({ measure: 'le65', fromAge: 65, sex: 'female', worst: 1 }), areas[0]);
  expect(later[0]).toContain('Women in Zone 10 who reach 65 live about 74.8 more years');
  expect(later[2]).toContain('the area where this figure is lowest');
  const reversed = madeUpEstimates({ higherIsWorse: true });
  expect(areaSentences(reversed, areas[0])[2]).toContain('highest');
  expect(pairSentence(reversed, 'A', 'B', 0.999)).toBe('Very likely. The chance that A is higher than B is >99%.');
  expect(pairSentence(estimates, 'A', 'B', 0.6)).toBe('Too close to call. The chance that A is lower than B is 60%.');
});

test('an area with no men is not said to be empty', () => {
  expect(areaSentences(estimates, areas[4])[0]).toMatch(/^No men live in Park/);
  expect(areaSentences(madeUpEstimates({ sex: 'all' }), areas[4])[0]).toMatch(/^Nobody lives in Park/);
});

test('the ranking names the likeliest area, and never an empty one', () => {
  expect(rankingSentences(madeUpEstimates({ areas: [...areas].reverse() }))).toEqual([
    'Zone 10 has the highest chance of being among the 2 worst off: 90%.',
    'In all, 2 areas have a better than even chance.',
  ]);
});

test('the truth is told whichever estimate it favours', () => {
  expect(truthSentence(estimates, areas[0])).toContain(
    'The smoothed estimate came closer: off by 1.2 years, against 6.0',
  );
  expect(truthSentence(estimates, areas[1])).toContain('The raw figure came closer: off by 0.5 years, against 1.5');
  expect(truthSentence(estimates, areas[3])).toContain('Both figures are off by 0.2');
  expect(truthSentence(estimates, areas[4])).toBeNull();
  expect(accuracySentence(estimates)).toContain('in 2 of 4 areas');
});

test('the verdict fails an unsettled run and a model that misses the deaths', () => {
  const checks = (converged: boolean, outside: number): Checks => {
    const row = { sex: 'all', expected: 20, lower: 12, upper: 29 };
    const deathsByArea = Array.from({ length: 100 }, (_, area) => ({
      ...row,
      area,
      observed: area < outside ? 30 : 29,
    }));
    return { diagnostics: { converged }, deathsByArea, deathsByBand: [] } as unknown as Checks;
  };
  // The 99th percentile of Poisson(5) is 11.
  expect(verdictOf(checks(true, 11), 0).level).toBe('good');
  expect(verdictOf(checks(true, 12), 0).level).toBe('caution');
  expect(verdictOf(checks(true, 0), 2).text).toContain('2 warnings');
  expect(verdictOf(checks(false, 0), 1).level).toBe('bad');
  expect(verdictOf(null, 0).level).toBe('waiting');
});
