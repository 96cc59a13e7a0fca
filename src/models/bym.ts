import { crudeLayers, sum } from './crude.ts';
import { poissonDeaths } from './likelihoods/poisson.ts';
import { centre, combine, constant } from './linear.ts';
import { bym2 } from './priors/bym2.ts';
import { halfNormalSd } from './priors/scales.ts';
import type { MortalityModel } from './surface.ts';

const SD_SCALE = 1;

/**
 * The classical smoothed ratio (Besag, York and Mollié, 1991), for each sex apart: an area's deaths are Poisson, about its
 * ratio times those expected at the region's rates. With the rates fixed, the cells' likelihood is that of the totals.
 */
export const bym: MortalityModel = (graph, map, { counts }) => [
  crudeLayers(counts).map((layer) => {
    const plan = bym2(graph, map)(layer.areas);
    const logSd = graph.parameter(plan.logSd);
    halfNormalSd(graph, logSd, SD_SCALE);
    const scores = centre(graph, plan.build(logSd), layer.areas.precisions);
    const intercept = graph.parameter({ centre: 0, spread: 1 / Math.sqrt(sum(layer.bands.precisions)) });
    const ones = constant(
      graph,
      counts.ages.map(() => 1),
    );
    const schedule = combine(graph, graph.scalar(1), constant(graph, layer.bands.values), intercept, ones);
    const surface = { schedule, factors: [{ scores, loadings: ones }] };
    poissonDeaths(graph, layer, surface);
    return surface;
  }),
];
