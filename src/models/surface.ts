import { exp } from '../kernels/maths.ts';
import { Heap } from '../kernels/heap.ts';
import type { Target } from '../sampler/target.ts';
import type { Counts } from '../study/counts.ts';
import type { Group, Link } from '../study/study.ts';
import { kindsIn, type HealthKind, type HealthValues, type Survey } from '../study/survey.ts';
import { Graph, type Vector } from './graph.ts';
import type { Neighbourhood } from './priors/neighbourhood.ts';

/** What a model is fitted to. The counts hold one period. */
export interface ModelData {
  counts: Counts;
  links: readonly Link[];
  groups?: readonly Group[];
  /** Standardised, each with a value for every area. */
  covariates?: readonly Float64Array[];
  survey?: Survey;
}

/** One way in which areas differ: a score for each area, and how strongly it shows in each age band. */
export interface Factor {
  scores: Vector;
  loadings: Vector;
}

/** One sex's death rates: log rate[band][area] = schedule[band] + Σ loadings[band] × scores[area]. */
export interface Surface {
  schedule: Vector;
  factors: Factor[];
}

/**
 * A kept draw is each sex's surface in turn: its schedule, then each factor's loadings and scores. That is far
 * smaller than the rates, and does not depend on the coordinates that the sampler worked in.
 */
export interface DrawLayout {
  sexes: number;
  bands: number;
  areas: number;
  factors: number;
  /** After those of mortality come the surfaces of each kind of health, on the logit scale and in the survey's bands. */
  health?: Partial<Record<HealthKind, Pick<DrawLayout, 'bands' | 'factors'>>>;
}

/** Adds its priors and its likelihood to the graph, and returns each sex's surface. */
export type MortalityModel = (graph: Graph, map: Neighbourhood, data: ModelData) => Surface[];

export interface Model {
  target: Target;
  layout: DrawLayout;
  /** Writes the draw that a position of the sampler stands for. */
  record(position: Float64Array, draw: Float32Array): void;
}

function surfacesSize({ sexes, bands, areas, factors }: DrawLayout): number {
  return sexes * (bands + factors * (bands + areas));
}

export function drawSize(layout: DrawLayout): number {
  return kindsIn(layout.health).reduce(
    (size, [, shape]) => size + surfacesSize({ ...layout, ...shape }),
    surfacesSize(layout),
  );
}

/** A graph with ample room for a model with this many bivariate fields over the map, each with what goes with it. */
export function surfaceGraph({ areas, ages, deaths }: Counts, { pattern, ends }: Neighbourhood, fields: number): Graph {
  const vectorRoom = 64 * Math.ceil(fields) * (areas.length + ages.length);
  return new Graph(
    vectorRoom,
    vectorRoom + 4 * deaths.length + 8 * Math.ceil(fields) * (pattern.rows.length + ends.length),
  );
}

export function surfaceModel(
  graph: Graph,
  mortality: readonly Surface[],
  health: Partial<Record<HealthKind, Surface[]>>,
): Model {
  const shapeOf = ([{ schedule, factors }]: readonly Surface[]): Pick<DrawLayout, 'bands' | 'factors'> => ({
    bands: schedule.value.length,
    factors: factors.length,
  });
  const kinds = kindsIn(health);
  const parts = [mortality, ...kinds.map(([, surfaces]) => surfaces)]
    .flat()
    .flatMap((surface) => [surface.schedule, ...surface.factors.flatMap(({ loadings, scores }) => [loadings, scores])]);
  return {
    target: graph.target(),
    layout: {
      sexes: mortality.length,
      areas: mortality[0].factors[0].scores.value.length,
      ...shapeOf(mortality),
      ...(kinds.length > 0 && {
        health: Object.fromEntries(kinds.map(([kind, surfaces]) => [kind, shapeOf(surfaces)])),
      }),
    },
    record(position, draw) {
      graph.moveTo(position);
      let at = 0;
      for (const { value } of parts) {
        draw.set(value, at);
        at += value.length;
      }
    },
  };
}

/** Returns a function from a draw to its death rates, laid out [sex][band][area]. The next call overwrites its result. */
export function rateReader(layout: DrawLayout): (draw: Float32Array) => Float64Array {
  const { sexes, bands, areas, factors } = layout;
  const [size, cells] = [surfacesSize(layout), sexes * bands * areas];
  const heap = new Heap(size + cells + 2);
  const { numbers, kernels } = heap;
  const [drawAt, ratesAt] = [heap.reserve(size), heap.reserve(cells)];
  const rates = heap.view(ratesAt, cells);
  return (draw) => {
    numbers.set(draw.subarray(0, size), drawAt);
    for (let s = 0, row = ratesAt; s < sexes; s++) {
      const schedule = drawAt + (s * size) / sexes;
      for (let x = 0; x < bands; x++, row += areas) {
        let loadings = schedule + bands;
        for (let k = 0; k < factors - 1; k++, loadings += bands + areas) {
          kernels.mix(areas, row, numbers[loadings + x], loadings + bands, k > 0 ? 1 : 0, row, 0);
        }
        const level = exp(numbers[schedule + x]);
        kernels.ratesFromEffects(areas, row, level, numbers[loadings + x], loadings + bands, factors > 1 ? 0 : 1);
      }
    }
    return rates;
  };
}

/** As `rateReader`, for each kind of health that the draws hold. */
export function healthReader(layout: DrawLayout): (draw: Float32Array) => HealthValues {
  let next = surfacesSize(layout);
  const readers = kindsIn(layout.health).map(([kind, shape]) => {
    const start = next;
    next += surfacesSize({ ...layout, ...shape });
    return { kind, start, oddsOf: rateReader({ ...layout, ...shape }) };
  });
  return (draw) => {
    const health: HealthValues = {};
    for (const { kind, start, oddsOf } of readers) {
      const values = (health[kind] = oddsOf(draw.subarray(start)));
      for (let cell = 0; cell < values.length; cell++) values[cell] /= 1 + values[cell];
    }
    return health;
  };
}
