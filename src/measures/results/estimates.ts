import type { RawFailure, RawMethod } from '../../lifetable/rawTable.ts';
import type { Sex } from '../../study/counts.ts';
import type { HomeCorrection } from '../../study/residents.ts';
import type { ReportingRule } from '../reportingRule.ts';

/** A posterior mean and SD, with the bounds of the central 95%. For a raw figure, `sd` is the standard error. */
export interface Summary {
  estimate: number;
  sd: number;
  lower: number;
  upper: number;
}

export interface Smoothed extends Summary {
  /** The order of the estimates, 1 being worst. */
  rank: number;
  rankLower: number;
  rankUpper: number;
  /** The share of draws in which the area is among the worst k. */
  pWorst: number;
  /** The share of draws in which the area is worse off than the region. */
  pWorseThanRegion: number;
  /** Bulk effective sample size. It and `rhat` are NaN for a figure that was not sampled. */
  ess: number;
  rhat: number;
}

/** Each has a sentence in the catalogue, under `flag`. */
export type Flag =
  | RawFailure
  | 'no-population'
  | 'withheld'
  | 'imprecise'
  | 'small-population'
  | 'few-respondents'
  | 'suppressed-counts'
  | 'counts-hidden'
  | 'own-data-worse'
  | 'own-data-better'
  | 'counts-removed'
  | 'not-converged'
  | 'simulated';

/** Where an area's estimate comes from. */
export type EstimateMethod = 'bayesian' | 'adjusted-chiang';

export interface AreaEstimate {
  id: string;
  name: string;
  /** The name of its group, where the study has groups. */
  group?: string;
  personYears: number;
  /** NaN where `Estimates.countsRemoved`. */
  deaths: number;
  /** For a measure that rests on the survey. With weights, the effective sample size. */
  respondents?: number;
  /** Under the model `hybrid`, where anybody lives. Every other model's estimates are Bayesian. */
  method?: EstimateMethod;
  /** Null where nobody lives, and where the reporting rule withholds it. */
  smoothed: Smoothed | null;
  /** Null where `smoothed` is, or where the raw life table ends before the measure's age. */
  raw: Summary | null;
  /** The value that the deaths were simulated from, in a simulated study. */
  truth?: number;
  flags: Flag[];
}

/** One measure, for one sex and period. Plain data, so it can cross from a worker to the page. */
export interface Estimates {
  /** Such as `le0`, `le65`, `asr` or `asr:0-74:who`. */
  measure: string;
  /** What the deaths are from, where they are not from all causes. */
  cause?: string;
  higherIsWorse: boolean;
  /** The age at which the measure starts. */
  fromAge: number;
  sex: Sex;
  /** `2015-2017`, `2019`, or `all` where the counts have no years. */
  period: string;
  /** The k of P(worst-k): the number asked for, or the number of ranked areas if that is less. */
  worst: number;
  /** `running` estimates rest on the draws so far. `not-converged` must be said wherever they are shown. */
  state: 'running' | 'converged' | 'not-converged';
  simulated: boolean;
  /** How the figures allow for nursing homes. Under `model` the raw ones do not. Say so wherever they are shown. */
  nursingHomes?: HomeCorrection;
  /** From a project saved without counts: all `deaths` are NaN and every `raw` is null. Say so in their place. */
  countsRemoved?: true;
  /** The method of the raw life tables, where one was asked for. */
  rawMethod?: RawMethod;
  /** The reporting rule in force, with the one limit that bears on this measure. */
  rule?: ReportingRule;
  /** Under the model `hybrid`, for a life expectancy: the people above which an area gets adjusted Chiang. */
  hybridLimit?: number;
  region: { smoothed: Summary; raw: Summary | null; personYears: number; deaths: number };
  /** In the order of the study's areas. */
  areas: AreaEstimate[];
}

/** Death rates in one age band, for each person-year. */
export interface BandRates {
  band: number;
  deaths: number;
  personYears: number;
  /** Null where the band is empty. */
  raw: number | null;
  smoothed: Summary;
  /** The region's smoothed rate. */
  region: number;
}

/** What the Area panel shows beyond the area's row. */
export interface AreaDetail {
  /** The area's position in the study. */
  area: number;
  /** Every draw of the area's measure, and of the region's. */
  draws: Float32Array;
  regionDraws: Float32Array;
  /** The chance of each rank, starting at rank 1. */
  rankChances: Float64Array;
  /** For each area of the study, the chance that this one is worse off than it. NaN where nobody lives. */
  pWorseThan: Float64Array;
  /** Empty where the model gives no rates by age. */
  rates: BandRates[];
}
