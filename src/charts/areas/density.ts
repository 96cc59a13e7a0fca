import { deviation, extent, range } from 'd3';

const POINTS = 96;

/** A smooth outline of some draws, as [value, density] pairs: a normal kernel on binned draws. */
export function density(draws: Float32Array): [number, number][] {
  const [least = 0, most = 0] = extent(draws);
  const bandwidth = 1.2 * (deviation(draws) || 0.01) * draws.length ** -0.2;
  const start = least - 3 * bandwidth;
  const step = (most - least + 6 * bandwidth) / (POINTS - 1);
  const shares = new Float64Array(POINTS);
  for (const draw of draws) shares[Math.round((draw - start) / step)] += 1 / draws.length;
  const kernel = range(POINTS).map((distance) => Math.exp(-0.5 * ((distance * step) / bandwidth) ** 2));
  const total = step * (2 * kernel.reduce((sum, weight) => sum + weight) - 1);
  return range(POINTS).map((point) => [
    start + point * step,
    shares.reduce((sum, share, bin) => sum + share * kernel[Math.abs(bin - point)], 0) / total,
  ]);
}
