import type { AgeBands } from '../../study/ages.ts';
import type { BehaviourTruth } from '../../study/behaviour.ts';
import type { Sex } from '../../study/counts.ts';
import type { Problem } from '../../study/problem.ts';
import type { Diagnostics } from './checks.ts';
import type { Summary } from './estimates.ts';

export { FIFTHS, RICHEST } from '../../study/behaviour.ts';

/** `combined` is the hierarchical related regression, and `unadjusted` is the same without the risk factors. */
export const mediationModels = ['combined', 'unadjusted', 'individual', 'ecological'] as const;
export type MediationModel = (typeof mediationModels)[number];

/** One model's odds ratios. Each `estimate` is a posterior median. */
export interface OddsRatios {
  /** In the order of `Mediation.factors`. Empty for `unadjusted`. */
  factors: Summary[];
  /** For each sex of the counts, fifths 0 to 3 against the richest. */
  fifths: { sex: Sex; fifth: number; oddsRatio: Summary }[];
  diagnostics: Diagnostics;
}

/** The part of a gradient that runs through some risk factors. */
export interface Pathway {
  /** A position in `Mediation.factors`; null for all of them together. */
  factor: number | null;
  /** On the log odds scale. */
  effect: Summary;
  /** The mediation test: the chance that `effect` is above zero. */
  pPositive: number;
  /** The same effect as Jonker approximates it: the difference in prevalence times the log odds ratio. */
  product: Summary;
  /** `effect` over the total, 1 being all of it; a posterior median. Null where the total's interval includes zero. */
  share: Summary | null;
}

/** One fifth against the richest. */
export interface Gradient {
  sex: Sex;
  fifth: number;
  /** Log odds ratios: the whole difference, and what would be left if behaviour were as in the richest fifth. */
  total: Summary;
  direct: Summary;
  /** All risk factors together, then each alone. The single ones need not add up to the first. */
  pathways: Pathway[];
}

/** What would change in some people, the sexes together, at the ages analysed. */
export interface Change {
  /** Deaths avoided in a year. */
  avoided: Summary;
  /** The same as a share of their deaths, from 0 to 1. */
  fall: Summary;
}

/** `richest`: a risk factor falls to the richest fifth's level for the same sex and age, wherever it is higher. `half`: it halves. */
export const whatIfTargets = ['richest', 'half', 'none'] as const;
export type WhatIfTarget = (typeof whatIfTargets)[number];

export interface WhatIf {
  target: WhatIfTarget;
  /** A position in `Mediation.factors`; null for all of them together. */
  factor: number | null;
  region: Change;
  fifths: Change[];
  /** In the order of the study's areas; null where nobody of these ages lives. */
  areas: (Change | null)[];
}

/** The share of people, from 0 to 1, who have one risk factor. */
export interface Prevalence {
  fifths: Summary[];
  areas: (Summary | null)[];
}

/** Plain data, and aggregates only: it holds no respondent, no record and no area's count of deaths. */
export interface Mediation {
  factors: readonly string[];
  ages: AgeBands;
  /** The covariate that orders the areas, and which end of it is poor. */
  by: string;
  poorest: 'low' | 'high';
  /** `2015-2017`, `2019`, or `all` where the counts have no years. */
  period: string;
  cause?: string;
  /** `not-converged`, if any of the models is, must be said wherever the results are shown. */
  state: 'converged' | 'not-converged';
  simulated: boolean;
  truth?: BehaviourTruth;
  sizes: { respondents: number; records: number; recordDeaths: number; followUp: number; makeUpGroups: number };
  /** In the order of the study's areas. `fifth` is null where nobody of these ages lives. */
  areas: { id: string; name: string; fifth: number | null }[];
  /** The pairs of risk factors that the Chow–Liu tree joins. */
  tree: [number, number][];
  models: Record<MediationModel, OddsRatios>;
  /** For each reported sex (`all` last), fifths 0 to 3. The headline is the last sex's fifth 0. */
  gradients: Gradient[];
  /** For each target in turn: all risk factors together, then each alone. */
  whatIfs: WhatIf[];
  /** For each risk factor. */
  prevalences: Prevalence[];
  /** Warnings about the input, to show with the results. */
  problems: Problem[];
}
