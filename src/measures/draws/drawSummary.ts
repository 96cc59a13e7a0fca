import { quantile } from '../../sampler/convergence.ts';
import { sortedOrder } from '../../sampler/sorting.ts';
import type { Summary } from '../results/estimates.ts';

/** The mean, SD and central 95% of some draws, where nothing need be known of how the chains mixed. */
export function summaryOf(draws: Float32Array): Summary {
  const order = sortedOrder(draws);
  const estimate = draws.reduce((sum, value) => sum + value, 0) / draws.length;
  const squares = draws.reduce((sum, value) => sum + (value - estimate) ** 2, 0);
  const [lower, upper] = [0.025, 0.975].map((share) => quantile(draws, order, share));
  return { estimate, sd: Math.sqrt(squares / (draws.length - 1)), lower, upper };
}

/** The same with the median for its estimate, as suits a ratio, which is skewed. */
export function medianSummary(draws: Float32Array): Summary {
  return { ...summaryOf(draws), estimate: quantile(draws, sortedOrder(draws), 0.5) };
}

/** The share of draws of which something holds. */
export function shareOf(draws: Float32Array, holds: (value: number, draw: number) => boolean): number {
  return draws.reduce((count, value, draw) => count + (holds(value, draw) ? 1 : 0), 0) / draws.length;
}
