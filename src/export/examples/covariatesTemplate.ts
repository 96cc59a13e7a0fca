import type { Area } from '../../study/study.ts';
import { csv } from '../csv/csv.ts';

/** A table of the study's own areas, with an empty column to fill in. */
export function covariatesTemplate(areas: readonly Area[]): string {
  return csv<Area>({ area: ({ id }) => id, name: ({ name }) => name, income_index: () => null }, areas);
}
