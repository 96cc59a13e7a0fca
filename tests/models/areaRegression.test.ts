import { deviation, mean, range } from 'd3';
import { expect, test } from 'vitest';
import { exactRegression } from '../../src/models/areaRegression/exactValues.ts';
import { noisyRegression } from '../../src/models/areaRegression/noisyValues.ts';
import { SpatialError } from '../../src/models/areaRegression/spatialError.ts';
import { createRandom } from '../../src/sampler/random.ts';
import { smoothField } from '../../src/simulation/field.ts';
import { carField, gridLinks, leastSquares } from '../slopedTown.ts';

const ones = (size: number): Float64Array => new Float64Array(size).fill(1);

test('with no neighbours it is least squares, on the first of Anscombe’s quartet', () => {
  const x = Float64Array.of(10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5);
  const y = Float64Array.of(8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68);
  const draw = exactRegression(new SpatialError(11, []), [ones(11), x], createRandom(1));
  const slopes = range(3000).map(() => draw([y])[1]);
  expect(mean(slopes)).toBeCloseTo(0.5, 2);
  // The standard error is 0.1179, and Student's t with 9 degrees of freedom has variance 9/7.
  expect(deviation(slopes)).toBeCloseTo(0.1179 * Math.sqrt(9 / 7), 2);
});

test('under spatially correlated errors its intervals cover the slope, and those of least squares do not', () => {
  const [links, random] = [gridLinks(8), createRandom(2)];
  const error = new SpatialError(64, links);
  const covered = range(1000).map(() => {
    const x = smoothField(64, links, 3, random);
    const y = carField(64, links, 0.95, random).map((value, i) => value + 2 * x[i]);
    const draw = exactRegression(error, [ones(64), Float64Array.from(x)], random);
    // The least and the greatest of 39 draws leave 95% between them.
    const above = range(39).filter(() => draw([Float64Array.from(y)])[1] > 2).length;
    const { lower, upper } = leastSquares(x, y);
    return [above >= 1 && above <= 38, lower <= 2 && upper >= 2].map(Number);
  });
  const [ours, plain] = [0, 1].map((k) => mean(covered, (pair) => pair[k]));
  expect(ours).toBeGreaterThanOrEqual(0.92);
  expect(ours).toBeLessThanOrEqual(0.98);
  expect(plain).toBeLessThan(0.85);
});

test('an estimate counts by its own variance, and an area without one not at all', () => {
  const random = createRandom(3);
  const x = Float64Array.from(range(36), () => random.normal());
  const variances = x.map((_, i) => [0.01, 400, Infinity][i % 3]);
  const values = x.map((value, i) => (i % 3 === 2 ? 1e3 : 1 + 3 * value + Math.sqrt(variances[i]) * random.normal()));
  const [next, columns] = [
    noisyRegression(new SpatialError(36, gridLinks(6)), { values, variances }, random),
    [ones(36), x],
  ];
  const draws = range(300).map(() => next(columns));
  expect(Math.abs(mean(draws, ({ coefficients }) => coefficients[1])! - 3)).toBeLessThan(0.15);
  expect(Math.abs(mean(draws, ({ smoothed }) => smoothed().drawn[2])! - (1 + 3 * x[2]))).toBeLessThan(0.3);
});
