import { poissonQuantile } from '../../measures/draws/poissonQuantile.ts';
import type { Checks, ExpectedDeaths } from '../../measures/results/checks.ts';
import { t } from '../../messages/catalogue.ts';

export function isOutside({ observed, lower, upper }: ExpectedDeaths): boolean {
  return observed < lower || observed > upper;
}

/** How many counts lie outside their 95% ranges, and whether that is more than chance gives one time in a hundred. */
export function misfit(rows: readonly ExpectedDeaths[]): { outside: number; total: number; poor: boolean } {
  const outside = rows.filter(isOutside).length;
  return { outside, total: rows.length, poor: outside > 0 && outside > poissonQuantile(0.99, 0.05 * rows.length) };
}

export interface Verdict {
  level: 'good' | 'caution' | 'bad' | 'waiting';
  text: string;
}

/** Whether the results can be relied on, in one line. There are no checks until the run has finished. */
export function verdictOf(checks: Checks | null, warnings: number): Verdict {
  if (!checks) return { level: 'waiting', text: t('charts.verdict.running') };
  if (!checks.diagnostics.converged) return { level: 'bad', text: t('charts.verdict.notConverged') };
  if (checks.countsRemoved) return { level: 'caution', text: t('project.noCounts.verdict') };
  if (misfit(checks.deathsByArea).poor || misfit(checks.deathsByBand).poor) {
    return { level: 'caution', text: t('charts.verdict.poorFit') };
  }
  if (warnings > 0) return { level: 'caution', text: t('charts.verdict.warnings', { count: warnings }) };
  return { level: 'good', text: t('charts.verdict.good') };
}
