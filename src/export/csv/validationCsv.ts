import type { Performance, Reliability } from '../../simulation/validation/summary.ts';
import { csv, type Columns } from './csv.ts';

const FIGURES = {
  bias: 'bias',
  se: 'se',
  rmse: 'rmse',
  mean_sd: 'meanSd',
  coverage: 'coverage',
  brier: 'brier',
} as const;

function figureColumns(part: 'value' | 'mcse', suffix: string): Columns<Performance> {
  return Object.fromEntries(
    Object.entries(FIGURES).map(([heading, key]) => [heading + suffix, (row: Performance) => row[key][part]]),
  );
}

export function performanceCsv(rows: readonly Performance[]): string {
  return csv<Performance>(
    {
      model: (row) => row.model,
      sex: (row) => row.sex,
      person_years: (row) => row.personYears,
      replicates: (row) => row.replicates,
      ...figureColumns('value', ''),
      ...figureColumns('mcse', '_mcse'),
      worst_found: (row) => row.found.value,
      remarked: (row) => row.remarked.value,
      scope: (row) => row.scope,
      areas_scored: (row) => row.areas,
      not_converged: (row) => row.notConverged,
      respondents: (row) => row.respondents,
    },
    rows,
  );
}

export function reliabilityCsv(rows: readonly Reliability[]): string {
  return csv<Reliability>(
    {
      model: (row) => row.model,
      person_years: (row) => row.personYears,
      p_from: (row) => row.from,
      p_to: (row) => row.to,
      cases: (row) => row.cases,
      mean_p_worst: (row) => row.meanChance,
      share_truly_worst: (row) => row.shareTrulyWorst,
    },
    rows,
  );
}
