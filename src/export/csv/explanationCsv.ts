import type { Summary } from '../../measures/results/estimates.ts';
import type { AreaResidual, Explanation } from '../../measures/results/explanation.ts';
import type { Sex } from '../../study/counts.ts';
import { csv, type Columns } from './csv.ts';
import { resultFlags } from './resultFlags.ts';

type TermRow = Summary & { sex: Sex; term: string; standardised?: Summary };

/** A public interface: add columns at the end, and never rename or move one. */
const termColumns: Columns<TermRow> = {
  sex: (row) => row.sex,
  term: (row) => row.term,
  estimate: (row) => row.estimate,
  sd: (row) => row.sd,
  lower: (row) => row.lower,
  upper: (row) => row.upper,
  standardised: (row) => row.standardised?.estimate,
};

/** For each sex: the coefficients, the intercepts and R². Brackets keep the last two apart from any covariate's name. */
export function coefficientsCsv({ regressions }: Explanation): string {
  const rows = regressions.flatMap(({ sex, coefficients, intercepts, rSquared }) =>
    [
      ...coefficients,
      ...intercepts.map((one) => ({ ...one, term: one.group === null ? '(intercept)' : `(intercept):${one.group}` })),
      { ...rSquared, term: '(r_squared)' },
    ].map((row) => ({ ...row, sex })),
  );
  return csv<TermRow>(termColumns, rows);
}

/** A row for each sex and each area that took part. */
export function residualsCsv({ regressions, form, state, simulated, nursingHomes }: Explanation): string {
  const rows = regressions.flatMap(({ sex, areas }) => areas.flatMap((area) => (area ? [{ ...area, sex }] : [])));
  return csv<AreaResidual & { sex: Sex }>(
    {
      area: (row) => row.id,
      name: (row) => row.name,
      sex: (row) => row.sex,
      estimate: (row) => row.estimate,
      expected: (row) => row.expected,
      residual: (row) => row.residual.estimate,
      sd: (row) => row.residual.sd,
      lower: (row) => row.residual.lower,
      upper: (row) => row.residual.upper,
      p_worse: (row) => row.pWorse,
      flags: (row) =>
        resultFlags({ state, simulated, nursingHomes }, row.imprecise && 'imprecise', form === 'two-step' && form),
    },
    rows,
  );
}
