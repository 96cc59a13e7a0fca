import { crudeLayers } from './crude.ts';
import type { Graph } from './graph.ts';
import { poissonDeaths } from './likelihoods/poisson.ts';
import { homeFactor } from './nursingHomes.ts';
import type { Neighbourhood } from './priors/neighbourhood.ts';
import type { ModelData, Surface } from './surface.ts';
import { overTime } from './time/overTime.ts';

/**
 * Ties each sex's surface to Poisson deaths, through nursing homes and change over time where the data has them.
 * Returns the surfaces as the likelihood sees them, laid out [period][sex].
 */
export function observedDeaths(graph: Graph, map: Neighbourhood, data: ModelData, given: Surface[]): Surface[][] {
  const { counts, homes } = data;
  const pooled = crudeLayers(counts);
  const surfaces = given.map(({ schedule, factors }, sex) => ({
    schedule,
    factors: homes ? [...factors, homeFactor(graph, counts.ages, pooled[sex], homes)] : factors,
  }));
  const periods = data.periods?.map((period) => crudeLayers(period.counts)) ?? [pooled];
  const years = data.periods?.map((period) => period.year);
  const moving = years ? overTime(graph, map, surfaces, { ages: counts.ages, years, pooled, periods }) : [surfaces];
  moving.forEach((bySex, t) => bySex.forEach((surface, sex) => poissonDeaths(graph, periods[t][sex], surface)));
  return moving;
}
