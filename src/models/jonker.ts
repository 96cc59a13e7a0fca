import type { Graph } from './graph.ts';
import { combine, constant, total } from './linear.ts';
import { layersNetOfHomes } from './nursingHomes.ts';
import { observedDeaths } from './observedDeaths.ts';
import { ageWalkPrior, scheduleParameters } from './priors/ageWalk.ts';
import { intrinsicCar } from './priors/car.ts';
import { gammaLoadings } from './priors/gammaLoadings.ts';
import type { Neighbourhood } from './priors/neighbourhood.ts';
import { sexFields } from './priors/sexFields.ts';
import { wishartPrior } from './priors/wishart.ts';
import type { ModelData, MortalityModel, Surface } from './surface.ts';

/**
 * The two models of Jonker et al. (2012): log m = α + β1[age] + β2[area] × β3[age], with β3 = 1 in the first.
 *
 * The paper's β2 sums to zero and its β3 sums to one. Here both are centred and scaled by deaths, which samples far
 * better, and the priors are put on the paper's quantities as recovered from ours.
 */
function jonker(graph: Graph, map: Neighbourhood, data: ModelData, loadingsVary: boolean): Surface[][] {
  const { counts } = data;
  const areas = counts.areas.length;
  const layers = layersNetOfHomes(data);
  const { fields, covariance } = sexFields(
    graph,
    intrinsicCar(graph, map),
    layers.map((layer) => layer.areas),
  );
  const one = graph.scalar(1);

  const sexes = layers.map((layer, sex) => {
    const scores = fields[sex];
    const loadings = loadingsVary
      ? gammaLoadings(graph, layer.bands.precisions, layer.areas)
      : constant(
          graph,
          counts.ages.map(() => 1),
        );
    const schedule = scheduleParameters(graph, layer.bands);
    const surface = { schedule, factors: [{ scores, loadings }] };
    return {
      surface,
      averageAreaSchedule: combine(graph, one, schedule, total(graph, scores, 1 / areas), loadings),
      effectScale: loadingsVary ? total(graph, loadings) : one,
    };
  });
  ageWalkPrior(
    graph,
    sexes.map((sex) => sex.averageAreaSchedule),
  );
  wishartPrior(
    graph,
    covariance,
    sexes.map((sex) => sex.effectScale),
  );
  const surfaces = sexes.map((sex) => sex.surface);
  return observedDeaths(graph, map, data, surfaces);
}

export const jonker1: MortalityModel = (graph, map, data) => jonker(graph, map, data, false);
export const jonker2: MortalityModel = (graph, map, data) => jonker(graph, map, data, true);
