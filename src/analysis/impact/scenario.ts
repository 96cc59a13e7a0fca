import type { Sex } from '../../study/counts.ts';

export const MOST_CAUSES = 6;
export const OLDEST_AGE = 130;
const LONGEST_HORIZON = 300;

/** The least and the most that each number of a scenario may be. */
export const RANGES = {
  relativeRisk: [0.001, 100],
  coefficient: [0.001, 100],
  riskLimits: [0.001, 100],
  exposureChange: [-1e6, 1e6],
  exposureTarget: [-1e6, 1e6],
  per: [1e-6, 1e6],
  fromAge: [0, OLDEST_AGE],
  toAge: [0, OLDEST_AGE],
  lastAge: [1, OLDEST_AGE],
  lag: [1, 100],
  duration: [1, LONGEST_HORIZON],
  horizon: [1, LONGEST_HORIZON],
  discountPercent: [0, 20],
  startYear: [0, 9999],
} as const;

interface AgeSpan {
  fromAge?: number;
  toAge?: number;
}

/** A change in mortality, and how to follow it. */
export interface Scenario extends AgeSpan {
  relativeRisk?: number;
  /** The covariate that holds each area's relative risk. */
  riskColumn?: string;
  /** The relative risk for a rise in exposure of `per`. */
  coefficient?: number;
  per?: number;
  /** The 95% limits of `relativeRisk` or `coefficient`. */
  riskLimits?: [number, number];
  exposureChange?: number;
  /** The covariate that holds each area's change in exposure; or its level, if there is a target to come down to. */
  exposureColumn?: string;
  exposureTarget?: number;
  /** With an exposure, each cause's relative risk is its coefficient. */
  causes?: { name: string; relativeRisk: number; shares: (AgeSpan & { sex?: Sex; share: number })[] }[];
  /** The areas take the region's death rates. */
  reachRegion?: boolean;
  /** Further impact factors, which have no lag. */
  factors?: (AgeSpan & { fromYear?: number; toYear?: number; factor: number })[];
  /** The identifiers of the areas that change; all of them if absent. */
  onlyAreas?: string[];
  lag?: 'none' | 'epa' | number;
  /** The years that the change lasts; for good if absent. */
  duration?: number;
  births?: boolean;
  horizon?: number;
  lastAge?: number;
  discountPercent?: number;
  /** The year after the counts end, if absent; or 1, if they have no years. */
  startYear?: number;
}

/** IOMLIFET's habits. */
export const SCENARIO_DEFAULTS = {
  per: 10,
  lag: 'none',
  births: true,
  horizon: 120,
  lastAge: 105,
  discountPercent: 0,
} as const;

export function hasExposure({ exposureChange, exposureColumn }: Scenario): boolean {
  return exposureChange !== undefined || exposureColumn !== undefined;
}
