import type { Counts } from './counts.ts';

/** What a column about nursing homes can hold. */
export const homeUnits = ['deaths', 'share', 'percent'] as const;
export type HomeUnit = (typeof homeUnits)[number];

/** How the residents of nursing homes were taken out of the counts, or put back where they came from. */
export interface Residents {
  treatment: 'excluded' | 'previous-address';
  /** The counts with everyone at the address where they died. */
  registered?: Counts;
}

export type HomeCorrection = 'model' | Residents['treatment'];

/** One of the areas that were merged into another. A merged covariate is a mean, which is wrong for a count of deaths. */
export interface MergedPart {
  area: number;
  deaths: number;
  /** In the order of the study's covariates. */
  values: readonly (number | string | null)[];
}
