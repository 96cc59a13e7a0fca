import { problem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import { placeOf, type Grid } from '../formats/grid.ts';
import { isTotal } from '../labels/totalLabels.ts';
import { wordsOf } from '../labels/wording.ts';
import { excerpt, firstFew, refuse } from '../../messages/refusal.ts';
import { answerKey } from '../survey/answers.ts';
import { COLUMNS_SEARCHED, looksLikeRecord, ROWS_SEARCHED } from '../survey/personRows.ts';
import { ROLES_OF, type BehaviourFile, type FileChoices, type PersonRole } from './choices.ts';
import { personHeading } from './headings.ts';

/** A table about people. `rows` are the positions in the grid of those that hold data. */
export interface PeopleSheet {
  kind: BehaviourFile;
  grid: Grid;
  headings: string[];
  columns: Partial<Record<PersonRole, number>>;
  rows: number[];
  codes: NonNullable<FileChoices['codes']>;
}

export const sameHeading = (one: string, other: string): boolean => wordsOf(one) === wordsOf(other);

export const columnHeaded = ({ headings }: Pick<PeopleSheet, 'headings'>, name: string): number =>
  headings.findIndex((heading) => heading !== '' && sameHeading(heading, name));

/**
 * The row that names most kinds of column, and at least two. Headings may be quoted in messages, so a row with
 * a number among them or words that recur below is never taken: it is somebody's record.
 */
export function findHeadings(
  grid: Grid,
  named: FileChoices['columns'] = [],
): { grid: Grid; row: number; known: number } | undefined {
  const tried = grid.rows.slice(0, ROWS_SEARCHED).map((all, row) => {
    const cells = all.slice(0, COLUMNS_SEARCHED);
    const roles = new Set(cells.flatMap((cell) => (/\p{L}/u.test(cell) && personHeading(cell)?.role) || []));
    for (const [role, name] of named) if (name && columnHeaded({ headings: cells }, name) >= 0) roles.add(role);
    if (roles.size < 2) return { grid, row, known: 0 };
    return { grid, row, known: looksLikeRecord(all, grid.rows.slice(row + 1, row + ROWS_SEARCHED)) ? 0 : roles.size };
  });
  return tried.filter(({ known }) => known > 0).sort((one, other) => other.known - one.known)[0];
}

function findColumns(
  sheet: Pick<PeopleSheet, 'kind' | 'grid' | 'headings'>,
  named: FileChoices['columns'] = [],
  problems: Problem[],
): PeopleSheet['columns'] {
  const { kind, grid, headings } = sheet;
  const chosen = new Map(named.map(([role, name]) => [role, name === '' ? -1 : requireColumn(sheet, name)]));
  const meanings = headings.map((heading, column) =>
    [...chosen.values()].includes(column) ? undefined : personHeading(heading),
  );
  const columns: PeopleSheet['columns'] = {};
  for (const role of ROLES_OF[kind]) {
    const candidates = meanings
      .flatMap((found, column) => (found?.role === role ? [{ ...found, column }] : []))
      .sort((one, other) => other.rank - one.rank);
    const column = chosen.get(role) ?? candidates[0]?.column ?? -1;
    if (column >= 0) columns[role] = column;
    if (chosen.has(role) || candidates.length < 2 || role === 'area') continue;
    const [name, ...others] = candidates.map((candidate) => excerpt(headings[candidate.column]));
    problems.push(
      problem('warning', 'records.read.rivals', { kind, role, name, others: firstFew(others) }, placeOf(grid)),
    );
  }
  return columns;
}

export function requireColumn({ grid, headings }: Pick<PeopleSheet, 'grid' | 'headings'>, name: string): number {
  const column = columnHeaded({ headings }, name);
  const values = { name: excerpt(name), found: firstFew(headings.filter(Boolean)) };
  if (column < 0) refuse('records.read.noSuchColumn', values, placeOf(grid));
  if (columnHeaded({ headings: headings.slice(column + 1) }, name) >= 0)
    refuse('records.read.columnTwice', values, placeOf(grid));
  return column;
}

/** Finds the sheet, headings and columns. A sheet named for its kind wins, so that one workbook can hold all three. */
export function peopleSheet(
  kind: BehaviourFile,
  grids: readonly Grid[],
  { columns: named, codes = [] }: FileChoices,
  problems: Problem[],
): PeopleSheet {
  const headed = grids.flatMap((grid) => findHeadings(grid, named) ?? []);
  const own = headed.filter(({ grid }) => wordsOf(grid.sheet ?? '').includes(wordsOf(kind)));
  const [header, rival] = (own.length > 0 ? own : headed).sort((one, other) => other.known - one.known);
  if (!header) refuse('records.read.noHeadings', {}, { file: grids[0].file });
  const { grid } = header;
  if (rival) problems.push(problem('warning', 'records.read.sheets', { kind }, placeOf(grid)));
  const headings = grid.rows[header.row];
  const lastRow = grid.rows.findLastIndex((cells) => cells.some(Boolean));
  const rows = grid.rows.flatMap((cells, row) => {
    // A line with one cell is a footnote, and the headings come again where files were joined.
    if (row <= header.row || cells.filter(Boolean).length < 2 || (row === lastRow && isTotal(cells[0]))) return [];
    if (cells.slice(headings.length).some(Boolean)) refuse('records.read.longRow', {}, placeOf(grid, row));
    return cells.every((cell, column) => cell === (headings[column] ?? '')) ? [] : [row];
  });
  const sheet = { kind, grid, headings, rows, codes, columns: findColumns({ kind, grid, headings }, named, problems) };
  for (const [heading] of codes) if (heading !== '*') requireColumn(sheet, heading);
  return sheet;
}

/** A column's cells as written, for each row of data. */
export const writtenCells = ({ grid, rows }: PeopleSheet, column: number): string[] =>
  rows.map((row) => grid.rows[row][column] ?? '');

/** Returns what a cell of this column is to be read as. */
export function decoder({ headings, codes }: PeopleSheet, column: number, yesNo = false): (cell: string) => string {
  const own = [
    ...codes.filter(([heading]) => yesNo && heading === '*'),
    ...codes.filter(([heading]) => heading !== '*' && sameHeading(heading, headings[column])),
  ];
  const meant = new Map(own.map(([, written, text]) => [answerKey(written), text]));
  return (cell) => (meant.size > 0 ? (meant.get(answerKey(cell)) ?? cell) : cell);
}

/** The cells of the column with this role, which must be there. */
export function cellsFor(sheet: PeopleSheet, role: PersonRole): string[] {
  const { kind, columns, headings, grid } = sheet;
  const column =
    columns[role] ?? refuse('records.read.lacks', { kind, role, found: firstFew(headings) }, placeOf(grid));
  return writtenCells(sheet, column).map(decoder(sheet, column));
}

/** What a message says of a faulty cell: that cell, its heading and its row, and nothing else of the person. */
export function faultyCell(
  sheet: PeopleSheet,
  column: number,
  position: number,
): [{ kind: string; name: string; cell: string }, ReturnType<typeof placeOf>] {
  const [{ kind, headings, grid }, row] = [sheet, sheet.rows[position]];
  const cell = grid.rows[row][column] ?? '';
  // A stray quotation mark makes one cell of several, and of several people.
  const [first, ...rest] = cell.split(/[\r\n\t;]|,(?=.*,)/);
  return [
    { kind, name: excerpt(headings[column]), cell: excerpt(first + (rest.length > 0 ? '…' : '')) },
    placeOf(grid, row),
  ];
}
