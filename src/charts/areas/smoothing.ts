import { extent, greatest, mean, median } from 'd3';
import type { AreaEstimate, Estimates, Smoothed, Summary } from '../../measures/results/estimates.ts';
import type { Span } from '../parts/axes.ts';

/** An area that has both figures. */
export type Pair = AreaEstimate & { raw: Summary; smoothed: Smoothed };

export function pairsOf({ areas }: Estimates): Pair[] {
  return areas.filter((area): area is Pair => area.raw !== null && area.smoothed !== null);
}

/** Smoothed minus raw. */
export function move({ raw, smoothed }: Pair): number {
  return smoothed.estimate - raw.estimate;
}

/** The raw standard error over the smoothed SD. Null where either is zero or unknown. */
export function errorRatio({ raw, smoothed }: Pair): number | null {
  const ratio = raw.sd / smoothed.sd;
  return ratio > 0 && Number.isFinite(ratio) ? ratio : null;
}

/** What smoothing did to the areas as a whole. */
export interface Smoothing {
  rawSpan: Span;
  smoothedSpan: Span;
  /** The median size of a move, in the least and the most populous quarter of areas. */
  smallMove: number;
  largeMove: number;
  furthest: Pair;
  medianErrorRatio: number | null;
}

/** Null unless two areas have both figures. */
export function smoothingOf(estimates: Estimates): Smoothing | null {
  const pairs = pairsOf(estimates).sort((a, b) => a.personYears - b.personYears);
  if (pairs.length < 2) return null;
  const distance = (pair: Pair): number => Math.abs(move(pair));
  const quarter = Math.ceil(pairs.length / 4);
  return {
    rawSpan: extent(pairs, (pair) => pair.raw.estimate) as Span,
    smoothedSpan: extent(estimates.areas, (area) => area.smoothed?.estimate) as Span,
    smallMove: median(pairs.slice(0, quarter), distance)!,
    largeMove: median(pairs.slice(-quarter), distance)!,
    furthest: greatest(pairs, distance)!,
    medianErrorRatio: median(pairs, errorRatio) ?? null,
  };
}

export type Method = 'raw' | 'smoothed';

export interface Accuracy {
  meanError: number;
  largestError: number;
  /** The number of areas in which this method came closer than the other. */
  closer: number;
  /** The share of its 95% intervals that hold the truth. */
  coverage: number;
  /** How many of the truly worst k areas are among its own worst k. */
  worstFound: number;
}

/** How far one method's figure lies from the truth. NaN where the truth is unknown. */
export function miss(pair: Pair, method: Method): number {
  return Math.abs(pair[method].estimate - (pair.truth ?? NaN));
}

/** Both methods against the truth, over the areas that have both figures. Null unless the study is simulated. */
export function accuracyOf(estimates: Estimates): (Record<Method, Accuracy> & { areas: number }) | null {
  const pairs = pairsOf(estimates).filter((pair) => Number.isFinite(pair.truth));
  if (pairs.length === 0) return null;
  const sign = estimates.higherIsWorse ? -1 : 1;
  const worstBy = (value: (pair: Pair) => number): Pair[] =>
    [...pairs].sort((a, b) => sign * (value(a) - value(b))).slice(0, estimates.worst);
  const trulyWorst = new Set(worstBy((pair) => pair.truth!));
  const score = (method: Method, other: Method): Accuracy => ({
    meanError: mean(pairs, (pair) => miss(pair, method))!,
    largestError: pairs.reduce((most, pair) => Math.max(most, miss(pair, method)), 0),
    closer: pairs.filter((pair) => miss(pair, method) < miss(pair, other)).length,
    coverage: mean(pairs, (pair) => Number(pair[method].lower <= pair.truth! && pair.truth! <= pair[method].upper))!,
    worstFound: worstBy((pair) => pair[method].estimate).filter((pair) => trulyWorst.has(pair)).length,
  });
  return { areas: pairs.length, raw: score('raw', 'smoothed'), smoothed: score('smoothed', 'raw') };
}
