import { deviation, mean, randomBinomial, range, sum } from 'd3';
import { lifeExpectancies } from '../src/lifetable/expectancy.ts';
import { SpatialError } from '../src/models/areaRegression/spatialError.ts';
import { createRandom, type Random } from '../src/sampler/random.ts';
import { simulateDeaths } from '../src/simulation/deaths.ts';
import { smoothField, standardised } from '../src/simulation/field.ts';
import type { Link, Study } from '../src/study/study.ts';

export { analyse } from '../src/analysis/analyse.ts';
export { explain } from '../src/analysis/explain/explain.ts';

export interface Scenario {
  /** For each area. */
  personYears: number;
  /** A proper CAR with γ = 0.95, or averaged noise, which no model here assumes. */
  errors: 'car' | 'averaged';
  /** How often the covariate's noise is averaged over neighbours. */
  passes: number;
  /** Where the covariate is a share from a survey: the respondents in each area. */
  respondents?: number;
}

export const SCENARIOS = {
  car: { personYears: 10_000, errors: 'car', passes: 3 },
  averaged: { personYears: 10_000, errors: 'averaged', passes: 3 },
  patchy: { personYears: 3_000, errors: 'car', passes: 0 },
  survey: { personYears: 10_000, errors: 'car', passes: 3, respondents: 30 },
} satisfies Record<string, Scenario>;

const SIDE = 8;
const AGES = [0, 15, 45, 55, 65, 75, 85];
const SHARES = [0.16, 0.4, 0.14, 0.12, 0.1, 0.06, 0.02];
const RATES = [0.0004, 0.001, 0.004, 0.009, 0.022, 0.06, 0.17];
/** Percentage points in one SD of the covariate. That SD adds a year of life, and so does one of the error. */
const SPREAD = 12;

export const gridLinks = (side: number): Link[] =>
  range(side * side).flatMap((a) =>
    [(a + 1) % side > 0 && a + 1, a + side < side * side && a + side]
      .filter((b) => b !== false)
      .map((b) => ({ a, b, kind: 'border' as const })),
  );

export function carField(size: number, links: Link[], correlation: number, random: Random): number[] {
  const field = Float64Array.from(range(size), () => random.normal());
  new SpatialError(size, links).factor(correlation, 1).solveUpper(field);
  return [...field];
}

function lifeExpectancy(level: number): number {
  const value = new Float64Array(1);
  lifeExpectancies(
    AGES,
    0,
    Float64Array.from(RATES, (rate) => rate * Math.exp(level)),
    value,
  );
  return value[0];
}

/** The rise in every log rate that changes life expectancy by this much. */
function levelFor(years: number): number {
  let [low, high] = [-2, 2];
  while (high - low > 1e-7) {
    const middle = (low + high) / 2;
    if (lifeExpectancy(middle) > lifeExpectancy(0) + years) low = middle;
    else high = middle;
  }
  return low;
}

/** A town of 64 areas and one sex, whose true life expectancy is exactly a line in a covariate plus a spatial error. */
export function slopedTown(
  { personYears, errors, passes, respondents }: Scenario,
  seed: number,
): { study: Study; by: string; observed: number[]; slope: number } {
  const [size, links, random] = [SIDE * SIDE, gridLinks(SIDE), createRandom(seed, 7)];
  const covariate = smoothField(size, links, passes, random);
  const error =
    errors === 'car' ? standardised(carField(size, links, 0.95, random)) : smoothField(size, links, 2, random);
  const levels = covariate.map((value, area) => levelFor(value + error[area]));
  const rates = Float64Array.from(RATES.flatMap((rate) => levels.map((level) => rate * Math.exp(level))));
  const population = Float64Array.from(SHARES.flatMap((share) => levels.map(() => share * personYears)));
  const ids = range(size).map(String);
  const counts = simulateDeaths(
    { areas: ids, sexes: ['all'], ages: AGES, years: [], deaths: population, population },
    rates,
    random,
  );
  const percents = covariate.map((value) => 50 + SPREAD * value);
  const town = { areas: ids.map((id) => ({ id, name: id })), links, counts };
  const slope = 1 / SPREAD;
  if (!respondents)
    return { study: { ...town, covariates: [{ name: 'x', values: percents }] }, by: 'x', observed: percents, slope };
  const yes = percents.map((percent) => randomBinomial.source(random.uniform)(respondents, percent / 100)());
  const covariates = [
    { name: 'yes', values: yes },
    { name: 'asked', values: yes.map(() => respondents) },
  ];
  return {
    study: { ...town, covariates },
    by: 'yes/asked',
    observed: yes.map((count) => (100 * count) / respondents),
    slope,
  };
}

/** With Student's interval for 62 degrees of freedom. */
export function leastSquares(x: number[], y: number[]): { estimate: number; lower: number; upper: number } {
  const [centre, squares] = [mean(x)!, deviation(x)! ** 2 * (x.length - 1)];
  const estimate = sum(x, (value, i) => (value - centre) * y[i]) / squares;
  const left = deviation(y, (value, i) => value - estimate * x[i])! ** 2 * (x.length - 1);
  const margin = 1.999 * Math.sqrt(left / (x.length - 2) / squares);
  return { estimate, lower: estimate - margin, upper: estimate + margin };
}
