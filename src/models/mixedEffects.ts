import { exp } from '../kernels/maths.ts';
import { ofSex, regroup } from '../study/regroup.ts';
import { crudeLayers } from './crude.ts';
import type { Graph, Vector } from './graph.ts';
import { binomial } from './likelihoods/binomial.ts';
import { poissonDeaths } from './likelihoods/poisson.ts';
import { predictor } from './likelihoods/predictor.ts';
import { centre, combine, constant, element } from './linear.ts';
import { scheduleParameters } from './priors/ageWalk.ts';
import { intrinsicCar } from './priors/car.ts';
import type { Evidence } from './priors/fieldGuess.ts';
import { neighbourhood, type Neighbourhood } from './priors/neighbourhood.ts';
import { regression } from './priors/regression.ts';
import { surfaceGraph, surfaceModel, type Model, type ModelData, type Surface } from './surface.ts';
import { surveyLayers } from './surveyEvidence.ts';

/** These two stand for the thesis's flat priors, under which a band with no deaths has no proper posterior. */
const COEFFICIENT_SD = 1;
const INTERCEPT_SD = 3;

/** One band's area effects: the covariates, and an intrinsic CAR field with a Gamma(1, 0.001) precision. */
function bandEffects(graph: Graph, map: Neighbourhood, covariates: readonly Float64Array[], given: Evidence): Vector {
  const evidence = { ...given, precisions: given.precisions.map((precision) => precision + 1e-6) };
  const { guess, departure, rest } = regression(graph, covariates, evidence, COEFFICIENT_SD);
  const plan = intrinsicCar(graph, map)(rest);
  const logSd = graph.parameter({ ...plan.logSd, centre: Math.max(-3, plan.logSd.centre - 0.5) });
  graph.addDensity([logSd], (inputs, slopes) => {
    const penalty = 0.001 * exp(-2 * inputs[0]);
    slopes[0] = 2 * penalty - 2;
    return -2 * inputs[0] - penalty;
  });
  const one = graph.scalar(1);
  const field = plan.build(logSd, { weight: one, vector: departure });
  const explained = combine(graph, one, departure, one, constant(graph, guess));
  return centre(graph, combine(graph, one, field, one, explained), evidence.precisions);
}

/** Every band has its own intercept and its own area effects, which makes each a factor that shows in that band alone. */
function separateBands(graph: Graph, bands: Evidence, effects: Vector[]): Surface {
  const schedule = scheduleParameters(graph, bands);
  graph.add({
    density: () =>
      bands.values.reduce((total, crude, x) => {
        const score = (schedule.value[x] - crude) / INTERCEPT_SD;
        schedule.adjoint[x] -= score / INTERCEPT_SD;
        return total - (score * score) / 2;
      }, 0),
  });
  const factors = effects.map((scores, band) => ({
    scores,
    loadings: constant(
      graph,
      effects.map((_, x) => Number(x === band)),
    ),
  }));
  return { schedule, factors };
}

/**
 * The covariate-driven model that Jonker (2016, chapter 3) compares his with: for each sex and band apart, an intercept,
 * coefficients and a CAR field, for mortality and for the share who are healthy. It serves validation alone.
 */
export function mixedEffects({ counts, links, covariates = [], survey }: ModelData): Model {
  const map = neighbourhood(counts.areas.length, links);
  const surveyBands = survey?.hle?.ages ?? [];
  const graph = surfaceGraph(counts, map, counts.ages.length + surveyBands.length);
  const one = constant(graph, [1]);

  const mortality = crudeLayers(counts).map(({ bands }, sex) => {
    const layers = counts.ages.map((start, band) => {
      const moves = { band: (x: number) => (x === band ? 0 : -1) };
      return crudeLayers(regroup(ofSex(counts, counts.sexes[sex]), { ages: [start] }, moves))[0];
    });
    const effects = layers.map((layer) => bandEffects(graph, map, covariates, layer.areas));
    const surface = separateBands(graph, bands, effects);
    layers.forEach((layer, band) =>
      poissonDeaths(graph, layer, {
        schedule: element(surface.schedule, band),
        factors: [{ scores: effects[band], loadings: one }],
      }),
    );
    return surface;
  });

  const healthy = (survey?.hle ? surveyLayers('hle', survey.hle, counts.areas.length) : undefined)?.map((layer) => {
    const effects = surveyBands.map((_, band) =>
      bandEffects(graph, map, covariates, layer.areasAlong(surveyBands.map((_, x) => Number(x === band)))),
    );
    const surface = separateBands(graph, layer.bands, effects);
    binomial(graph, layer.sums, layer.respondents, predictor(graph, surface));
    return surface;
  });
  return surfaceModel(graph, [mortality], { hle: healthy });
}
