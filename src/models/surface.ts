import { exp } from '../kernels/maths.ts';
import { Heap } from '../kernels/heap.ts';
import type { Target } from '../sampler/target.ts';
import type { Counts } from '../study/counts.ts';
import type { Group, Link } from '../study/study.ts';
import { kindsIn, type HealthKind, type HealthValues, type Survey } from '../study/survey.ts';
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

/**
 * A kept draw is each sex's surface in turn: its schedule, then each factor's loadings and scores. That is far
 * smaller than the rates, and does not depend on the coordinates that the sampler worked in.
 */
export interface DrawLayout {
  sexes: number;
  bands: number;
  areas: number;
  /** With none, each sex's part of a draw is its schedule, and then each band's effects on the logit scale. */
  factors: number;
  /** After those of mortality come the surfaces of each kind of health, on the logit scale and in the survey's bands. */
  health?: Partial<Record<HealthKind, Pick<DrawLayout, 'bands' | 'factors'>>>;
  /** Last come the surfaces of the deaths from other causes. */
  otherCauses?: Pick<DrawLayout, 'factors'>;
  /** The last factor of each surface of deaths is that of nursing homes. */
  homes?: true;
  /** With several periods, all of the above comes for each in turn. Readers give the one at position `period`. */
  periods?: number;
  period?: number;
  /** The areas of each group. A draw is then each group's draw in turn. */
  groups?: readonly (readonly number[])[];
}

/** What a draw holds beside the death rates, each laid out [sex][band][area]. */
export type Companions = HealthValues & { otherCauses?: Float64Array };

/** Adds its priors and its likelihood to the graph, and returns the surfaces, laid out [period][sex]. */
export type MortalityModel = (graph: Graph, map: Neighbourhood, data: ModelData) => Surface[][] | CellSurface[][];

export interface Model {
  target: Target;
  layout: DrawLayout;
  /** Writes the draw that a position of the sampler stands for. */
  record(position: Float64Array, draw: Float32Array): void;
}

function surfacesSize({ sexes, bands, areas, factors }: DrawLayout): number {
  return sexes * (bands + (factors > 0 ? factors * (bands + areas) : bands * areas));
}

function companionLayouts(layout: DrawLayout): [keyof Companions, DrawLayout][] {
  const shapes: [keyof Companions, Partial<DrawLayout>][] = kindsIn(layout.health).map(([kind, shape]) => [
    kind,
    { ...shape, homes: undefined },
  ]);
  if (layout.otherCauses) shapes.push(['otherCauses', layout.otherCauses]);
  return shapes.map(([kind, shape]) => [kind, { ...layout, ...shape }]);
}

function groupLayouts({ groups, ...layout }: DrawLayout): DrawLayout[] {
  return groups ? groups.map(({ length }) => ({ ...layout, areas: length })) : [layout];
}

export function drawSize(layout: DrawLayout): number {
  const inPeriod = groupLayouts(layout)
    .flatMap((group) => [group, ...companionLayouts(group).map(([, companion]) => companion)])
    .reduce((size, part) => size + surfacesSize(part), 0);
  return (layout.periods ?? 1) * inPeriod;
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

type Reader = (draw: Float32Array) => Float64Array;

function fromOdds(values: Float64Array): Float64Array {
  for (let cell = 0; cell < values.length; cell++) values[cell] /= 1 + values[cell];
  return values;
}

function surfaceReader(layout: DrawLayout): Reader {
  const { sexes, bands, areas } = layout;
  // Leaving out the homes' factor gives the rates at the region's share.
  const factors = layout.factors - (layout.homes ? 1 : 0);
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
        const level = exp(numbers[schedule + x]);
        if (factors === 0) {
          kernels.ratesFromEffects(areas, row, level, 1, schedule + bands + x * areas, 1);
          continue;
        }
        let loadings = schedule + bands;
        for (let k = 0; k < factors - 1; k++, loadings += bands + areas) {
          kernels.mix(areas, row, numbers[loadings + x], loadings + bands, k > 0 ? 1 : 0, row, 0);
        }
        kernels.ratesFromEffects(areas, row, level, numbers[loadings + x], loadings + bands, factors > 1 ? 0 : 1);
      }
    }
    return factors > 0 ? rates : fromOdds(rates);
  };
}

/** Reads one part of a draw: 0 is mortality, and its companions follow. Each group's areas are put in their places. */
function partReader(layout: DrawLayout, part: number): Reader {
  let next = 0;
  const readers = groupLayouts(layout).map((group): Reader => {
    const parts = [group, ...companionLayouts(group).map(([, companion]) => companion)];
    const start = parts
      .slice(0, part)
      .reduce(
        (at, before) => at + surfacesSize(before),
        next + ((group.period ?? 0) * drawSize(group)) / (group.periods ?? 1),
      );
    next += drawSize(group);
    const read = surfaceReader(parts[part]);
    return (draw) => read(draw.subarray(start));
  });
  const { groups, sexes, areas } = layout;
  if (!groups) return readers[0];
  const rows = sexes * (part > 0 ? companionLayouts(layout)[part - 1][1] : layout).bands;
  const whole = new Float64Array(rows * areas);
  return (draw) => {
    groups.forEach((places, k) => {
      const own = readers[k](draw);
      for (let row = 0, cell = 0; row < rows; row++) for (const area of places) whole[row * areas + area] = own[cell++];
    });
    return whole;
  };
}

/** Returns a function from a draw to its death rates, laid out [sex][band][area]. The next call overwrites its result. */
export function rateReader(layout: DrawLayout): Reader {
  return partReader(layout, 0);
}

/** As `rateReader`, with no correction for nursing homes: the rates that the counts themselves arose from. */
export function countedRateReader(layout: DrawLayout): Reader {
  return rateReader({ ...layout, homes: undefined });
}

/** As `rateReader`, for each kind of health that the draws hold, and for the rates of other causes. */
export function healthReader(layout: DrawLayout): (draw: Float32Array) => Companions {
  const readers = companionLayouts(layout).map(([kind], k) => ({ kind, read: partReader(layout, k + 1) }));
  return (draw) => {
    const companions: Companions = {};
    for (const { kind, read } of readers) companions[kind] = kind === 'otherCauses' ? read(draw) : fromOdds(read(draw));
    return companions;
  };
}
