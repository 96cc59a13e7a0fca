import { sum } from 'd3';
import type { Counts, YearRange } from '../../study/counts.ts';

export interface CauseRow {
  name: string;
  deaths: number;
  /** Of all the deaths in the tables. */
  share: number;
}

/** Each cause's deaths in the chosen years, the commonest first. */
export function causeRows(counts: Counts, years?: YearRange): CauseRow[] {
  const size = counts.deaths.length / Math.max(1, counts.years.length);
  const [first, last] = years?.map((year) => counts.years.indexOf(year)) ?? [0, Infinity];
  const total = (cells: Float64Array): number => sum(cells.subarray(first * size, (last + 1) * size));
  const whole = total(counts.deaths) || 1;
  return (counts.causes ?? [])
    .map(({ name, deaths }) => ({ name, deaths: total(deaths), share: total(deaths) / whole }))
    .sort((one, other) => other.deaths - one.deaths);
}
