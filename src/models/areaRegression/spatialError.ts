import { exp } from '../../kernels/maths.ts';
import { SparseCholesky } from '../../sampler/sparseCholesky.ts';
import type { Link } from '../../study/study.ts';
import { neighbourhood, type Neighbourhood } from '../priors/neighbourhood.ts';

/**
 * γ takes even steps in −log(1 − γ), all equally likely beforehand. Most of what it does happens close to 1, and a prior
 * that is uniform in γ itself gives that so little weight that intervals for a slope come out too narrow.
 */
const KNOTS = 45;
const STEP = 0.2;

export interface Knot {
  correlation: number;
  /** Of D − γW. */
  logDeterminant: number;
}

/** A proper CAR error, with precision (D − γW) / σ². The map may be in pieces: an area alone counts 1 in D. */
export class SpatialError {
  readonly map: Neighbourhood;
  /** D's diagonal. */
  readonly degrees: Float64Array;
  readonly knots: readonly Knot[];

  constructor(size: number, links: readonly Pick<Link, 'a' | 'b'>[]) {
    this.map = neighbourhood(size, links);
    this.degrees = Float64Array.from(this.map.pattern.adjacency, ({ length }) => Math.max(1, length));
    this.knots = Array.from({ length: KNOTS }, (_, knot) => {
      const correlation = 1 - exp(-(knot + 0.5) * STEP);
      return { correlation, logDeterminant: this.factor(correlation, 1).logDeterminant };
    });
  }

  /** The Cholesky factor of (D − γW) / variance + diag(added). */
  factor(correlation: number, variance: number, added?: Float64Array): SparseCholesky {
    const { pattern } = this.map;
    const diagonal = this.degrees.map(
      (degree, i) => (degree - correlation * pattern.adjacency[i].length) / variance + (added?.[i] ?? 0),
    );
    return new SparseCholesky(pattern, correlation / variance, diagonal);
  }

  /** W × values. */
  neighbourSums(values: Float64Array): Float64Array {
    const { ends } = this.map;
    const sums = new Float64Array(values.length);
    for (let end = 0; end < ends.length; end++) sums[ends[end]] += values[ends[end ^ 1]];
    return sums;
  }
}
