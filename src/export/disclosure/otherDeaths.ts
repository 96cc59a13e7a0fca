import { areaTotals } from '../../analysis/sampling/fit.ts';
import type { Estimates } from '../../measures/results/estimates.ts';
import type { Counts } from '../../study/counts.ts';
import type { OtherDeaths } from './disclosed.ts';

/** For counts of one cause, the deaths from the other causes, if they are known. */
export function otherDeaths(
  { otherCauses, ...counts }: Counts,
  rawBasis: (counts: Counts, estimates: Estimates) => ArrayLike<number>,
): OtherDeaths | undefined {
  if (!otherCauses) return undefined;
  const others = { ...counts, withheld: undefined, ...otherCauses };
  return {
    totals({ sex }) {
      const { deaths } = areaTotals(others, sex);
      return [...deaths, deaths.reduce((total, count) => total + count, 0)];
    },
    rawBasis: (estimates) => rawBasis(others, estimates),
  };
}
