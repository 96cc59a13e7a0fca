import { InputError, problem } from '../messages/problems.ts';
import type { YearRange } from '../study/counts.ts';

/** The numbers of years that Stephens et al. pool. */
export const POOLS = [1, 3, 5] as const;

/** Every run of `pool` years in a row that the data has, earliest first. A run never spans a missing year. */
export function rollingPeriods(years: readonly number[], pool: number, within?: YearRange): YearRange[] {
  const kept = years.filter((year) => !within || (year >= within[0] && year <= within[1]));
  return kept.flatMap((to, k): YearRange[] => (kept[k - pool + 1] === to - pool + 1 ? [[to - pool + 1, to]] : []));
}

/** The same, for a user's choice: it is refused where it gives no period. */
export function pooledPeriods(years: readonly number[], pool: number, within?: YearRange): YearRange[] {
  const refusal = (cause: 'unknown' | 'noYears' | 'tooFew', listed: readonly number[] = []): InputError =>
    new InputError(problem('error', `traditional.pool.${cause}`, { pool, years: listed.join(', ') }));
  if (!POOLS.some((known) => known === pool)) throw refusal('unknown');
  if (years.length === 0) throw refusal('noYears');
  const year = within?.find((end) => !years.includes(end));
  if (year !== undefined)
    throw new InputError(problem('error', 'analysis.yearsOutside', { year, years: years.join(', ') }));
  if (within && within[0] > within[1])
    throw new InputError(problem('error', 'analysis.yearsBackwards', { from: within[0], to: within[1] }));
  const periods = rollingPeriods(years, pool, within);
  if (periods.length > 0) return periods;
  throw refusal(
    'tooFew',
    rollingPeriods(years, 1, within).map(([first]) => first),
  );
}

/** The latest `pool` years in a row. */
export function latestPeriod(years: readonly number[], pool: number, within?: YearRange): YearRange {
  return pooledPeriods(years, pool, within).at(-1)!;
}
