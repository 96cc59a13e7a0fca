import { dot, sum } from '../crude.ts';

/** One way of changing over the periods. */
export interface Course {
  /** Its value in each period, with a weighted mean of 0 and a weighted mean square of 1. */
  values: Float64Array;
  /** The SD of its coefficient in a random walk whose steps have an SD of 1 a year. */
  walkSd: number;
}

/**
 * Courses from which any change can be put together, each orthogonal to the others under the periods' weights. The first is a
 * straight line, and the rest are the principal components of what a random walk adds to one, slowest first.
 */
export function coursesOver(years: readonly number[], periodWeights: Float64Array): Course[] {
  const weights = periodWeights.map((weight) => weight / sum(periodWeights));
  const weighted = (values: Float64Array): Float64Array => values.map((value, t) => value * weights[t]);
  const found: Float64Array[] = [weights.map(() => 1)];
  const apart = (values: Float64Array): Float64Array => {
    let rest = values;
    for (const known of [...found, ...found]) {
      const along = dot(weighted(known), rest);
      rest = rest.map((value, t) => value - along * known[t]);
    }
    const size = Math.sqrt(dot(weighted(rest), rest));
    return rest.map((value) => value / size);
  };
  const covariances = years.map((one) => years.map((other) => Math.min(one, other) - years[0]));
  const walked = (values: Float64Array): Float64Array =>
    Float64Array.from(covariances, (row) => dot(row, weighted(values)));

  found.push(apart(Float64Array.from(years, (year) => year - years[0])));
  while (found.length < years.length) {
    let values = apart(weights.map((_, t) => 1 / (t + 1) + ((t * t) % 7)));
    for (let round = 0; round < 30; round++) values = apart(walked(values));
    found.push(values);
  }
  return found.slice(1).map((values) => ({ values, walkSd: Math.sqrt(dot(weighted(values), walked(values))) }));
}

/** The number of years in which the straight line rises by 1. */
export function yearsInUnit(years: readonly number[], [{ values }]: readonly Course[]): number {
  return (years[1] - years[0]) / (values[1] - values[0]);
}
