import type { DecimalMark } from '../labels/numberStyle.ts';
import { causeLevels } from './causeAxis.ts';
import { sameText } from './cells.ts';
import type { ColumnRole, MarkerMeaning, TableRole } from './choices.ts';
import { headingText, quantitiesOf, type Plan } from './plan.ts';

export interface LayoutColumn {
  /** Counted from 1. */
  number: number;
  heading: string;
  example: string;
  field: ColumnRole | 'name' | 'measure' | 'figures';
}

/** How one table was read, as far as the reading got. It is plain data. */
export interface TableLayout {
  file: string;
  role: TableRole;
  sheet?: string;
  sheets: string[];
  rows: number;
  columns: LayoutColumn[];
  /** Labels as written, and as understood: blank where they were not. */
  labels: { axis: 'sex' | 'age' | 'year'; label: string; meaning: string }[];
  /** Columns that divide the figures further, and the label that was kept; none where all were added up. */
  divisions: { heading: string; labels: string[]; kept?: string }[];
  /** Each is known by one of its areas. */
  levels: { example: string; name: string; areas: number; chosen: boolean }[];
  markers: { text: string; count: number; meaning: MarkerMeaning }[];
  /** The deaths that a suppressed count was taken for. */
  bounds?: readonly [number, number];
  /** Set where rows of deaths are left out. */
  absent?: 'zero' | 'suppressed';
  /** Set where the numbers could be read both ways. */
  decimal?: DecimalMark;
}

export function emptyLayout(file: string, role: TableRole, sheet: string | undefined, sheets: string[]): TableLayout {
  return { file, role, sheet, sheets, rows: 0, columns: [], labels: [], divisions: [], levels: [], markers: [] };
}

export function describeColumns(plan: Plan, role: TableRole): LayoutColumn[] {
  const fields = new Map<number, LayoutColumn['field']>();
  for (const { column } of plan.names) fields.set(column, 'name');
  for (const { column } of causeLevels(plan).flat()) fields.set(column, 'cause');
  for (const field of ['area', 'sex', 'age', 'year', 'measure'] as const) fields.set(plan[field]?.column ?? -1, field);
  const held = quantitiesOf(plan);
  const usual = role !== 'counts' ? role : held.length === 1 ? held[0] : 'figures';
  for (const { column, quantity } of plan.figures[0]) {
    if (role === 'counts' || !quantity || sameText(quantity, role)) fields.set(column, quantity ?? usual);
  }
  // The first rows are often totals, which show little of a column.
  const middle = plan.body.length >> 1;
  const some = [...plan.body.slice(middle, middle + 200), ...plan.body.slice(0, 50)].map((row) => plan.grid.rows[row]);
  return plan.headings.map((parts, column) => ({
    number: column + 1,
    heading: headingText(parts),
    example: [...new Set(some.map((row) => row[column]).filter(Boolean))].slice(0, 2).join('; '),
    field: fields.get(column) ?? 'ignore',
  }));
}
