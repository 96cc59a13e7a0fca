import { exp, log } from '../kernels/maths.ts';
import { bandMiddle } from '../study/ages.ts';
import type { Responses } from '../study/survey.ts';
import { lessMean, sum } from './crude.ts';
import type { Graph, Scalar, Vector } from './graph.ts';
import { betaScores } from './likelihoods/beta.ts';
import { predictor } from './likelihoods/predictor.ts';
import { centre, combine, constant } from './linear.ts';
import { adjustedFields } from './priors/adjustedFields.ts';
import { ageWalkPrior, scheduleParameters } from './priors/ageWalk.ts';
import { bym2 } from './priors/bym2.ts';
import { gammaLoadings } from './priors/gammaLoadings.ts';
import { sharedNoise } from './priors/independentField.ts';
import type { Neighbourhood } from './priors/neighbourhood.ts';
import { likeSexesPrior, normalParameter } from './priors/scales.ts';
import type { Surface } from './surface.ts';
import { surveyLayers, type SurveyLayer } from './surveyEvidence.ts';

/** Of what mortality leaves unexplained of an area's level, on the logit scale. */
const USUAL_LEVEL_SD = 0.2;
/** For 20 years of age. */
const TILT_SD = 0.1;
const DISPERSION_SD = 0.2;
/** For one SD of a covariate. */
const COEFFICIENT_SD = 0.5;

/** The part of each sex's health that goes with the areas' mortality: with its mean over the sexes, and with their difference. */
function fromMortality(graph: Graph, mortality: readonly Vector[]): Vector[] {
  const [first, last] = [mortality[0], mortality[mortality.length - 1]];
  const [mean, difference] = [0.5, -0.5].map((sign) =>
    combine(graph, graph.scalar(sign), first, graph.scalar(0.5), last),
  );
  const coefficient = (sd: number): Scalar => normalParameter(graph, 0, sd, sd / 4);
  const common = coefficient(1.5);
  if (mortality.length === 1) return [combine(graph, common, mean, graph.scalar(0), mean)];
  const apart = coefficient(0.3);
  return [-1, 1].map((sign) => {
    const own = graph.derive(
      [common, apart],
      (inputs, slopes) => (slopes[0] = 1) * inputs[0] + (slopes[1] = sign) * inputs[1],
    );
    return combine(graph, own, mean, coefficient(0.5), difference);
  });
}

/** log dispersion = a random walk over age + noise for each area, for a cell with the usual number of respondents. */
function logDispersions(graph: Graph, layers: readonly SurveyLayer[], usualRespondents: number): Vector[] {
  const bands = layers[0].bands.values.length;
  const areas = layers[0].sums.length / bands;
  // A normal variable says half a unit about its log precision.
  const information = (layer: SurveyLayer, size: number, groupOf: (cell: number) => number): Float64Array => {
    const precisions = new Float64Array(size).fill(1e-6);
    layer.respondents.forEach((count, cell) => (precisions[groupOf(cell)] += count > 0 ? 0.5 : 0));
    return precisions;
  };
  const evidence = layers.map((layer) => ({
    values: new Float64Array(areas),
    precisions: information(layer, areas, (cell) => cell % areas),
  }));
  const factors = [
    { scores: sharedNoise(graph, evidence, DISPERSION_SD), loadings: constant(graph, new Float64Array(bands).fill(1)) },
  ];
  const schedules = layers.map((layer) =>
    scheduleParameters(graph, {
      values: new Float64Array(bands).fill(log(layer.sharpness * usualRespondents)),
      precisions: information(layer, bands, (cell) => Math.floor(cell / areas)),
    }),
  );
  ageWalkPrior(graph, schedules);
  return schedules.map((schedule) => predictor(graph, { schedule, factors }));
}

/**
 * The mean health score (Jonker, 2016, chapter 5): a beta model with logit location = schedule[age] + level[area] ×
 * loading[age], to which we add a tilt over age for each area. The levels are a regression on the mortality levels plus a bivariate field, which makes one four-variate
 * effect through which mortality and health inform each other.
 */
export function healthScore(
  graph: Graph,
  map: Neighbourhood,
  responses: Responses,
  mortalityLevels: readonly Vector[],
  covariates: readonly Float64Array[] = [],
): Surface[] {
  const layers = surveyLayers('hale', responses, map.pattern.order.length);
  const evidence = layers.map((layer) => layer.areasAlong(responses.ages.map(() => 1)));
  const explained = fromMortality(graph, mortalityLevels);
  const { level, covariance } = adjustedFields(graph, bym2(graph, map), evidence, {
    covariates,
    priorSd: COEFFICIENT_SD,
    rivals: explained,
  });
  likeSexesPrior(graph, covariance, USUAL_LEVEL_SD, 0);

  const sizes = responses.respondents.filter((count) => count > 0);
  const usualRespondents = exp(sum(sizes.map(log)) / sizes.length);
  const dispersions = logDispersions(graph, layers, usualRespondents);
  // The precision of a mean grows about in line with the number of respondents.
  const power = normalParameter(graph, 1, 0.5, Math.min(0.3, 3 / Math.sqrt(sizes.length)));

  const ages = Float64Array.from(responses.ages, (_, band) => bandMiddle(responses.ages, band) / 20);
  const oldness = layers.map((layer) => lessMean(ages, layer.bands.precisions));
  const tilts = sharedNoise(
    graph,
    layers.map((layer, sex) => layer.areasAlong(oldness[sex])),
    TILT_SD,
  );

  const one = graph.scalar(1);
  const schedules = layers.map((layer) => scheduleParameters(graph, layer.bands));
  ageWalkPrior(graph, schedules);
  return layers.map((layer, sex) => {
    const scores = centre(graph, combine(graph, one, level(sex), one, explained[sex]), evidence[sex].precisions);
    const surface = {
      schedule: schedules[sex],
      factors: [
        { scores, loadings: gammaLoadings(graph, layer.bands.precisions, evidence[sex]) },
        { scores: tilts, loadings: constant(graph, oldness[sex]) },
      ],
    };
    betaScores(graph, { ...layer, usualRespondents }, predictor(graph, surface), dispersions[sex], power);
    return surface;
  });
}
