import type { LifeTableRow, RawFailure, RawMethod } from '../../lifetable/rawTable.ts';
import type { Estimates, Summary } from './estimates.ts';
import type { RawValue } from '../measures.ts';
import { familyOf, isExpectancy } from '../wording.ts';

export { DEFAULT_RAW_METHOD, rawMethods, type RawMethod } from '../../lifetable/methods.ts';

/** Whether a measure's raw figure comes from a life table that can be chosen. Rates have one raw form. */
export function followsRawMethod(measure: string): boolean {
  const family = familyOf(measure);
  return isExpectancy(family) || family === 'years-gained';
}

/** Every area's raw figure from some years of counts. */
export interface PooledFigures {
  period: string;
  /** 0 where the counts have no years. */
  years: number;
  /** `deaths` are those that the figure rests on. */
  areas: (RawValue & { deaths: number })[];
}

/** One measure's raw figures, by each method and from several lengths of period. Arrays follow the study's areas. */
export interface MethodComparison {
  /** The estimates that these go with. */
  estimates: Estimates;
  /** The mean population in the period, or its person-years where its length is not known. */
  sizes: number[];
  sizedBy: 'people' | 'person-years';
  /** Empty for a measure that has one raw form. */
  methods: { method: RawMethod; areas: (Summary | null)[] }[];
  /** The period on view. */
  current: PooledFigures;
  /** The 1, 3 and 5 years that end with it, as far as the counts have them. */
  pooled: PooledFigures[];
}

/** One area's life table from its own counts, beside the model's. */
export interface AreaLifeTable extends Pick<Estimates, 'sex' | 'period' | 'simulated' | 'state' | 'nursingHomes'> {
  id: string;
  name: string;
  method: RawMethod;
  flags: (RawFailure | 'counts-hidden' | 'counts-removed')[];
  rows: {
    age: string;
    personYears: number;
    /** Null without counts. A figure that is hidden, or cannot be had, is NaN. */
    raw: LifeTableRow | null;
    smoothedRate: number;
    smoothed: Summary;
  }[];
}
