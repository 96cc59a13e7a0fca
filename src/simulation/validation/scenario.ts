import { randomBinomial } from 'd3';
import { areaTotals } from '../../analysis/sampling/fit.ts';
import { findMeasure } from '../../measures/measures.ts';
import { measureEvaluator } from '../../measures/pooling/rateMixer.ts';
import type { Random } from '../../sampler/random.ts';
import { cellPlace, type Counts } from '../../study/counts.ts';
import { simulateDeaths } from '../deaths.ts';

/** An area's true life expectancy, and the standard error left in that truth. */
export interface Truth {
  value: number;
  se: number;
  /** Whether it is sure enough to score an estimate against. */
  scored: boolean;
}

/** One simulated data set, with its truth for each of its sexes and each area; null where nobody lives. */
export interface Replicate {
  counts: Counts;
  truths: (Truth | null)[][];
  /** The true rates, where they are known. */
  rates?: Float64Array;
}

/** Makes data sets in which each area has about this many person-years for each sex. */
export type Scenario = (personYears: number, random: Random) => Replicate;

/** No area keeps more than this share of its deaths, and only those that keep at most the second share are scored. */
const MOST_KEPT = 0.5;
const MOST_KEPT_TO_SCORE = 0.1;

/** For each cell, the factor that brings its area and sex to this many person-years. */
function scaling(counts: Counts, personYears: number): Float64Array {
  const totals = counts.sexes.map((sex) => areaTotals(counts, sex).population);
  return counts.population.map((_, cell) => {
    const { sex, area } = cellPlace(counts, cell);
    return totals[sex][area] > 0 ? personYears / totals[sex][area] : 0;
  });
}

/** Poisson deaths among these people at these rates, which are the truth. Both are laid out [sex][band][area]. */
function replicateFromRates(people: Counts, rates: Float64Array, random: Random): Replicate {
  const values = measureEvaluator(people, findMeasure({ counts: people }), people.sexes)(rates);
  const truths = people.sexes.map((sex, s) =>
    Array.from(areaTotals(people, sex).population, (total, area) =>
      total > 0 ? { value: values[s * (people.areas.length + 1) + area], se: 0, scored: true } : null,
    ),
  );
  return { counts: simulateDeaths({ ...people, withheld: undefined }, rates, random), truths, rates };
}

/** Each cell's own rate; the region's where the raw life table would borrow it. */
function ownRates(counts: Counts): Float64Array {
  const [areas, open] = [counts.areas.length, counts.ages.length - 1];
  const rowSum = (cells: Float64Array, row: number): number =>
    cells.subarray(row * areas, (row + 1) * areas).reduce((sum, value) => sum + value);
  return counts.deaths.map((deaths, cell) => {
    const row = Math.floor(cell / areas);
    const usable = counts.population[cell] > 0 && (deaths > 0 || cellPlace(counts, cell).band < open);
    return usable
      ? deaths / counts.population[cell]
      : rowSum(counts.deaths, row) / (rowSum(counts.population, row) || 1);
  });
}

/** Jonker et al.'s design: the counts' rates are taken as known, and every area keeps its age structure. */
export function knownRates(counts: Counts): Scenario {
  const rates = ownRates(counts);
  return (personYears, random) => {
    const population = scaling(counts, personYears).map((factor, cell) => factor * counts.population[cell]);
    return replicateFromRates({ ...counts, population }, rates, random);
  };
}

/**
 * Real counts, of which each area keeps a random share. The truth is the raw life table of the deaths that were not
 * kept, so its error is independent of any estimate's.
 */
export function thinnedCounts(counts: Counts): Scenario {
  const measure = findMeasure({ counts });
  return (personYears, random) => {
    const binomial = randomBinomial.source(random.uniform);
    const shares = scaling(counts, personYears).map((share) => Math.min(share, MOST_KEPT));
    const part = (deaths: Float64Array, share: (cell: number) => number): Counts => ({
      ...counts,
      deaths,
      population: counts.population.map((people, cell) => people * share(cell)),
    });
    const kept = part(
      counts.deaths.map((deaths, cell) => binomial(Math.round(deaths), shares[cell])()),
      (cell) => shares[cell],
    );
    const rest = part(
      counts.deaths.map((deaths, cell) => Math.round(deaths) - kept.deaths[cell]),
      (cell) => 1 - shares[cell],
    );
    const truths = counts.sexes.map((sex, s) =>
      measure.raw(rest, sex).areas.map(({ summary }, area) => {
        const share = shares[s * counts.ages.length * counts.areas.length + area];
        return summary && { value: summary.estimate, se: summary.sd, scored: share <= MOST_KEPT_TO_SCORE };
      }),
    );
    return { counts: kept, truths };
  };
}
