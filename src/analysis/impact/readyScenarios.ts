import type { Scenario } from './scenario.ts';

/** Saved projects hold these names. */
export const READY_NAMES = ['shortlist', 'lower', 'air'] as const;

export type ReadyName = (typeof READY_NAMES)[number];

export const readyScenarios: Record<ReadyName, Scenario> = {
  shortlist: { reachRegion: true },
  lower: { relativeRisk: 0.9, fromAge: 30 },
  // Fine particles, in µg/m³. The risk is that of the Swiss example that the method is checked against.
  air: { exposureChange: -5, coefficient: 1.118, riskLimits: [1.06, 1.179], per: 10, fromAge: 30, lag: 'epa' },
};
