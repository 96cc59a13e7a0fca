import type { Estimates } from '../results/estimates.ts';

/** The positions of the areas that the correction for nursing homes brings among the worst k by their estimates, and takes out. */
export function worstMoves(corrected: Estimates, plain: Estimates): Record<'enters' | 'leaves' | 'stays', number[]> {
  const [after, before] = [corrected, plain].map(({ areas }) =>
    [...areas.keys()]
      .filter((area) => (areas[area].smoothed?.rank ?? Infinity) <= corrected.worst)
      .sort((a, b) => areas[a].smoothed!.rank - areas[b].smoothed!.rank),
  );
  return {
    enters: after.filter((area) => !before.includes(area)),
    leaves: before.filter((area) => !after.includes(area)),
    stays: after.filter((area) => before.includes(area)),
  };
}
