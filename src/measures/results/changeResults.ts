import type { Flag, Summary } from './estimates.ts';
import type { Subject } from './priorityResults.ts';

/** A figure in two periods. `change` is the later less the earlier, whichever way is better. */
export interface Movement {
  before: Summary;
  after: Summary;
  change: Summary;
  /** The share of draws in which it moved the better way. For a gap, that is towards zero. */
  pImproved: number;
}

/** A movement beside another's: an area's beside the region's, or a group's beside that of the rest. */
export interface RelativeMovement extends Movement {
  /** Its change less the other's. */
  beyond: Summary;
  pImprovedMore: number;
}

export interface AreaChange {
  id: string;
  name: string;
  /** Null where either period has no estimate. */
  movement: RelativeMovement | null;
  /** The change that the deaths were simulated from, in a simulated study. */
  truth?: number;
  /** Those of either period. */
  flags: Flag[];
}

/** How each area and the region changed. `period` runs from the start of `from` to the end of `to`. */
export interface AreaChanges extends Subject {
  from: string;
  to: string;
  region: Movement;
  /** In the order of the study's areas. */
  areas: AreaChange[];
}

export interface TrendPoint {
  period: string;
  /** The middle of the period. */
  year: number;
  smoothed: Summary | null;
  raw?: Summary | null;
  truth?: number;
}

export interface GroupChange {
  name: string;
  areas: string[];
  movement: RelativeMovement;
  rest: Movement;
  /** The period in which most of its areas were among the worst off, if there is one. Regression to the mean then applies. */
  worstIn?: 'from' | 'to';
  /** It, or the rest, fails the reporting rule in one of the two periods. */
  imprecise?: true;
  trend: TrendPoint[];
  restTrend: TrendPoint[];
}

export interface GapChange extends Movement {
  trend: TrendPoint[];
}

export interface Change extends AreaChanges {
  /** The region in every period that was fitted. */
  trend: TrendPoint[];
  /** Between the best-off and worst-off tenth of the population, as they are in each period. Null where areas cannot be pooled. */
  gap: GapChange | null;
  /** `adjusted` says whether the covariate was in the model. */
  slopeIndex: (GapChange & { by: string; adjusted: boolean }) | null;
  groups: GroupChange[];
  /** The names of the groups that the reporting rule has taken out of `groups`. */
  withheld: string[];
}
