import { InvalidArgumentError } from 'commander';
import { periodCounts, yearsWithin } from '../../analysis/input/period.ts';
import { latestPeriod } from '../../analysis/input/pooledYears.ts';
import type { Settings } from '../../analysis/input/settings.ts';
import { refuse } from '../../messages/refusal.ts';
import { t } from '../../messages/catalogue.ts';
import type { Counts, YearRange } from '../../study/counts.ts';
import { parseYears } from './values.ts';

export function periodList(text: string): 'yearly' | YearRange[] {
  if (text === 'yearly') return text;
  return text.split(',').map((part) => {
    const years = parseYears(part.trim());
    if (!years) throw new InvalidArgumentError(t('hybrid.cli.notPeriods'));
    return years;
  });
}

/** With `yearly`, `--years` says which years to follow. With a list, it picks the period that is shown. */
export function chosenPeriods(
  counts: Counts,
  { years, periods, pool }: { years?: YearRange; periods?: 'yearly' | YearRange[]; pool?: number },
): Pick<Settings, 'years' | 'periods'> {
  if (pool !== undefined && periods !== undefined) refuse('traditional.pool.withPeriods');
  if (pool !== undefined) return { years: latestPeriod(counts.years, pool, years) };
  if (periods === undefined) return { years };
  if (counts.years.length === 0) refuse('analysis.noYears');
  // Pooling refuses years that the table lacks.
  for (const range of periods === 'yearly' ? [years] : periods) periodCounts(counts, { years: range });
  if (periods !== 'yearly') return { years, periods };
  return { periods: yearsWithin(counts.years, years).map((year) => [year, year]) };
}
