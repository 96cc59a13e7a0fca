import { randomGamma } from 'd3';
import { exp, log } from '../../kernels/maths.ts';
import type { Random } from '../../sampler/random.ts';
import { dot, sum } from '../crude.ts';
import { NormalEquations } from './normalEquations.ts';
import type { SpatialError } from './spatialError.ts';

/**
 * The regression y = Xβ + a proper CAR error, for values known exactly, with flat priors for β and log σ. Both integrate
 * out, so each call is an independent draw of β. `fixed` are the columns that every call shares. A call gives any
 * others, and then y.
 */
export function exactRegression(
  error: SpatialError,
  fixed: readonly Float64Array[],
  random: Random,
): (varying: readonly Float64Array[]) => Float64Array {
  /** For each column from `first` on, its products with those up to itself, through D and through W. */
  const products = (columns: readonly Float64Array[], first: number): { own: number; beside: number }[][] =>
    columns.slice(first).map((column, k) => {
      const [own, beside] = [column.map((value, i) => value * error.degrees[i]), error.neighbourSums(column)];
      return columns.slice(0, first + k + 1).map((other) => ({ own: dot(other, own), beside: dot(other, beside) }));
    });
  const shared = products(fixed, 0);
  const gamma = randomGamma.source(random.uniform);

  return (varying) => {
    const rows = [...shared, ...products([...fixed, ...varying], fixed.length)];
    const terms = rows.length - 1;
    const freedom = error.degrees.length - terms;
    const fits = error.knots.map(
      ({ correlation }) =>
        new NormalEquations(terms, (row, column) => rows[row][column].own - correlation * rows[row][column].beside),
    );
    const logs = error.knots.map(
      ({ logDeterminant }, knot) =>
        (logDeterminant - fits[knot].logDeterminant - freedom * log(fits[knot].residualSquares)) / 2,
    );
    const most = Math.max(...logs);
    const weights = logs.map((value) => exp(value - most));
    let left = random.uniform() * sum(weights);
    const fit = fits.at(weights.findIndex((weight) => (left -= weight) <= 0))!;
    return fit.draw(Math.sqrt(fit.residualSquares / gamma(freedom / 2, 2)()), random);
  };
}
