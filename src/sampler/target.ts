import type { Random } from './random.ts';

/** All that the sampler knows of a model. */
export interface Target {
  readonly dimension: number;
  /** The log density, up to a constant. Overwrites `gradient`. */
  logDensity(position: Float64Array, gradient: Float64Array): number;
  /** A starting point, jittered so that chains start apart. */
  start(random: Random): Float64Array;
  /** A first guess at each coordinate's posterior SD. */
  readonly spread: Float64Array;
}

/** A target, and what is kept of each of its draws: a row for later use, and a row of figures to watch. Neither may be empty. */
export interface Sampled<Layout> {
  target: Target;
  /** Plain data that says how to read the rows. */
  layout: Layout;
  drawSize: number;
  headlineSize: number;
  record(position: Float64Array, draw: Float32Array, headline: Float32Array): void;
}
