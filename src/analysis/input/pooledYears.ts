import { refuse } from '../../messages/refusal.ts';
import type { YearRange } from '../../study/counts.ts';
import { yearsWithin } from './period.ts';

/** The numbers of years that Stephens et al. pool. */
export const POOLS = [1, 3, 5] as const;

/** Every run of `pool` years in a row that the data has, earliest first. A run never spans a missing year. */
export function rollingPeriods(years: readonly number[], pool: number, within?: YearRange): YearRange[] {
  const kept = yearsWithin(years, within);
  return kept.flatMap((to, k): YearRange[] => (kept[k - pool + 1] === to - pool + 1 ? [[to - pool + 1, to]] : []));
}

/** The same, for a user's choice: it is refused where it gives no period. */
export function pooledPeriods(years: readonly number[], pool: number, within?: YearRange): YearRange[] {
  if (!POOLS.some((known) => known === pool)) refuse('traditional.pool.unknown', { pool });
  if (years.length === 0) refuse('traditional.pool.noYears', { pool });
  const year = within?.find((end) => !years.includes(end));
  if (year !== undefined) refuse('analysis.yearsOutside', { year, years: years.join(', ') });
  if (within && within[0] > within[1]) refuse('analysis.yearsBackwards', { from: within[0], to: within[1] });
  const periods = rollingPeriods(years, pool, within);
  if (periods.length > 0) return periods;
  return refuse('traditional.pool.tooFew', { pool, years: yearsWithin(years, within).join(', ') });
}

/** The latest `pool` years in a row. */
export function latestPeriod(years: readonly number[], pool: number, within?: YearRange): YearRange {
  return pooledPeriods(years, pool, within).at(-1)!;
}
