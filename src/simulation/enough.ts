import { deviation, mean, median } from 'd3';
import { analyse, type RunOptions } from '../analysis/analyse.ts';
import type { Analysis, Query } from '../analysis/analysis.ts';
import { NORMAL_95 } from '../lifetable/rawTable.ts';
import type { Estimates } from '../measures/results/estimates.ts';
import { findMeasure, offeredMeasure, type MeasureSource } from '../measures/measures.ts';
import { rateReader } from '../models/draws.ts';
import { createRandom, deriveSeed } from '../sampler/random.ts';
import { simulateDeaths } from './deaths.ts';

/** The data's own person-years, and multiples of them. */
export const FACTORS = [1, 2, 3] as const;
export const ROUNDS = 20;
/** Enough to pick the worst k, though not to publish an interval. */
const MAX_DRAWS = 400;
/** With fewer rounds than this, their spread says too little to give a range. */
const FEWEST_FOR_RANGE = 5;

/** How one simulated data set turned out. */
export interface Trial {
  factor: number;
  /** How many of the true worst k are among the k with the highest chances, and among the k worst raw figures. */
  found: number;
  rawFound: number;
  /** Of the median area's 95% interval. */
  width: number;
}

function scoreTrial({ areas, worst, higherIsWorse }: Estimates, factor: number): Trial {
  const inhabited = areas.filter((area) => area.smoothed);
  type Area = (typeof areas)[number];
  const first = (among: Area[], order: (a: Area, b: Area) => number): Area[] => among.toSorted(order).slice(0, worst);
  const sign = higherIsWorse ? -1 : 1;
  const trulyWorst = new Set(first(inhabited, (a, b) => sign * (a.truth! - b.truth!)));
  const hits = (chosen: Area[]): number => chosen.filter((area) => trulyWorst.has(area)).length;
  const withRaw = inhabited.filter((area) => area.raw);
  return {
    factor,
    found: hits(first(inhabited, ({ smoothed: a }, { smoothed: b }) => b!.pWorst - a!.pWorst || a!.rank - b!.rank)),
    rawFound: hits(first(withRaw, (a, b) => sign * (a.raw!.estimate - b.raw!.estimate))),
    width: median(inhabited, ({ smoothed }) => smoothed!.upper - smoothed!.lower)!,
  };
}

/** The measure that the simulations score. They hold no survey or other causes, so the headline may stand in. */
export function simulatedMeasure(source: MeasureSource, id?: string): string {
  const unsurveyed = { counts: { ...source.counts, otherCauses: undefined }, model: source.model };
  return offeredMeasure(unsurveyed, id) ?? findMeasure(unsurveyed).id;
}

/**
 * Simulates a fitted study's own map and people, and fits each data set again. Each round takes another posterior draw
 * as its truth: the smoothed estimates lie closer together than real areas do. A round's sizes share that truth.
 */
export async function* trials(
  { study, settings, fit, counts }: Analysis,
  query: Query,
  {
    rounds = ROUNDS,
    factors = FACTORS as readonly number[],
    ...run
  }: RunOptions & { rounds?: number; factors?: readonly number[] } = {},
): AsyncGenerator<Trial> {
  const ratesOf = rateReader(fit.layout);
  for (let round = 0; round < rounds; round++) {
    const rates = ratesOf(fit.draws[Math.floor(((round + 0.5) * fit.draws.length) / rounds)]).slice();
    for (const factor of factors) {
      const seed = deriveSeed(settings.seed, round, factor);
      const people = {
        ...counts,
        withheld: undefined,
        otherCauses: undefined,
        population: counts.population.map((value) => value * factor),
      };
      const simulated = {
        ...study,
        survey: undefined,
        counts: simulateDeaths(people, rates, createRandom(seed)),
        simulated: { rates },
      };
      const refit = await analyse(
        simulated,
        { model: settings.model, adjust: settings.adjust, seed, maxDraws: MAX_DRAWS },
        run,
      );
      yield scoreTrial(refit.estimates({ ...query, measure: simulatedMeasure(refit, query.measure) }), factor);
    }
  }
}

/** A mean over rounds, with the 95% range of its Monte Carlo error once there are enough of them. */
export interface Average {
  mean: number;
  range: [number, number] | null;
}

function average(values: number[], least: number, most: number): Average {
  const [centre, freedom] = [mean(values)!, values.length - 1];
  if (values.length < FEWEST_FOR_RANGE) return { mean: centre, range: null };
  // Student's t, by the first terms of its expansion about the normal.
  const quantile = NORMAL_95 + 2.372 / freedom + 2.823 / freedom ** 2 + 2.556 / freedom ** 3;
  const reach = (quantile * deviation(values)!) / Math.sqrt(values.length);
  return { mean: centre, range: [Math.max(least, centre - reach), Math.min(most, centre + reach)] };
}

export interface Outlook {
  factor: number;
  rounds: number;
  found: Average;
  rawFound: Average;
  /** The number of rounds in which all k were found. */
  foundAll: number;
  width: number;
  /** How many more are found than at the first size, round by round. */
  gain: Average;
}

/** One row for each size, over the rounds that are complete. */
export function outlooks(all: readonly Trial[], worst: number, factors: readonly number[] = FACTORS): Outlook[] {
  const sizes = factors.map((factor) => all.filter((trial) => trial.factor === factor));
  const rounds = Math.min(...sizes.map((size) => size.length));
  if (rounds === 0) return [];
  return sizes.map((size, k) => {
    const own = size.slice(0, rounds);
    return {
      factor: factors[k],
      rounds,
      found: average(
        own.map((trial) => trial.found),
        0,
        worst,
      ),
      rawFound: average(
        own.map((trial) => trial.rawFound),
        0,
        worst,
      ),
      foundAll: own.filter((trial) => trial.found === worst).length,
      width: mean(own, (trial) => trial.width)!,
      gain: average(
        own.map((trial, round) => trial.found - sizes[0][round].found),
        -worst,
        worst,
      ),
    };
  });
}
