import { randomPoisson } from 'd3';
import type { Random } from '../sampler/random.ts';
import type { Counts } from '../study/counts.ts';

/** The same people, with Poisson deaths at these rates. `rates` is laid out [sex][band][area], and holds in every year. */
export function simulateDeaths(counts: Counts, rates: Float64Array, random: Random): Counts {
  const poisson = randomPoisson.source(random.uniform);
  const deaths = counts.population.map((people, cell) =>
    people > 0 ? poisson(people * rates[cell % rates.length])() : 0,
  );
  const simulated = { ...counts, deaths };
  // These were counted with the deaths that have been replaced.
  delete simulated.causes;
  delete simulated.otherCauses;
  return simulated;
}
