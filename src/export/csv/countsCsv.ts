import type { Quantity } from '../../intake/tables/choices.ts';
import { bandLabel } from '../../study/ages.ts';
import { cellIndex, type Counts } from '../../study/counts.ts';
import { joinWithheld } from '../../study/regroup.ts';
import { csv, type Columns } from './csv.ts';

/**
 * The counts in the plain form, with a `year` column where they have years. Suppressed deaths are written as `0-9`, and
 * the cells marked in `lacking` are left blank. Counts with causes gain a `cause` column, and rows for each after their total's.
 */
export function countsCsv(
  counts: Counts,
  quantities: readonly Quantity[] = ['deaths', 'population'],
  lacking?: Uint8Array,
): string {
  const { areas, sexes, ages, years } = counts;
  const periods = years.length > 0 ? [...years.keys()] : [0];
  const joined = joinWithheld(counts);
  const { cause, causes = [] } = joined;
  // These words are part of the plain form, as its headings are.
  const total = cause === undefined ? 'all causes' : causes.length > 0 ? 'total' : cause;
  const parts = [{ ...joined, name: total }, ...causes].map(({ name, deaths, withheld }) => ({
    name,
    deaths,
    ranges: new Map(withheld?.map(({ cell, least, most }) => [cell, `${least}-${most}`])),
  }));
  const places = periods.flatMap((year) =>
    areas.flatMap((_, area) =>
      sexes.flatMap((_, sex) =>
        ages.map((_, band) => ({ year, area, sex, band, cell: cellIndex(counts, year, sex, band, area) })),
      ),
    ),
  );
  const rows = parts.flatMap((part) => places.map((place) => ({ ...place, part })));
  const columns: Columns<(typeof rows)[number]> = {
    area: (row) => areas[row.area],
    sex: (row) => sexes[row.sex],
    age: (row) => bandLabel(ages, row.band),
  };
  for (const quantity of quantities) {
    columns[quantity] = ({ cell, part }) => {
      if (lacking?.[cell]) return undefined;
      return quantity === 'deaths' ? (part.ranges.get(cell) ?? part.deaths[cell]) : counts.population[cell];
    };
  }
  if (years.length > 0) columns.year = (row) => years[row.year];
  if (parts.length > 1 || cause !== undefined) columns.cause = (row) => row.part.name;
  return csv(columns, rows);
}
