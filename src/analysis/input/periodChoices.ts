import { range } from 'd3';
import { formatNumber } from '../../messages/numbers.ts';
import { problem } from '../../messages/problems.ts';
import { reportedSexes, type Counts, type YearRange } from '../../study/counts.ts';
import type { Problem } from '../../study/problem.ts';

/** The latest `length` of these years, or all of them if there are fewer. */
export function latestYears(years: readonly number[], length: number): YearRange {
  return [years[Math.max(0, years.length - length)], years[years.length - 1]];
}

/** Periods of `length` years each, counted back from the latest. The earliest years are left out if they fill none. */
export function equalPeriods(years: readonly number[], length: number): YearRange[] {
  return range(years.length % length, years.length, length).map((first) => [years[first], years[first + length - 1]]);
}

/** A run over periods often needs this many. */
const USUAL_DRAWS = 4000;
/** A browser's tab may be ended not far above it. */
const MOST_GIGABYTES = 1;

/** A warning, if the draws of so many periods are likely to outgrow the memory. */
export function memoryAdvice(counts: Counts, periods: readonly YearRange[] = []): Problem[] {
  // A draw has two factors for each sex, and the headline measure for each sex that is reported.
  const numbers = counts.areas.length * (2 * counts.sexes.length + reportedSexes(counts).length);
  const each = (USUAL_DRAWS * numbers * Float32Array.BYTES_PER_ELEMENT) / 1e9;
  const most = Math.max(2, Math.floor(MOST_GIGABYTES / each));
  if (periods.length <= most) return [];
  const gigabytes = formatNumber(each * periods.length, 1);
  return [
    problem('warning', 'change.memory', { areas: counts.areas.length, periods: periods.length, gigabytes, most }),
  ];
}
