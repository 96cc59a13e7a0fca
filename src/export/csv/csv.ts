/** Null, undefined and NaN are written as an empty cell. */
export type Cell = string | number | null | undefined;

/** A table's columns, in order: each one's heading, and how to get its cell from a row. */
export type Columns<Row> = Record<string, (row: Row) => Cell>;

const FORMULA = /^(\s*[=+\-@]|[\t\r])/;
const SIGNED_NUMBER = /^[+-]\d+(\.\d+)?$/;

export function cellText(cell: Cell): string {
  if (typeof cell !== 'string') return Number.isFinite(cell) ? String(cell) : '';
  // A spreadsheet would run such text as a formula, quoted or not. An identifier such as -1 is harmless.
  const text = FORMULA.test(cell) && !SIGNED_NUMBER.test(cell) ? `'${cell}` : cell;
  return /[",\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Comma-separated text with a heading line. Numbers are in full precision, whatever the locale. */
export function csv<Row>(columns: Columns<Row>, rows: readonly Row[]): string {
  const cells = Object.values(columns);
  const lines = rows.map((row) => cells.map((cell) => cellText(cell(row))).join(','));
  return `${[Object.keys(columns).join(','), ...lines].join('\n')}\n`;
}
