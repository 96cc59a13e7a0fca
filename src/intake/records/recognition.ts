import type { Grid } from '../formats/grid.ts';
import { surveyHeading } from '../survey/headings.ts';
import { namesRiskFactor, personHeading } from './headings.ts';
import { findHeadings } from './sheet.ts';
import { looksYesNo, MOST_CODES } from './yesNo.ts';

const ROWS_SAMPLED = 2000;

/**
 * Whether a table has a row for each person, with risk factors: `records` where it has outcomes too. `health` is a
 * health survey that asks about them, and `healthRecords` one with outcomes.
 */
export function personalKind(grid: Grid): 'records' | 'respondents' | 'health' | 'healthRecords' | undefined {
  const header = findHeadings(grid);
  if (!header) return undefined;
  const headings = grid.rows[header.row];
  const roles = headings.map((heading) => personHeading(heading)?.role);
  if (!roles.includes('age') && !roles.includes('sex')) return undefined;
  const rows = grid.rows.slice(header.row + 1, header.row + 1 + ROWS_SAMPLED);
  const cells = (column: number): string[] => rows.map((row) => row[column] ?? '').filter(Boolean);
  const columns = [...headings.keys()];
  // Counts of people or of deaths make it a table of groups, whatever else it has.
  const hasOutcome = columns.some((column) => roles[column] === 'outcome' && looksYesNo(cells(column), true));
  if (roles.includes('people') || (!hasOutcome && headings.some((heading) => /^deaths$/i.test(heading))))
    return undefined;
  const free = columns.filter((column) => !roles[column]);
  const named = free.some((column) => namesRiskFactor(headings[column]) && new Set(cells(column)).size <= MOST_CODES);
  // Rare deaths by age are all 0, 1 or 2 as well, so without a telling heading it takes more to be sure.
  const ofOne = headings.some((heading, column) => roles[column] === 'outcome' && /died|outcome|event/i.test(heading));
  const asked = free.filter((column) => looksYesNo(cells(column))).length;
  if (!named && !(hasOutcome && asked >= (ofOne ? 1 : 2))) return undefined;
  const health = free.some((column) => /^(?:healthy|score)$/.test(surveyHeading(headings[column])?.role ?? ''));
  if (health) return hasOutcome ? 'healthRecords' : 'health';
  return hasOutcome ? 'records' : 'respondents';
}
