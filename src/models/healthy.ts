import type { Responses } from '../study/survey.ts';
import { lessMean } from './crude.ts';
import type { Graph, Vector } from './graph.ts';
import { binomial } from './likelihoods/binomial.ts';
import { predictor } from './likelihoods/predictor.ts';
import { centre, constant, square } from './linear.ts';
import { adjustedFields } from './priors/adjustedFields.ts';
import { ageWalkPrior, scheduleParameters } from './priors/ageWalk.ts';
import { bym2 } from './priors/bym2.ts';
import { sharedNoise } from './priors/independentField.ts';
import type { Neighbourhood } from './priors/neighbourhood.ts';
import { likeSexesPrior } from './priors/scales.ts';
import type { Surface } from './surface.ts';
import { surveyLayers } from './surveyEvidence.ts';

/** Of an area's level, on the logit scale. */
const USUAL_LEVEL_SD = 0.35;
const BEND_SD = 0.2;
/** For one SD of a covariate. */
const COEFFICIENT_SD = 0.5;

/**
 * The share who are healthy (Jonker, 2016, chapter 3): logit p = β4 + β5[age] + β5[age]² × β6[area] + β7[area].
 * β7 is the area's level, and β6 bends its curve over age. β5² is centred, so that a bend leaves the level alone.
 */
export function healthyShare(
  graph: Graph,
  map: Neighbourhood,
  responses: Responses,
  covariates: readonly Float64Array[] = [],
): Surface[] {
  const layers = surveyLayers('hle', responses, map.pattern.order.length);
  const ones = Float64Array.from(responses.ages, () => 1);
  const weights = layers.map(({ bands }) => bands.precisions.map((precision) => precision + 1e-9));
  const levelEvidence = layers.map((layer) => layer.areasAlong(ones));
  const { level, covariance } = adjustedFields(graph, bym2(graph, map), levelEvidence, {
    covariates,
    priorSd: COEFFICIENT_SD,
  });
  likeSexesPrior(graph, covariance, USUAL_LEVEL_SD, 0);
  const bendEvidence = layers.map((layer, sex) =>
    layer.areasAlong(
      lessMean(
        lessMean(layer.bands.values, ones).map((value) => value * value),
        weights[sex],
      ),
    ),
  );
  const bends = sharedNoise(graph, bendEvidence, BEND_SD);

  const schedules: Vector[] = layers.map((layer) => scheduleParameters(graph, layer.bands));
  ageWalkPrior(graph, schedules);
  return layers.map((layer, sex) => {
    const factors = [
      { scores: centre(graph, level(sex), levelEvidence[sex].precisions), loadings: constant(graph, ones) },
      { scores: bends, loadings: centre(graph, square(graph, centre(graph, schedules[sex], ones)), weights[sex]) },
    ];
    const surface = { schedule: schedules[sex], factors };
    binomial(graph, layer.sums, layer.respondents, predictor(graph, surface));
    return surface;
  });
}
