import type { Sex } from '../../study/counts.ts';
import type { Estimates, Smoothed, Summary } from './estimates.ts';

/** `worst`: the chance of being among the worst k. `margin`: of being a margin worse than the region. `gain`: years to gain. */
export type ShortlistRule = 'worst' | 'margin' | 'gain';

export interface ShortlistOptions {
  rule?: ShortlistRule;
  /** For the `margin` rule, in the measure's unit. The default is 2. */
  margin?: number;
  /** The number of areas to choose, where there is no budget. The default is the query's `worst`. */
  size?: number;
  /** The most people that the list may cover or, with `cost`, the most that it may cost. */
  budget?: number;
  /** The covariate that holds each area's cost. */
  cost?: string;
  /** Identifiers of areas that must be on the list, and that must not. */
  pin?: string[];
  drop?: string[];
  /** How sure to be of including all the worst k. The default is 0.9. */
  confidence?: number;
}

/** What a result is about. */
export interface Subject extends Pick<
  Estimates,
  'measure' | 'cause' | 'higherIsWorse' | 'fromAge' | 'period' | 'state' | 'simulated' | 'nursingHomes'
> {
  sex: Sex;
}

export interface ShortlistArea {
  id: string;
  name: string;
  /** Its position in the study. */
  area: number;
  chosen: boolean;
  /** Whether being on the list, or off it, is beyond much doubt. `over-budget` was next in turn but did not fit. */
  standing: 'clear' | 'toss-up' | 'pinned' | 'dropped' | 'over-budget';
  /** The chance that the rule speaks of. For `gain`, the chance that there is any. */
  chance: number;
  pWorst: number;
  /** Present where the reporting rule flags its estimate. A withheld area is on no list. */
  imprecise?: true;
  /** The chance that it would be on the list if the true rates were known. */
  pBelongs: number;
  /** Null where there are no raw figures. */
  rawChosen: boolean | null;
  /** Whether it is one of the `sureSize` areas. */
  inSureList: boolean;
  estimate: Summary;
  /** Years of life in each year, if it had the region's death rates. */
  gain: Summary;
  people: number;
  cost?: number;
}

export interface Shortlist extends Subject {
  /** Present where there is no life expectancy: every gain is then in deaths a year, not in years of life. */
  gainInDeaths?: true;
  rule: ShortlistRule;
  worst: number;
  margin: number;
  budget?: number;
  /** The inhabited areas: those chosen and then the rest, each in the rule's order. */
  areas: ShortlistArea[];
  /** How many of the true worst k the list holds. */
  held: Summary;
  gain: Summary;
  people: number;
  cost?: number;
  /** The same for the list that raw figures would give, with no pins or drops. Null where there are none. */
  raw: { held: Summary; gain: Summary } | null;
  /** This list less the one with no pins or drops. Null where there are none. */
  change: { held: Summary; gain: Summary } | null;
  confidence: number;
  /** How many areas, likeliest first, hold all the worst k with that confidence. */
  sureSize: number;
  /** The counts do not say how many years they cover, so people and gains take them for one. */
  oneYearAssumed: boolean;
}

/** Some areas, by their identifiers. */
export interface Zone {
  name: string;
  areas: string[];
}

export interface ZoneEstimate extends Zone {
  personYears: number;
  /** Its ranks are among the zones. Null where nobody lives. */
  smoothed: Omit<Smoothed, 'pWorst'> | null;
  /** The zone less the region. */
  difference: Summary | null;
  /** What the reporting rule makes of it. A withheld zone has no figures. */
  flag?: 'withheld' | 'imprecise';
}

export interface Zones extends Subject {
  region: Summary;
  zones: ZoneEstimate[];
}

/** A − B, or a part of it, and the chance that it is below zero. */
export interface Difference extends Summary {
  pLower: number;
}

export interface Comparison extends Subject {
  a: Summary & { name: string };
  b: Summary & { name: string };
  difference: Difference;
  /** The names of the sides that the reporting rule flags. */
  imprecise?: string[];
  /** The part that comes from the death rates in each age band. */
  ages: (Difference & { age: string })[];
  /** The part that comes from the health of the living, for a measure that rests on a survey. */
  health?: Difference;
}
