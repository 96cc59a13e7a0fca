import type { Impact, ImpactFigures } from '../../measures/results/impactResults.ts';
import type { Sex } from '../../study/counts.ts';
import { csv, type Cell, type Columns } from './csv.ts';
import { resultFlags, type Standing } from './resultFlags.ts';

type Row = ImpactFigures & { sex: Sex; key?: Cell };

const FIGURES = {
  life_years_gained: 'lifeYearsGained',
  deaths_postponed: 'deathsPostponed',
  expectancy_gain: 'expectancyGain',
} as const;

/**
 * A row for each sex and each area, or each step of the impact's axis; or for each sex's total. Any limits follow, and
 * then any flags of the estimates that it rests on.
 */
export function impactCsv(impact: Impact, table: 'areas' | 'total' | 'series' = 'areas', of: Standing = {}): string {
  const rows = impact.sexes.flatMap(({ sex, areas, total, series }): Row[] => {
    if (table === 'total') return [{ sex, ...total }];
    return table === 'areas'
      ? areas.map((row) => ({ sex, key: row.id, ...row }))
      : series.map((row) => ({ sex, key: row.at, ...row }));
  });
  const columns: Columns<Row> = {};
  if (table !== 'total') columns[table === 'areas' ? 'area' : impact.axis] = (row) => row.key;
  columns.sex = (row) => row.sex;
  for (const [name, figure] of Object.entries(FIGURES)) columns[name] = (row) => row[figure].estimate;
  if (rows.some((row) => !Number.isNaN(row.lifeYearsGained.lower))) {
    for (const [name, figure] of Object.entries(FIGURES)) {
      for (const limit of ['lower', 'upper'] as const) columns[`${name}_${limit}`] = (row) => row[figure][limit];
    }
  }
  const flags = resultFlags(of);
  if (flags) columns.flags = () => flags;
  return csv(columns, rows);
}
