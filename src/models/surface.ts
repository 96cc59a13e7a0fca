import type { Target } from '../sampler/target.ts';
import type { Counts } from '../study/counts.ts';
import type { Group, Link } from '../study/study.ts';
import { kindsIn, type HealthKind, type Survey } from '../study/survey.ts';
import type { DrawLayout } from './draws.ts';
import { Graph, type Vector } from './graph.ts';
import type { Neighbourhood } from './priors/neighbourhood.ts';

/** What a model is fitted to. */
export interface ModelData {
  /** With one period. Where there are `periods`, their sum. */
  counts: Counts;
  /** Two or more, in order, each with its middle year. */
  periods?: readonly { counts: Counts; year: number }[];
  /** Each area's share of deaths in nursing homes, less the region's share, in SDs. */
  homes?: Float64Array;
  links: readonly Link[];
  groups?: readonly Group[];
  /** Standardised, each with a value for every area. */
  covariates?: readonly Float64Array[];
  survey?: Survey;
}

/** The same data, with its counts and those of each period changed. */
export function withCounts(data: ModelData, change: (counts: Counts) => Counts): ModelData {
  const periods = data.periods?.map((period) => ({ ...period, counts: change(period.counts) }));
  return { ...data, counts: change(data.counts), periods };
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

/** One sex's death rates, where each cell has its own effect: logit rate[band][area] = schedule[band] + effects[band][area]. */
export interface CellSurface {
  schedule: Vector;
  effects: Vector[];
  /** The effects that best stand for each area's level. */
  typical: Vector;
}

/** Adds its priors and its likelihood to the graph, and returns the surfaces, laid out [period][sex]. */
export type MortalityModel = (graph: Graph, map: Neighbourhood, data: ModelData) => Surface[][] | CellSurface[][];

export interface Model {
  target: Target;
  layout: DrawLayout;
  /** Writes the draw that a position of the sampler stands for. */
  record: (position: Float64Array, draw: Float32Array) => void;
}

/** A graph with ample room for a model with this many bivariate fields over the map, each with what goes with it. */
export function surfaceGraph(
  { areas, ages, deaths }: Counts,
  { pattern, ends }: Neighbourhood,
  fields: number,
  periods = 1,
): Graph {
  const vectorRoom = 64 * Math.ceil(fields) * (areas.length + ages.length);
  return new Graph(
    vectorRoom,
    vectorRoom +
      4 * periods * (deaths.length + 8 * ages.length) +
      8 * Math.ceil(fields) * (pattern.rows.length + ends.length),
  );
}

export function levelsOf(surface: Surface | CellSurface): Vector {
  return 'factors' in surface ? surface.factors[0].scores : surface.typical;
}

/** `mortality` and `otherCauses` are laid out [period][sex]. Health is the same in every period. */
export function surfaceModel(
  graph: Graph,
  mortality: readonly (Surface | CellSurface)[][],
  health: Partial<Record<HealthKind, Surface[]>>,
  { otherCauses, homes }: { otherCauses?: readonly Surface[][]; homes?: boolean } = {},
): Model {
  const shapeOf = ([first]: (Surface | CellSurface)[]): Pick<DrawLayout, 'bands' | 'factors'> => ({
    bands: first.schedule.value.length,
    factors: 'factors' in first ? first.factors.length : 0,
  });
  const kinds = kindsIn(health);
  const parts = mortality
    .flatMap((bySex, t) => [bySex, ...kinds.map(([, surfaces]) => surfaces), otherCauses?.[t] ?? []].flat())
    .flatMap((surface) => [
      surface.schedule,
      ...('factors' in surface
        ? surface.factors.flatMap(({ loadings, scores }) => [loadings, scores])
        : surface.effects),
    ]);
  return {
    target: graph.target(),
    layout: {
      sexes: mortality[0].length,
      areas: levelsOf(mortality[0][0]).value.length,
      ...shapeOf(mortality[0]),
      ...(kinds.length > 0 && {
        health: Object.fromEntries(kinds.map(([kind, surfaces]) => [kind, shapeOf(surfaces)])),
      }),
      ...(otherCauses && { otherCauses: { factors: shapeOf(otherCauses[0]).factors } }),
      ...(homes && { homes }),
      ...(mortality.length > 1 && { periods: mortality.length }),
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
