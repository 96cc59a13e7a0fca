import type { AreaEstimate } from '../../../measures/results/estimates.ts';
import type { Link } from '../../../study/study.ts';

export interface Neighbour {
  /** Its position in the study. */
  area: number;
  added: boolean;
}

/** The neighbours of the area at this position, worst off first. */
export function neighboursOf(position: number, links: readonly Link[], areas: readonly AreaEstimate[]): Neighbour[] {
  const rank = ({ area }: Neighbour): number => areas[area].smoothed?.rank ?? areas.length + 1;
  return links
    .filter(({ a, b }) => a === position || b === position)
    .map(({ a, b, kind }) => ({ area: a === position ? b : a, added: kind === 'added' }))
    .sort((first, second) => rank(first) - rank(second));
}
