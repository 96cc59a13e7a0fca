import type { Contrast, Inequality, PopulationPart } from '../../measures/inequality/inequality.ts';
import { csv, type Columns } from './csv.ts';
import { resultFlags } from './resultFlags.ts';

type Row = PopulationPart & Partial<Contrast> & { of: Inequality; statistic: string; group?: number };

/** A public interface: add columns at the end, and never rename or move one. */
const columns: Columns<Row> = {
  by: (row) => row.of.by,
  sex: (row) => row.of.sex,
  period: (row) => row.of.period,
  measure: (row) => row.of.measure,
  statistic: (row) => row.statistic,
  group: (row) => row.group,
  estimate: (row) => row.estimate,
  sd: (row) => row.sd,
  lower: (row) => row.lower,
  upper: (row) => row.upper,
  p_higher: (row) => row.pHigher,
  by_from: (row) => row.from,
  by_to: (row) => row.to,
  model: (row) => row.of.model,
  flags: ({ of }) => resultFlags(of, of.by !== null && !of.adjusted && 'not-adjusted'),
};

function rowsOf(of: Inequality): Row[] {
  const contrasts = Object.entries({ sii: of.slopeIndex, rii: of.relativeIndex, gap: of.gap });
  const parts = Object.entries({ fifth: of.fifths, tenth: of.tenths });
  return [
    ...contrasts.flatMap(([statistic, contrast]) => (contrast ? [{ ...contrast, of, statistic }] : [])),
    ...parts.flatMap(([statistic, groups]) => groups.map((part, k) => ({ ...part, of, statistic, group: k + 1 }))),
  ];
}

/** For each result: its indices, its gap, its fifths and its tenths. Group 1 has the lowest values of `by`. */
export function inequalityCsv(results: readonly Inequality[]): string {
  const ofCause = results.some(({ cause }) => cause !== undefined);
  return csv<Row>({ ...columns, ...(ofCause && { cause: (row) => row.of.cause }) }, results.flatMap(rowsOf));
}
