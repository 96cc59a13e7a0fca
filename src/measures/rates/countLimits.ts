import { cube } from '../../lifetable/cube.ts';
import { NORMAL_95 } from '../../lifetable/rawTable.ts';
import type { Summary } from '../results/estimates.ts';

/** Under this many deaths, Byar's limits give way to exact ones, and a standardised rate is unreliable. */
export const FEW_DEATHS = 10;

/** Byar's approximation to the limits of a Poisson count. */
export function byarLimits(count: number, z = NORMAL_95): [number, number] {
  const limit = (n: number, side: number): number => n * cube(1 - 1 / (9 * n) + (side * z) / (3 * Math.sqrt(n)));
  return [limit(count, -1), limit(count + 1, 1)];
}

/** The Poisson mean at which a count of `most` or fewer has this chance. */
function meanGiving(chance: number, most: number): number {
  let [low, high] = [0, 4 * FEW_DEATHS];
  while (high - low > 1e-12) {
    const mean = (low + high) / 2;
    let total = 0;
    for (let k = 0, term = Math.exp(-mean); k <= most; term *= mean / ++k) total += term;
    [low, high] = total > chance ? [mean, high] : [low, mean];
  }
  return low;
}

/** The 95% limits of a count. One that stands in for a suppressed count may not be whole, and gets the wider limits. */
export function countLimits(count: number): [number, number] {
  if (count >= FEW_DEATHS) return byarLimits(count);
  return [meanGiving(0.975, Math.floor(count) - 1), meanGiving(0.025, Math.ceil(count))];
}

/**
 * Dobson's limits for a weighted sum of counts that total `deaths`. They are undefined with no deaths, when the upper
 * limit is Fay and Feuer's, from the most that one death could add.
 */
export function dobsonSummary(estimate: number, variance: number, deaths: number, largestWeight: number): Summary {
  const scale = deaths > 0 ? Math.sqrt(variance / deaths) : largestWeight;
  const [lower, upper] = countLimits(deaths).map((limit) => Math.max(0, estimate + scale * (limit - deaths)));
  return { estimate, sd: Math.sqrt(variance), lower, upper };
}
