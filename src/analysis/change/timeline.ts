import * as v from 'valibot';
import { refuse } from '../../messages/refusal.ts';
import type { TrendPoint } from '../../measures/results/changeResults.ts';
import type { Estimates } from '../../measures/results/estimates.ts';
import type { YearRange } from '../../study/counts.ts';
import type { Analysis, Query } from '../analysis.ts';
import { periodPosition, rangeLabel } from '../input/period.ts';
import type { Settings } from '../input/settings.ts';

/** Which two periods to compare: the first and the last by default. */
export interface PeriodPair {
  from?: YearRange;
  to?: YearRange;
}

const range = v.pipe(v.strictTuple([v.number(), v.number()]), v.readonly());
export const periodPairSchema = v.object({ from: v.optional(range), to: v.optional(range) });

/** Keyed by the diagnostics, which the periods and readings of one fit share. */
const known = new WeakMap<object, Analysis[]>();

/** As `analysis.periods`, kept for as long as the fit is, so that each period's summaries are worked out once. */
export function periodsOf(analysis: Analysis): Analysis[] {
  const { settings, diagnostics, reading } = analysis;
  if (!settings.periods) refuse('change.refused.noPeriods');
  if (!known.has(diagnostics)) known.set(diagnostics, analysis.periods);
  return known.get(diagnostics)!.map((period) => period.withReading(reading));
}

/** The positions of the two periods among those fitted. */
export function pairPositions({ periods }: Pick<Settings, 'periods'>, { from, to }: PeriodPair): [number, number] {
  if (!periods) return refuse('change.refused.noPeriods');
  const [first, last] = [from ?? periods[0], to ?? periods.at(-1)!].map((years) => {
    const position = periodPosition({ periods, years });
    if (position >= 0) return position;
    return refuse('models.unknownPeriod', { period: rangeLabel(years), periods: periods.map(rangeLabel).join(', ') });
  });
  if (first >= last)
    refuse('change.refused.order', { from: rangeLabel(periods[first]), to: rangeLabel(periods[last]) });
  return [first, last];
}

/** A pair that was chosen earlier, or the first and last period if it is not one of this fit. */
export function fittedPair(periods: readonly YearRange[], { from, to }: PeriodPair = {}): Required<PeriodPair> {
  const [first, last] = [from, to].map((years) => (years ? periodPosition({ periods, years }) : -1));
  if (first >= 0 && last > first) return { from: periods[first], to: periods[last] };
  return { from: periods[0], to: periods.at(-1)! };
}

/** The estimates of every period, in order. */
export function timeline(analysis: Analysis, query: Query = {}): Estimates[] {
  return periodsOf(analysis).map((period) => period.estimates(query));
}

/** A period's label, with its middle. */
export function pointIn(period: string): Pick<TrendPoint, 'period' | 'year'> {
  const [first, last = first] = period.split('-').map(Number);
  return { period, year: (first + last) / 2 };
}

/** The area at this position in every period, or else the region. */
export function trendOf(periods: readonly Estimates[], area?: number): TrendPoint[] {
  return periods.map(({ period, region, areas }) => {
    const { smoothed, raw } = area === undefined ? region : areas[area];
    const truth = area === undefined ? undefined : areas[area].truth;
    return { ...pointIn(period), smoothed, raw, ...(truth !== undefined && { truth }) };
  });
}
