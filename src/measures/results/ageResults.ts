import type { AgeBands } from '../../study/ages.ts';
import type { Estimates } from './estimates.ts';

/** A posterior mean and its 95% interval. */
export interface Interval<Value = number> {
  estimate: Value;
  lower: Value;
  upper: Value;
}

/**
 * Death rates for each person-year in one band, or in a group of bands weighted as in the region's population.
 * Each array has a value for every area, and NaN where nobody lives.
 */
export interface AgeGroupRates {
  /** Such as `45-64`. */
  label: string;
  region: number;
  rate: Interval<Float64Array>;
  /** The area's rate over the region's. */
  ratio: Interval<Float64Array>;
  pAboveRegion: Float64Array;
  /** NaN too where a band has no person-years, or the counts were removed. */
  raw: Float64Array;
  deaths: Float64Array;
  personYears: Float64Array;
  /** The areas whose deaths here include suppressed ones. */
  suppressed: number[];
}

/** Log rate = overall mean + age + place + interaction, over the inhabited areas. */
export interface VariationSplit {
  /** Shares of the variance of the log rates. They sum to 1. */
  shares: Record<'age' | 'place' | 'interaction', Interval>;
  /** The interaction's share of place and interaction together: of all that differs between areas. */
  betweenAreas: Interval;
  /** For each area, as a ratio to the typical area. */
  place: Interval<Float64Array>;
  /** For each band and then each area, as a ratio to what age and place alone would give. */
  interaction: Float64Array[];
}

export interface AgePatterns extends Pick<Estimates, 'sex' | 'period' | 'simulated' | 'nursingHomes'> {
  converged: boolean;
  cause?: string;
  /** `flag` is what the reporting rule makes of the area's headline figure. A withheld area's rates are NaN. */
  areas: { id: string; name: string; flag?: 'withheld' | 'imprecise' }[];
  ages: AgeBands;
  /** How many draws the figures rest on. */
  draws: number;
  bands: AgeGroupRates[];
  groups: AgeGroupRates[];
  split: VariationSplit;
}

export interface ScoredModel {
  model: string;
  converged: boolean;
  dic: number;
  dicParameters: number;
  waic: number;
  waicParameters: number;
}

/** `needed` if both scores clearly favour the interaction, `unclear` if one does, and `unsettled` if a fit did not converge. */
export type InteractionVerdict = 'needed' | 'unclear' | 'not-found' | 'unsettled';

export interface InteractionTest {
  withInteraction: ScoredModel;
  withoutInteraction: ScoredModel;
  /** The score without the interaction less the score with it, so that a positive gain favours the interaction. */
  dicGain: number;
  waicGain: number;
  waicGainSe: number;
  verdict: InteractionVerdict;
}
