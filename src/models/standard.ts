import type { AgeBands } from '../study/ages.ts';
import { loadingEvidence, tiltEvidence, tiltLoadings } from './ageEvidence.ts';
import { sum, type Layer } from './crude.ts';
import type { Graph, Vector } from './graph.ts';
import { centre, combine, constant, exponential } from './linear.ts';
import { layersNetOfHomes } from './nursingHomes.ts';
import { observedDeaths } from './observedDeaths.ts';
import { adjustedFields } from './priors/adjustedFields.ts';
import { ageWalkPrior, scheduleParameters } from './priors/ageWalk.ts';
import { bym2 } from './priors/bym2.ts';
import { intrinsicCar } from './priors/car.ts';
import type { Evidence } from './priors/fieldGuess.ts';
import { sharedNoise } from './priors/independentField.ts';
import { row, type Neighbourhood } from './priors/neighbourhood.ts';
import { halfNormalSd, likeSexesPrior } from './priors/scales.ts';
import type { ModelData, Surface } from './surface.ts';

const USUAL_LEVEL_SD = 0.15;
/** The usual log of the ratio of men's SD to women's. */
const WIDER_AMONG_MEN = 0.3;
/** For a step of five years. */
const LOADING_STEP_SD = 0.3;
/** Differences between areas narrow in old age: by this much, on the log scale, for every 20 years past 50. */
const NARROWING = 0.6;
const TILT_SD = 0.1;
/** For one SD of a covariate. */
const COEFFICIENT_SD = 0.25;

/** Each area's level: a BYM2 field, on top of any covariates. */
function levels(
  graph: Graph,
  map: Neighbourhood,
  layers: readonly Layer[],
  covariates: readonly Float64Array[],
): Vector[] {
  const evidence = layers.map(({ areas }) => areas);
  const { level, covariance } = adjustedFields(graph, bym2(graph, map), evidence, {
    covariates,
    priorSd: COEFFICIENT_SD,
  });
  likeSexesPrior(graph, covariance, USUAL_LEVEL_SD, WIDER_AMONG_MEN);
  return evidence.map(({ precisions }, sex) => centre(graph, level(sex), precisions));
}

/** The log loadings fall with old age, give or take a random walk that the sexes share and a smaller one that parts them. */
function loadings(graph: Graph, ages: AgeBands, layers: readonly Layer[], evidence: readonly Evidence[]): Vector[] {
  const walkPrior = intrinsicCar(graph, row(ages.length));
  const meanStep = (ages[ages.length - 1] - ages[0]) / (ages.length - 1);
  const usual = tiltLoadings(ages, layers[0]).map((oldness) => -NARROWING * oldness);
  const [first, last] = [evidence[0], evidence[evidence.length - 1]].map(({ values }) =>
    values.map((value, x) => value - usual[x]),
  );
  const precisions = usual.map((_, x) => sum(evidence.map((sex) => sex.precisions[x])));
  const walk = (sign: number, stepSd: number): Vector => {
    const plan = walkPrior({ values: first.map((value, x) => (last[x] + sign * value) / 2), precisions });
    const logSd = graph.parameter(plan.logSd);
    halfNormalSd(graph, logSd, stepSd * Math.sqrt(meanStep / 5));
    return plan.build(logSd);
  };
  const one = graph.scalar(1);
  const shared = combine(graph, one, constant(graph, usual), one, walk(1, LOADING_STEP_SD));
  const apart = layers.length > 1 && walk(-1, LOADING_STEP_SD / 3);
  return layers.map((layer, sex) => {
    const logs = apart ? combine(graph, one, shared, graph.scalar(2 * sex - 1), apart) : shared;
    return exponential(graph, centre(graph, logs, layer.bands.precisions));
  });
}

/**
 * The default model: log m = schedule[age] + level[area] × loading[age] + tilt[area] × oldness[age].
 * Unlike in Jonker's models, an area can differ from its neighbours, and its old can fare otherwise than its middle-aged.
 */
export function standard(graph: Graph, map: Neighbourhood, data: ModelData): Surface[][] {
  const layers = layersNetOfHomes(data);
  const logLoadings = layers.map(loadingEvidence);
  const oldness = layers.map((layer) => tiltLoadings(data.counts.ages, layer));
  const areaLevels = levels(graph, map, layers, data.covariates ?? []);
  const ageLoadings = loadings(graph, data.counts.ages, layers, logLoadings);
  const areaTilts = sharedNoise(graph, [tiltEvidence(layers, oldness, logLoadings)], TILT_SD);

  const surfaces = layers.map((layer, sex) => ({
    schedule: scheduleParameters(graph, layer.bands),
    factors: [
      { scores: areaLevels[sex], loadings: ageLoadings[sex] },
      { scores: areaTilts, loadings: constant(graph, oldness[sex]) },
    ],
  }));
  ageWalkPrior(
    graph,
    surfaces.map((surface) => surface.schedule),
  );
  return observedDeaths(graph, map, data, surfaces);
}
