import { expect, test } from 'vitest';
import { poissonQuantile } from '../../../src/measures/draws/poissonQuantile.ts';

test.each([
  [0.01, 0, 0],
  [3.7, 1, 8],
  [120, 99, 142],
  [9000, 8815, 9186],
])('a Poisson count with mean %s has the central 95%% that R gives', (mean, lower, upper) => {
  expect([poissonQuantile(0.025, mean), poissonQuantile(0.975, mean)]).toEqual([lower, upper]);
});
