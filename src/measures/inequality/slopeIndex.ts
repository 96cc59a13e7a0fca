/** The straight line through groups in order, from the very bottom of the population (0) to the very top (1). */
export interface SlopeIndex {
  /** The line's value at the bottom. */
  intercept: number;
  /** The slope index of inequality: the line's value at the top less that at the bottom. */
  slope: number;
  /** The relative index of inequality: the value at the top over that at the bottom. NaN unless both are positive. */
  relative: number;
}

/**
 * Regresses the groups' values, weighted by population, on the share of the population that lies below each group's
 * middle. The groups come in order, the bottom first. These are Public Health England's definitions.
 */
export function slopeIndex(values: ArrayLike<number>, populations: ArrayLike<number>): SlopeIndex {
  let total = 0;
  for (let group = 0; group < values.length; group++) total += populations[group];
  let [below, mean, covariance, variance] = [0, 0, 0, 0];
  for (let group = 0; group < values.length; group++) {
    const share = populations[group] / total;
    if (share === 0) continue;
    // Weighted by population, the middles always average one half.
    const offset = below + share / 2 - 0.5;
    mean += share * values[group];
    covariance += share * offset * values[group];
    variance += share * offset ** 2;
    below += share;
  }
  const slope = covariance / variance;
  const [bottom, top] = [mean - slope / 2, mean + slope / 2];
  return { intercept: bottom, slope, relative: bottom > 0 && top > 0 ? top / bottom : NaN };
}
