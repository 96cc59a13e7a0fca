import { expect, test } from 'vitest';
import { Graph } from '../../src/models/graph.ts';
import { neighbourhood } from '../../src/models/priors/neighbourhood.ts';
import { leroux, properCar, properFields } from '../../src/models/priors/properCar.ts';

const ring = (size) =>
  neighbourhood(
    size,
    Array.from({ length: size }, (_, a) => ({ a, b: (a + 1) % size })),
  );

test('the spatial correlation reaches down to 1 over the least eigenvalue', () => {
  // A ring's scaled adjacency matrix has the eigenvalues cos(2πk / n).
  expect(properCar(ring(6)).least).toBeCloseTo(-1, 2);
  expect(properCar(ring(5)).least).toBeCloseTo(1 / Math.cos((4 * Math.PI) / 5), 2);
});

test.each([
  ['proper CAR', properCar, (gamma, cosine) => 2 - 2 * gamma * cosine],
  ['Leroux', leroux, (gamma, cosine) => gamma * (2 - 2 * cosine) + 1 - gamma],
])('a %s field on a ring has the covariances of the closed form', (_, prior, eigenvalue) => {
  const size = 7;
  const graph = new Graph(100, 1000);
  const { correlation, field } = properFields(graph, prior(ring(size)))();
  const { value } = field();
  for (const logOdds of [-2.33, 0.1, 1.75, 6.1]) {
    // The field is linear in its standard normals, so its covariances are sums over their unit vectors.
    const covariances = new Float64Array(size);
    for (let k = 0; k < size; k++) {
      graph.moveTo(new Float64Array(size + 1).fill(1, k, k + 1).fill(logOdds, size));
      value.forEach((other, i) => (covariances[i] += value[0] * other));
    }
    const angles = Array.from({ length: size }, (_, k) => (2 * Math.PI * k) / size);
    const exact = (i) =>
      angles.reduce((sum, angle) => sum + Math.cos(i * angle) / eigenvalue(correlation.value, Math.cos(angle)), 0) /
      size;
    covariances.forEach((covariance, i) => expect(Math.abs(covariance - exact(i))).toBeLessThan(0.005 * exact(0)));
  }
});
