import type { LifeTable } from './lifeTables.ts';
import { csv, type Columns } from '../csv/csv.ts';

/** A public interface: never rename or move a column. */
const columns: Columns<LifeTable['rows'][number] & { of: LifeTable }> = {
  area: (row) => row.of.area,
  sex: (row) => row.of.sex,
  age: (row) => row.age,
  period: (row) => row.of.period,
  flags: (row) => row.of.flags.join(';'),
  deaths: (row) => row.deaths,
  population: (row) => row.population,
  rate: (row) => row.rate,
  chance_of_dying: (row) => row.chanceOfDying,
  survivors: (row) => row.survivors,
  years_lived: (row) => row.yearsLived,
  expectancy: (row) => row.expectancy,
  se: (row) => row.se,
  lower: (row) => row.lower,
  upper: (row) => row.upper,
};

const surveyColumns: typeof columns = {
  healthy_expectancy: (row) => row.healthyExpectancy,
  healthy_se: (row) => row.healthySe,
};

/** One row for each age band of each table. */
export function lifeTablesCsv(tables: readonly LifeTable[]): string {
  const rows = tables.flatMap((of) => of.rows.map((row) => ({ ...row, of })));
  return csv(rows[0]?.healthyExpectancy === undefined ? columns : { ...columns, ...surveyColumns }, rows);
}
