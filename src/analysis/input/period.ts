import { refuse } from '../../messages/refusal.ts';
import { findCause, ofAffectedSexes, ofCause, withoutCauses } from '../../study/causes.ts';
import type { Counts, YearRange } from '../../study/counts.ts';
import { closeAges, mergeYoung, poolYears } from '../../study/regroup.ts';
import type { Study } from '../../study/study.ts';
import type { Settings } from './settings.ts';

function checkYears(counts: Counts, [from, to]: YearRange): void {
  if (counts.years.length === 0) refuse('analysis.noYears');
  if (from > to) refuse('analysis.yearsBackwards', { from, to });
  const year = [from, to].find((end) => !counts.years.includes(end));
  if (year === undefined) return;
  refuse('analysis.yearsOutside', { year, years: counts.years.join(', ') });
}

function closed(counts: Counts, openAge?: number): Counts {
  if (openAge === undefined) return counts;
  if (counts.ages.indexOf(openAge) >= 1) return closeAges(counts, openAge);
  const ages = counts.ages.slice(1).join(', ');
  refuse('analysis.openAge', { age: openAge, ages });
}

function merged(counts: Counts, age?: number): Counts {
  if (age === undefined) return counts;
  if (counts.ages.indexOf(age) >= 1) return mergeYoung(counts, age);
  refuse('causes.mergeUnder', { age, ages: counts.ages.slice(1).join(', ') });
}

function chosenCause(counts: Counts, name?: string): Counts {
  if (name === undefined || name === counts.cause) return withoutCauses(counts);
  const cause = findCause(counts, name);
  if (cause) return ofCause(counts, cause);
  const causes = counts.causes?.map((known) => known.name).join('; ') ?? counts.cause;
  const code = causes === undefined ? 'causes.none' : 'causes.unknown';
  refuse(code, { name, causes: causes ?? '' });
}

export type Selection = Pick<Settings, 'years' | 'periods' | 'openAge' | 'cause' | 'mergeUnder'>;

/**
 * The counts as analysed: the deaths of the chosen cause, the chosen years pooled, and the ages closed and merged.
 * They never have `causes`. Those of one cause lack a sex in which nobody died of it.
 */
export function periodCounts(counts: Counts, { years, periods, openAge, cause, mergeUnder }: Selection): Counts {
  if (years) checkYears(counts, years);
  const chosen = chosenCause(counts, cause);
  // Every period must have the same sexes.
  const pooled = periods ? poolYears(ofAffectedSexes(chosen), years) : ofAffectedSexes(poolYears(chosen, years));
  return merged(closed(pooled, openAge), mergeUnder);
}

/** The counts of each period that is fitted: one, unless there are `periods`. */
export function fittedCounts(counts: Counts, settings: Selection): Counts[] {
  return (settings.periods ?? [settings.years]).map((years) => periodCounts(counts, { ...settings, years }));
}

/** Where the period that is read lies among those that are fitted. */
export function periodPosition({ periods, years }: Pick<Settings, 'periods' | 'years'>): number {
  return periods && years ? periods.findIndex(([from, to]) => from === years[0] && to === years[1]) : 0;
}

export function rangeLabel([from, to]: YearRange): string {
  return from === to ? `${from}` : `${from}-${to}`;
}

/** `2015-2017`, `2019`, or `all` where the counts have no years. */
export function periodLabel(counts: Counts, years?: YearRange): string {
  if (counts.years.length === 0) return 'all';
  return rangeLabel(years ?? [counts.years[0], counts.years[counts.years.length - 1]]);
}

/** Those of these years that lie in the range: all of them, if there is none. */
export function yearsWithin(years: readonly number[], [first, last]: YearRange = [-Infinity, Infinity]): number[] {
  return years.filter((year) => year >= first && year <= last);
}

/** The number of years that the analysed person-years cover, if that is known. */
export function yearsCovered(
  study: Pick<Study, 'counts' | 'span'>,
  { years }: Pick<Settings, 'years'>,
): number | undefined {
  return yearsWithin(study.counts.years, years).length || study.span;
}
