import type { AreaEstimate, Estimates, Smoothed } from '../../measures/results/estimates.ts';
import { csv, type Columns } from './csv.ts';
import { resultFlags } from './resultFlags.ts';

export type EstimateRow = AreaEstimate & { of: Estimates };

/** An area's or a zone's estimate and rank. */
export const smoothedColumns: Columns<{ smoothed: Omit<Smoothed, 'pWorst'> | null }> = {
  estimate: (row) => row.smoothed?.estimate,
  sd: (row) => row.smoothed?.sd,
  lower: (row) => row.smoothed?.lower,
  upper: (row) => row.smoothed?.upper,
  rank: (row) => row.smoothed?.rank,
  rank_lower: (row) => row.smoothed?.rankLower,
  rank_upper: (row) => row.smoothed?.rankUpper,
};

/** A public interface: add columns at the end, and never rename or move one. */
const COLUMNS: Columns<EstimateRow> = {
  area: (row) => row.id,
  name: (row) => row.name,
  sex: (row) => row.of.sex,
  period: (row) => row.of.period,
  measure: (row) => row.of.measure,
  ...smoothedColumns,
  p_worst: (row) => row.smoothed?.pWorst,
  raw: (row) => row.raw?.estimate,
  raw_se: (row) => row.raw?.sd,
  person_years: (row) => row.personYears,
  deaths: (row) => row.deaths,
  ess: (row) => row.smoothed?.ess,
  rhat: (row) => row.smoothed?.rhat,
  flags: (row) => resultFlags(row.of, ...row.flags),
  cause: (row) => row.of.cause,
  method: (row) => row.method ?? (row.personYears > 0 ? 'bayesian' : undefined),
};

/** `group` is there only where the study has groups. */
export function estimateColumns(estimates: readonly Estimates[]): Columns<EstimateRow> {
  const grouped = estimates.some(({ areas }) => areas.some(({ group }) => group !== undefined));
  return { ...COLUMNS, ...(grouped && { group: (row) => row.group }) };
}

/** One row for each area of each set of estimates. */
export function estimateRows(estimates: readonly Estimates[]): EstimateRow[] {
  return estimates.flatMap((of) => of.areas.map((area) => ({ ...area, of })));
}

export function estimatesCsv(estimates: readonly Estimates[]): string {
  return csv(estimateColumns(estimates), estimateRows(estimates));
}
