import type { AgeBands } from './ages.ts';

/** The combinations of risk factors double with each one. */
export const MOST_RISK_FACTORS = 6;

/** Fifths are numbered from 0, the poorest, to this one, with which the others are compared. */
export const RICHEST = 4;
export const FIFTHS = 5;

export interface Person {
  /** A position in the counts' sexes: 0 where they have only one. */
  sex: number;
  /** A position in `Behaviour.ages`. */
  band: number;
  /** The risk factors that they have: bit j is set for `Behaviour.factors[j]`. See `combinationOf`. */
  combination: number;
}

/** Someone who answered the survey of behaviour. What became of them is not known. */
export interface Respondent extends Person {
  /** A position in the study's areas. Null for someone from elsewhere, who informs the Chow–Liu prior alone. */
  area: number | null;
  /** Above 0, on any scale. */
  weight: number;
  /** A position in `MakeUp.groups`, where it is known. */
  group?: number;
}

/** Someone whose risk factors were recorded, and who was then followed for `Behaviour.followUp` years. */
export interface IndividualRecord extends Person {
  /** A position in the study's areas. */
  area: number;
  died: boolean;
}

/** Who lives in each area, by education, origin, or the two crossed. */
export interface MakeUp {
  groups: readonly string[];
  /** Counts or shares, laid out [sex][band][area][group]. Only their ratios within a sex, band and area matter. */
  people: Float64Array;
}

/** What a mediation analysis needs beside a study. It describes individuals, so it is no part of a `Study` and is never saved. */
export interface Behaviour {
  /** The names of one to six yes/no risk factors. */
  factors: readonly string[];
  /** The age groups, such as `[35, 55, 75]`. Each starts where a band of the counts does; younger people are left out. */
  ages: AgeBands;
  respondents: readonly Respondent[];
  records: readonly IndividualRecord[];
  /** The years for which the records were followed. */
  followUp: number;
  makeUp?: MakeUp;
  /** Present where the people are simulated. */
  simulated?: BehaviourTruth;
}

export interface BehaviourTruth {
  /** For each risk factor. */
  oddsRatios: readonly number[];
  /** The share of the poorest fifth's excess that runs through all the risk factors and through each, the sexes together. */
  share: number;
  shares: readonly number[];
}

export function combinationOf(answers: readonly boolean[]): number {
  return answers.reduce((combination, yes, factor) => combination | (Number(yes) << factor), 0);
}

export function hasFactor(combination: number, factor: number): boolean {
  return ((combination >> factor) & 1) === 1;
}

/** In years. A longer one is more likely to be months or days. */
export const LONGEST_FOLLOW_UP = 50;
