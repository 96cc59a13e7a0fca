import { range } from 'd3';
import { createRandom } from '../sampler/random.ts';
import { cellPlace, emptyCounts } from '../study/counts.ts';
import type { Study } from '../study/study.ts';
import { simulateDeaths } from './deaths.ts';
import { smoothField } from './field.ts';

const PAST_STREAM = 17;
const EARLIER_YEARS = 7;
/** In log rates, as are the rest. */
const YEARLY_PROGRESS = 0.018;
const YEARLY_DRIFT = 0.018;
const JUMP = 0.25;
/** From age 65, in the last of the earlier years. */
const EPIDEMIC = 0.2;
const SHARE_THAT_JUMPS = 0.15;
const YEARLY_GROWTH = 0.008;

const joined = (earlier: Float64Array, later: Float64Array): Float64Array => Float64Array.from([...earlier, ...later]);

/**
 * Gives a simulated city seven earlier years, and a truth for every year. Its own years stay as they are. Before them the
 * rates fall, faster in some parts than in others; a few areas change suddenly; and an epidemic strikes the old.
 */
export function withEarlierYears(city: Study, seed = 1): Study {
  const random = createRandom(seed, PAST_STREAM);
  const { counts, links } = city;
  const simulated = city.simulated!;
  const years = range(counts.years[0] - EARLIER_YEARS, counts.years[0]);
  const size = simulated.rates.length;
  const drifts = smoothField(counts.areas.length, links, 1, random);
  const jumps = counts.areas.map(() => ({
    size: random.uniform() < SHARE_THAT_JUMPS ? Math.sign(random.normal()) * JUMP : 0,
    year: 2 + Math.floor(random.uniform() * (EARLIER_YEARS - 2)),
  }));

  const past = emptyCounts({ areas: counts.areas, sexes: counts.sexes, ages: counts.ages, years });
  const factors = past.population.map((_, cell) => {
    const { year, band, area } = cellPlace(past, cell);
    const ago = EARLIER_YEARS - year;
    past.population[cell] = Math.round(counts.population[cell % size] * Math.exp(-YEARLY_GROWTH * ago));
    const steady = ago * (YEARLY_PROGRESS + YEARLY_DRIFT * drifts[area]);
    const sudden = year < jumps[area].year ? jumps[area].size : 0;
    return Math.exp(steady + sudden + (ago === 1 && counts.ages[band] >= 65 ? EPIDEMIC : 0));
  });
  const inEveryYear = (rates: Float64Array): Float64Array =>
    joined(factors, new Float64Array(counts.deaths.length).fill(1)).map((factor, cell) => factor * rates[cell % size]);
  const deathsAt = (rates: Float64Array): Float64Array => simulateDeaths(past, inEveryYear(rates), random).deaths;

  const byCause = simulated.causes?.map(({ rates }) => deathsAt(rates));
  const deaths =
    byCause?.reduce((all, own) => all.map((count, cell) => count + own[cell])) ?? deathsAt(simulated.rates);
  return {
    ...city,
    counts: {
      ...counts,
      years: [...years, ...counts.years],
      population: joined(past.population, counts.population),
      deaths: joined(deaths, counts.deaths),
      causes: counts.causes?.map(({ name, deaths: own }, k) => ({ name, deaths: joined(byCause![k], own) })),
    },
    simulated: {
      ...simulated,
      rates: inEveryYear(simulated.rates),
      causes: simulated.causes?.map(({ name, rates }) => ({ name, rates: inEveryYear(rates) })),
    },
  };
}
