import { problem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import { placeOf, type Grid } from '../formats/grid.ts';
import { quantitiesWithin } from '../labels/headings.ts';
import { isTotal } from '../labels/totalLabels.ts';
import { excerpt, firstFew, refuse } from '../../messages/refusal.ts';
import { sameText } from '../tables/cells.ts';
import { isColumn } from '../tables/plan.ts';
import { surveyRoles, type SurveyChoices, type SurveyRole } from './choices.ts';
import { namesSurvey, surveyHeading } from './headings.ts';
import { COLUMNS_SEARCHED, looksLikeRecord, ROWS_SEARCHED } from './personRows.ts';

export type SurveyColumns = Partial<Record<SurveyRole, number>>;

/** A survey's table. `rows` are the positions in the grid of those that hold data. */
export interface SurveySheet {
  grid: Grid;
  headings: string[];
  columns: SurveyColumns;
  rows: number[];
}

interface Header {
  grid: Grid;
  row: number;
  meanings: ReturnType<typeof surveyHeading>[];
  known: number;
}

function isRecord({ rows }: Grid, row: number): boolean {
  // The row just above may share merged headings with this one.
  return looksLikeRecord(rows[row], [
    ...rows.slice(0, Math.max(0, row - 1)),
    ...rows.slice(row + 1, row + ROWS_SEARCHED),
  ]);
}

/** Each sheet's row that names most kinds of column, the best sheet first. */
function headers(grids: readonly Grid[], { columns = [] }: SurveyChoices): Header[] {
  const mostKnown = (one: Header, other: Header): number => other.known - one.known;
  const best = grids.flatMap((grid) => {
    const tried = grid.rows.slice(0, ROWS_SEARCHED).map((cells, row): Header => {
      const words = cells.slice(0, COLUMNS_SEARCHED).map((cell) => (/\p{L}/u.test(cell) ? cell : ''));
      const meanings = words.map((cell) => (cell ? surveyHeading(cell) : undefined));
      const named = columns.filter(([, name]) => name && words.some((cell) => sameText(cell, name)));
      const roles = new Set([...meanings.flatMap((found) => found?.role ?? []), ...named.map(([role]) => role)]);
      const known = roles.size + Math.min(words.filter(Boolean).length, 9) / 10;
      return { grid, row, meanings, known: roles.size > 0 && isRecord(grid, row) ? 0 : known };
    });
    return tried.sort(mostKnown).slice(0, 1);
  });
  return best.sort(mostKnown);
}

/** Whether a file that came with no role is a survey: it has ages and health, and no deaths or population. */
export function isSurvey(grids: readonly Grid[]): boolean {
  const tried = headers(grids, {});
  const has = ({ meanings }: Header, role: string, rank = 0): boolean =>
    meanings.some((found) => found?.role === role && found.rank >= rank);
  if (tried.length === 0 || tried.some((header) => has(header, 'counts') && has(header, 'age'))) return false;
  const [best] = tried;
  const asks = has(best, 'healthy') || has(best, 'score') || has(best, 'respondents', 2) || has(best, 'weight');
  const { file, rows } = best.grid;
  const titles = [file, ...rows.slice(0, best.row).flat()];
  const ofCounts = !has(best, 'respondents', 2) && titles.some((title) => quantitiesWithin(title).length > 0);
  return has(best, 'age') && (asks ? !ofCounts || titles.some(namesSurvey) : namesSurvey(file));
}

function findColumns(
  { grid, meanings }: Header,
  headings: readonly string[],
  choices: SurveyChoices,
  problems: Problem[],
): SurveyColumns {
  const chosen = new Map<string, number>();
  const taken = new Set<number>();
  for (const [role, name] of choices.columns ?? []) {
    const column = name === '' ? -1 : columnNamed(grid, headings, name);
    for (const [other, held] of chosen) if (held === column && column >= 0) chosen.delete(other);
    chosen.set(role, column);
    if (role === 'ignore') taken.add(column);
  }
  for (const column of chosen.values()) taken.add(column);
  const columns: SurveyColumns = {};
  for (const role of surveyRoles) {
    const candidates = meanings
      .flatMap((found, column) => (found?.role === role && !taken.has(column) ? [{ ...found, column }] : []))
      .sort((one, other) => other.rank - one.rank);
    const column = chosen.get(role) ?? candidates[0]?.column ?? -1;
    if (column >= 0) columns[role] = column;
    if (!chosen.has(role) && candidates.length > 1 && ['healthy', 'score', 'weight'].includes(role)) {
      const [name, ...others] = candidates.map((candidate) => excerpt(headings[candidate.column]));
      problems.push(problem('warning', 'survey.rivals', { role, name, others: firstFew(others) }, placeOf(grid)));
    }
  }
  return columns;
}

function columnNamed(grid: Grid, headings: readonly string[], name: string): number {
  const column = headings.findIndex((heading, position) => isColumn(name, position, [heading]));
  if (column < 0) refuse('survey.noSuchColumn', { name: excerpt(name), found: firstFew(headings) }, placeOf(grid));
  return column;
}

/** Finds a survey's sheet, headings and columns. */
export function surveySheet(grids: readonly Grid[], choices: SurveyChoices, problems: Problem[]): SurveySheet {
  const { sheet, only = [] } = choices;
  const named = grids.filter((grid) => sheet === undefined || sameText(grid.sheet ?? '', sheet));
  const file = { file: grids[0].file };
  if (named.length === 0)
    refuse('tables.sheet.unknown', { name: sheet!, known: firstFew(grids.flatMap((grid) => grid.sheet ?? [])) }, file);
  const [header, rival] = headers(named, choices);
  // Without headings the first row is somebody's record, and must not be quoted as if it were headings.
  if (!header || header.known < 1) refuse('survey.noHeadings', {}, file);
  const { grid } = header;
  if (rival?.known === header.known) problems.push(problem('warning', 'survey.sheets', {}, placeOf(grid)));
  const headings = grid.rows[header.row];
  const columns = findColumns(header, headings, choices, problems);
  const filters = new Map<number, string[]>();
  for (const [name, label] of only) {
    const column = columnNamed(grid, headings, name);
    filters.set(column, [...(filters.get(column) ?? []), label]);
  }
  const kept = [...filters];
  const lastRow = grid.rows.findLastIndex((cells) => cells.some(Boolean));
  const rows = grid.rows.flatMap((cells, row) => {
    // A line with one cell is a footnote, and the headings come again where files were joined.
    if (row <= header.row || cells.filter(Boolean).length < 2) return [];
    // A spreadsheet's row of sums, below the respondents.
    if (columns.respondents === undefined && row === lastRow && isTotal(cells[0])) return [];
    if (cells.every((cell, column) => cell === (headings[column] ?? ''))) return [];
    return kept.every(([column, labels]) => labels.some((label) => sameText(cells[column] ?? '', label))) ? [row] : [];
  });
  return { grid, headings, columns, rows };
}

/** A column's cells, for each row of data. They are empty if there is no such column. */
export function cellsOf({ grid, rows, columns }: SurveySheet, role: SurveyRole): string[] {
  const column = columns[role] ?? -1;
  return rows.map((row) => grid.rows[row][column] ?? '');
}

export function headingOf({ headings, columns }: SurveySheet, role: SurveyRole): string {
  return excerpt(headings[columns[role] ?? -1] ?? '');
}

/** Where a row of data stands in the file. */
export function rowPlace({ grid, rows }: SurveySheet, position: number): ReturnType<typeof placeOf> {
  return placeOf(grid, rows[position]);
}
