import { log } from '../../kernels/maths.ts';
import type { Random } from '../../sampler/random.ts';

/** A column that keeps less than this share of its sum of squares, after those before it, is one of their combinations. */
const COLLINEAR = 1e-9;

/**
 * Generalised least squares under flat priors, from the products c′Σ⁻¹c of the design's columns and, last, the response.
 * Only `product(row, column)` with column ≤ row is asked for.
 */
export class NormalEquations {
  /** The first column of the design that the earlier ones determine, or −1. */
  readonly collinear: number = -1;
  /** Of X′Σ⁻¹X. */
  readonly logDeterminant: number = 0;
  readonly residualSquares: number = 0;

  private readonly terms: number;
  /** The Cholesky factor of all the products, by rows. */
  private readonly factor: Float64Array;

  constructor(terms: number, product: (row: number, column: number) => number) {
    const size = terms + 1;
    const factor = new Float64Array(size * size);
    for (let row = 0; row < size; row++) {
      for (let column = 0; column <= row; column++) {
        const whole = product(row, column);
        let rest = whole;
        for (let k = 0; k < column; k++) rest -= factor[row * size + k] * factor[column * size + k];
        if (column < row) factor[row * size + column] = rest / factor[column * size + column];
        else if (row === terms) this.residualSquares = Math.max(rest, Number.MIN_VALUE);
        else {
          if (this.collinear < 0 && !(rest > COLLINEAR * whole)) this.collinear = row;
          factor[row * size + row] = Math.sqrt(rest);
          this.logDeterminant += log(rest);
        }
      }
    }
    this.terms = terms;
    this.factor = factor;
  }

  /** A draw of the coefficients, where the errors' covariance is `scale`² Σ. */
  draw(scale: number, random: Random): Float64Array {
    const { terms, factor } = this;
    const size = terms + 1;
    const coefficients = new Float64Array(terms);
    for (let row = terms - 1; row >= 0; row--) {
      let value = factor[terms * size + row] + scale * random.normal();
      for (let k = row + 1; k < terms; k++) value -= factor[k * size + row] * coefficients[k];
      coefficients[row] = value / factor[row * size + row];
    }
    return coefficients;
  }
}

/** Σ coefficient × column. */
export function fittedValues(columns: readonly Float64Array[], coefficients: ArrayLike<number>): Float64Array {
  const fitted = new Float64Array(columns[0].length);
  columns.forEach((column, k) => {
    for (let i = 0; i < fitted.length; i++) fitted[i] += coefficients[k] * column[i];
  });
  return fitted;
}
