import { sampleOf, shareOf } from './cells.ts';
import { GIVEN } from './layer.ts';
import type { Cube } from './melt.ts';

/** Compares areas' figures, to see whether some are the sum of others. */
export interface Sums {
  /** Each area's figures, all added up. */
  sizes: Float64Array;
  /** How far the sizes of `count` areas may be from their total's, through rounding or suppression. */
  leeway: (count: number) => number;
  /** Whether the two groups add up to the same throughout, give or take a share, and too well for chance. */
  agree: (one: readonly number[], other: readonly number[], share?: number) => boolean;
}

export function sumsOf({ areas: { length: count }, layers }: Cube): Sums {
  const all = Object.values(layers);
  const sample = all.flatMap(({ values }) => sampleOf(values as unknown as number[], 2000)).filter(Boolean);
  const isRounded = sample.length > 20 && shareOf(sample, (value) => value % 5 === 0) > 0.9;
  const isHidden = all.some(({ hidden }) => hidden.size > 0);
  const slack = (areas: number): number => (isHidden ? 5 * areas : isRounded ? 6 * Math.sqrt(areas) : 0.01 * areas);
  const sizes = new Float64Array(count);
  for (const { values } of all)
    for (let start = 0; start < values.length; start += count)
      for (let area = 0; area < count; area++) sizes[area] += values[start + area];
  const rows = all.reduce((sum, { values }) => sum + values.length / count, 0);
  return {
    sizes,
    leeway: (areas) => slack(areas) * (isHidden ? rows : Math.sqrt(rows)),
    agree(one, other, share = 0) {
      // Bits of surprise. A count n falls on any one value about once in √n times.
      let evidence = 0;
      for (const { values, states } of all) {
        for (let start = 0; start < values.length; start += count) {
          if (one.some((area) => states[start + area] !== GIVEN)) continue;
          const [whole, parts] = [one, other].map((group) =>
            group.reduce((sum, area) => sum + values[start + area], 0),
          );
          const allowed = slack(Math.max(one.length, other.length)) + share * whole + (share > 0 ? 2 : 0);
          if (Math.abs(whole - parts) > allowed) return false;
          evidence += Math.log2(
            Math.max(1, (share > 0 ? whole / 4 : Math.sqrt(whole)) / (1 + allowed), whole / 8 / (1 + allowed)),
          );
        }
      }
      return evidence >= 6 + 2 * Math.log2(count);
    },
  };
}
