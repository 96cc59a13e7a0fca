import { range } from 'd3';
import { createRandom } from '../src/sampler/random.ts';
import { simulateBehaviour } from '../src/simulation/behaviour.ts';
import { simulateCity } from '../src/simulation/city.ts';
import { combinationOf, hasFactor } from '../src/study/behaviour.ts';
import { honeycomb } from './rareCause.ts';

/** By default of the size of Jonker (2016), chapter 7: 199 areas of about 5,400 people, of whom 2% of those over 35 die in six years. */
export function chapterStudy({ size = 199, seed = 1, ...plan } = {}) {
  const random = createRandom(seed, 99);
  const city = simulateCity({
    areas: range(size).map((area) => ({ id: `A${area}`, name: `A${area}` })),
    links: honeycomb(size).links,
    residents: range(size).map(() => 5000 * Math.exp(0.4 * random.normal())),
    years: range(2008, 2014),
    seed,
  });
  return simulateBehaviour(city, { by: 'income_index', seed, deathShare: 0.28, ...plan });
}

/** The same people, with only some of their risk factors known. */
export function withFactors(behaviour, kept) {
  const trimmed = (people) =>
    people.map((one) => ({ ...one, combination: combinationOf(kept.map((j) => hasFactor(one.combination, j))) }));
  const { factors, respondents, records } = behaviour;
  return {
    ...behaviour,
    factors: kept.map((j) => factors[j]),
    respondents: trimmed(respondents),
    records: trimmed(records),
  };
}
