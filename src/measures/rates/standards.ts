import { InputError, problem } from '../../messages/problems.ts';
import type { AgeBands } from '../../study/ages.ts';

/** A population to weight death rates by. A last weight of zero marks where a standard for some ages ends. */
export interface StandardPopulation {
  ages: AgeBands;
  weights: readonly number[];
}

export const STANDARD_NAMES = ['esp2013', 'esp1976', 'who', 'us2000', 'region'] as const;
export type StandardName = (typeof STANDARD_NAMES)[number];
export type Standard = StandardName | StandardPopulation;
export const DEFAULT_STANDARD = 'esp2013';

const byFives = (weights: number[]): StandardPopulation => ({ ages: weights.map((_, k) => 5 * k), weights });
const withInfants = (weights: number[]): StandardPopulation => ({
  ages: weights.map((_, k) => (k < 2 ? k : 5 * (k - 1))),
  weights,
});

export const publishedStandards: Record<Exclude<StandardName, 'region'>, StandardPopulation> = {
  esp2013: withInfants([
    1000, 4000, 5500, 5500, 5500, 6000, 6000, 6500, 7000, 7000, 7000, 7000, 6500, 6000, 5500, 5000, 4000, 2500, 1500,
    800, 200,
  ]),
  esp1976: withInfants([
    1600, 6400, 7000, 7000, 7000, 7000, 7000, 7000, 7000, 7000, 7000, 7000, 6000, 5000, 4000, 3000, 2000, 1000, 1000,
  ]),
  who: byFives([
    8860, 8690, 8600, 8470, 8220, 7930, 7610, 7150, 6590, 6040, 5370, 4550, 3720, 2960, 2210, 1520, 910, 440, 150, 40,
    5,
  ]),
  us2000: withInfants([
    3795, 15192, 19920, 20057, 19820, 18257, 17722, 19511, 22180, 22479, 19806, 17224, 13307, 10654, 9410, 8726, 7415,
    4900, 4259,
  ]),
};

/** The bands `first` up to but not including `end`, which are pooled and then given one weight. */
export interface WeightedBands {
  first: number;
  end: number;
  /** These sum to 1. */
  weight: number;
}

/** The standard's people from one age up to another. A band that an age falls inside is shared evenly among its years. */
function peopleBetween({ ages, weights }: StandardPopulation, from: number, to: number): number {
  return weights.reduce((sum, weight, k) => {
    if (k === ages.length - 1) return to === Infinity ? sum + weight : sum;
    const years = Math.min(to, ages[k + 1]) - Math.max(from, ages[k]);
    return sum + (weight * Math.max(0, years)) / (ages[k + 1] - ages[k]);
  }, 0);
}

/**
 * Lays a standard over a table's bands from `from` up to `to`. Where the standard is finer its weights are summed, and
 * where the table is finer its bands are pooled, as they would be by hand.
 */
export function weightedBands(standard: StandardPopulation, ages: AgeBands, from: number, to: number): WeightedBands[] {
  const [youngest, open] = [standard.ages[0], standard.ages.at(-1)!];
  const ends = standard.weights.at(-1) === 0;
  if (from < youngest || (ends && to > open)) {
    const covered = ends ? `${youngest}-${open - 1}` : `${youngest}+`;
    throw new InputError(problem('error', 'rates.refused.standardAges', { ages: covered }));
  }
  if (from > open || (to > open && to < Infinity))
    throw new InputError(problem('error', 'rates.refused.standardOpen', { age: open }));

  const staysApart = (age: number): boolean => {
    if (standard.ages.includes(age)) return true;
    const next = standard.ages.findIndex((start) => start > age);
    return next > 0 && !(ages.includes(standard.ages[next - 1]) && ages.includes(standard.ages[next]));
  };
  const cuts = [from, ...ages.filter((age) => age > from && age < to && staysApart(age)), to];
  const total = peopleBetween(standard, from, to);
  if (!(total > 0)) throw new InputError(problem('error', 'rates.refused.standardEmpty'));
  const position = (age: number): number => (age === Infinity ? ages.length : ages.indexOf(age));
  return cuts.slice(1).map((end, k) => ({
    first: position(cuts[k]),
    end: position(end),
    weight: peopleBetween(standard, cuts[k], end) / total,
  }));
}
