import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';

/** By summing for a small mean, and by Cornish and Fisher's expansion for a large one. */
export function poissonQuantile(share: number, mean: number): number {
  if (mean > 500) {
    const z = normalQuantile(share, 0, 1);
    return Math.ceil(mean + z * Math.sqrt(mean) + (z * z - 1) / 6 - 0.5);
  }
  let count = 0;
  for (let term = Math.exp(-mean), total = term; total < share; total += term) term *= mean / ++count;
  return count;
}
