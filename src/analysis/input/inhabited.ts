import { reportedSexes, type Counts, type Sex } from '../../study/counts.ts';
import { areaTotals } from '../sampling/fit.ts';

/** The positions of the areas where anybody of this sex lives. */
export function inhabitedAreas(counts: Counts, sex: Sex = 'all'): number[] {
  const { population } = areaTotals(counts, sex);
  return [...population.keys()].filter((area) => population[area] > 0);
}

/** The reported sexes of which there is anybody. */
export function inhabitedSexes(counts: Counts): Sex[] {
  return reportedSexes(counts).filter((sex) => inhabitedAreas(counts, sex).length > 0);
}
