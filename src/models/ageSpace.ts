import { exp, log } from '../kernels/maths.ts';
import { crudeLayers, sum, type Layer } from './crude.ts';
import type { Graph, Scalar, Vector } from './graph.ts';
import { binomialDeaths } from './likelihoods/binomialDeaths.ts';
import { combine, scaled } from './linear.ts';
import { properCar, properFields, type ProperFields } from './priors/properCar.ts';
import { uniformSd, uniformShare } from './priors/scales.ts';
import type { CellSurface, MortalityModel } from './surface.ts';

/** Each band's area effects. `correlation` adds a spatial correlation. */
type Effects = (graph: Graph, layer: Layer, sd: Scalar, correlation: () => ProperFields) => Vector[];

/** The upper end of the SD's uniform prior, on the logit scale. */
const LARGEST_SD = 10;

/** Θ = ΦM, as an AR(1) series of fields over age that spreads both ways from band `first`. */
function autoregression(graph: Graph, sd: Scalar, bands: number, first: number, field: () => Vector): Vector[] {
  const { share } = uniformShare(graph, 2.5, 0.5);
  const memory = graph.derive([share], (inputs, slopes) => (slopes[0] = 2) * inputs[0] - 1);
  const freshSd = graph.derive([sd, memory], (inputs, slopes) => {
    slopes[0] = Math.sqrt(1 - inputs[1] * inputs[1]);
    slopes[1] = (-inputs[0] * inputs[1]) / slopes[0];
    return inputs[0] * slopes[0];
  });
  const effects: Vector[] = [];
  effects[first] = scaled(graph, sd, field());
  for (let x = first + 1; x < bands; x++) effects[x] = combine(graph, memory, effects[x - 1], freshSd, field());
  for (let x = first - 1; x >= 0; x--) effects[x] = combine(graph, memory, effects[x + 1], freshSd, field());
  return effects;
}

/**
 * The flat intercepts absorb any constant, so what is sampled is each band's logit at its death-weighted mean effect, which
 * the data know well. A band with no deaths would drift off to zero, and its prior is worth half a death.
 */
function intercepts(graph: Graph, { bands, areas }: Layer, effects: readonly Vector[]): Vector {
  const { heap, shift } = graph;
  const { dot, mix } = heap.kernels;
  const size = areas.precisions.length;
  const whole = sum(areas.precisions);
  const shares = heap.store(areas.precisions.map((weight) => weight / whole));
  const levels = graph.parameters(
    Array.from(bands.values, (logRate, x) => ({
      centre: logRate - log(1 - Math.min(0.9, exp(logRate))),
      spread: 1 / Math.sqrt(bands.precisions[x] + 0.5),
    })),
  );
  const empty = [...bands.precisions.keys()].filter((x) => bands.precisions[x] === 0);
  const schedule = graph.vector(effects.length);
  graph.add({
    forward: () => effects.forEach(({ at }, x) => (schedule.value[x] = levels.value[x] - dot(size, at, shares))),
    density() {
      let total = 0;
      for (const x of empty) {
        total += levels.value[x] / 2 - exp(levels.value[x]);
        levels.adjoint[x] += 1 / 2 - exp(levels.value[x]);
      }
      return total;
    },
    backward() {
      effects.forEach(({ at }, x) => {
        levels.adjoint[x] += schedule.adjoint[x];
        mix(size, at + shift, 1, at + shift, -schedule.adjoint[x], shares, 0);
      });
    },
  });
  return schedule;
}

/** Pérez-Panadés et al. (2020): logit m = μ[age] + θ[area][age], for each sex apart. */
function withEffects(effectsOf: Effects): MortalityModel {
  return (graph, map, { counts }) => {
    const correlation = properFields(graph, properCar(map));
    return [
      crudeLayers(counts).map((layer): CellSurface => {
        const effects = effectsOf(graph, layer, uniformSd(graph, 0.2, LARGEST_SD), correlation);
        const surface = { schedule: intercepts(graph, layer, effects), effects, typical: effects[deadliest(layer)] };
        binomialDeaths(graph, layer, surface);
        return surface;
      }),
    ];
  };
}

function deadliest({ bands: { precisions } }: Layer): number {
  return precisions.indexOf(Math.max(...precisions));
}

/** With one spatial correlation the series is the same in both directions, and samples best from the band with most deaths. */
export const ageSpace = withEffects((graph, layer, sd, correlation) =>
  autoregression(graph, sd, layer.bands.values.length, deadliest(layer), correlation().field),
);

export const ageSpaceVarying = withEffects((graph, layer, sd, correlation) =>
  autoregression(graph, sd, layer.bands.values.length, 0, () => correlation().field()),
);

/** The paper's comparator, in which an area's effect is the same at every age. */
export const agePlusSpace = withEffects((graph, layer, sd, correlation) => {
  const effect = scaled(graph, sd, correlation().field());
  return Array.from(layer.bands.values, () => effect);
});
