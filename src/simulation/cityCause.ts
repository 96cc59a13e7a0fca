import { randomBinomial } from 'd3';
import { createRandom } from '../sampler/random.ts';
import { bandMiddle } from '../study/ages.ts';
import { cellPlace } from '../study/counts.ts';
import type { Study } from '../study/study.ts';
import { smoothField } from './field.ts';

export const SIMULATED_CAUSE = 'Heart disease';
const REMAINDER = 'Other causes';
const CAUSE_STREAM = 11;

const logistic = (value: number): number => 1 / (1 + Math.exp(-value));

/** The usual share of deaths that are from the cause: almost none in childhood, and about a third in old age. */
function usualShare(age: number, male: boolean): number {
  return (male ? 0.34 : 0.3) * logistic((age - (male ? 42 : 52)) / 9);
}

/**
 * Gives some of a simulated city's deaths to one cause, and leaves their total as it is. The cause has one pattern on
 * the map for those who die young, and another for the old.
 */
export function withSimulatedCause(city: Study, seed = 1): Study {
  const random = createRandom(seed, CAUSE_STREAM);
  const { counts, links, simulated } = city;
  const [early, late] = [0, 1].map(() => smoothField(counts.areas.length, links, 2, random));
  const shares = simulated!.rates.map((_, cell) => {
    const { sex, band, area } = cellPlace(counts, cell);
    const age = bandMiddle(counts.ages, band);
    const usual = usualShare(age, counts.sexes[sex] === 'male');
    const old = logistic((age - 75) / 4);
    return logistic(Math.log(usual / (1 - usual)) + 0.7 * (1 - old) * early[area] + 0.35 * old * late[area]);
  });
  const binomial = randomBinomial.source(random.uniform);
  const deaths = counts.deaths.map((count, cell) => binomial(count, shares[cell % shares.length])());
  const rates = simulated!.rates.map((rate, cell) => rate * shares[cell]);
  const rest = (whole: Float64Array, part: Float64Array): Float64Array => whole.map((all, cell) => all - part[cell]);
  return {
    ...city,
    counts: {
      ...counts,
      causes: [
        { name: SIMULATED_CAUSE, deaths },
        { name: REMAINDER, deaths: rest(counts.deaths, deaths) },
      ],
    },
    simulated: {
      ...simulated!,
      causes: [
        { name: SIMULATED_CAUSE, rates },
        { name: REMAINDER, rates: rest(simulated!.rates, rates) },
      ],
    },
  };
}
