import { problem } from '../messages/problems.ts';
import type { Problem } from '../study/problem.ts';
import type { Covariate } from '../study/study.ts';
import { columnLetters, placeOf, type Grid } from './formats/grid.ts';
import { findPlaces, placeLabel, type Place } from './places.ts';
import { excerpt, firstFew, refuse } from '../messages/refusal.ts';

type Value = Covariate['values'][number];

/** A table with one row for each area. */
export interface AreaTable {
  grid: Grid;
  header: number;
  column: number;
  rows: Map<Place, number>;
  strangers: string[];
  repeated?: { label: string; row: number };
}

const COLUMNS_SEARCHED = 12;
const MISSING = /^(|na|n\/a|nan|null|[.:*x–-]+|…)$/i;

function tryColumn(grid: Grid, column: number, places: readonly Place[]): AreaTable {
  const filled = grid.rows.map((cells) => cells.filter(Boolean).length);
  const widest = filled.reduce((most, count) => Math.max(most, count), 0);
  const header = filled.findIndex((count) => count > widest / 2);
  const labelled = grid.rows.flatMap((cells, row) =>
    row > header && cells[column] ? [{ label: cells[column], row }] : [],
  );
  const labels = [...new Set(labelled.map(({ label }) => label))];
  const found = new Map(findPlaces(labels, places).map((place, position) => [labels[position], place]));
  const table: AreaTable = { grid, header, column, rows: new Map(), strangers: [] };
  for (const { label, row } of labelled) {
    const place = found.get(label);
    if (!place) table.strangers.push(label);
    else if (table.rows.has(place)) table.repeated ??= { label, row };
    else table.rows.set(place, row);
  }
  return table;
}

/** The sheet and column that name most of the areas. A column headed `area` is tried first, and wins a tie. */
export function findAreaTable(grids: readonly Grid[], places: readonly Place[]): AreaTable | undefined {
  let best: AreaTable | undefined;
  for (const grid of grids) {
    const headed = grid.rows[0]?.findIndex((heading) => /^area$/i.test(heading)) ?? -1;
    for (const column of [headed, ...Array(COLUMNS_SEARCHED).keys()]) {
      const table = tryColumn(grid, column, places);
      if (table.rows.size > (best?.rows.size ?? 0)) best = table;
      if (best && (best.column === headed || best.rows.size === places.length)) return best;
    }
  }
  return best;
}

/** A column's numbers, if one decimal mark makes numbers of all its cells. `doubt` is a cell that the other mark would change. */
function asNumbers(
  texts: readonly string[],
  marks: readonly string[],
): { values: Value[]; doubt?: string } | undefined {
  const [values, rival] = marks.flatMap((mark) => {
    const thousands = mark === '.' ? ',' : '.';
    const form = new RegExp(`^[-+]?([1-9]\\d{0,2}([${thousands} '’]\\d{3})+|\\d*)([${mark}]\\d+)?(e[-+]?\\d+)?$`, 'i');
    const numbers = texts.map((text) => {
      if (MISSING.test(text)) return null;
      const bare = text.replace('−', '-').replace(/^[€£$] ?| ?[%€]$/g, '');
      return /\d/.test(bare) && form.test(bare)
        ? Number(bare.replaceAll(thousands, '').replace(/[ '’]/g, '').replace(mark, '.'))
        : NaN;
    });
    return numbers.every((number) => number === null || Number.isFinite(number)) ? [numbers] : [];
  });
  return values && { values, doubt: rival && texts.find((_, row) => values[row] !== rival[row]) };
}

/** A merged area has the mean of its members by person-years, or the text that they all share. */
function combine(members: readonly { value: Value; weight: number }[]): Value {
  const peopled = members.filter(({ weight }) => weight > 0);
  const parts = peopled.length > 0 ? peopled : members;
  if (parts.every(({ value }) => value === parts[0].value)) return parts[0].value;
  if (peopled.length === 0 || parts.some(({ value }) => typeof value !== 'number')) return null;
  const total = parts.reduce((sum, { weight }) => sum + weight, 0);
  return parts.reduce((sum, { value, weight }) => sum + (Number(value) * weight) / total, 0);
}

/** The other columns of a table, for each area. `members` holds the places that make up each area. */
export function readCovariates(
  { grid, header, column: areaColumn, rows, strangers, repeated }: AreaTable,
  members: readonly (readonly Place[])[],
  weightOf: (place: Place) => number,
  problems: Problem[],
): Covariate[] {
  const place = placeOf(grid);
  if (repeated) refuse('intake.covariates.repeated', { label: excerpt(repeated.label) }, placeOf(grid, repeated.row));
  const lacking = members.flat().filter((member) => !rows.has(member));
  if (lacking.length > 0) {
    problems.push(problem('warning', 'intake.covariates.lacking', { names: firstFew(lacking.map(placeLabel)) }, place));
  }
  if (strangers.length > 0)
    problems.push(problem('note', 'intake.covariates.strangers', { ids: firstFew(strangers) }, place));
  const covariates = grid.rows[header].flatMap((heading, column): Covariate[] => {
    const texts = [...rows.values()].map((row) => grid.rows[row][column] ?? '');
    if (column === areaColumn || !texts.some(Boolean)) return [];
    const name = heading || columnLetters(column);
    const numbers = asNumbers(texts, grid.decimalMark ? [grid.decimalMark] : ['.', ',']);
    if (numbers?.doubt) problems.push(problem('note', 'intake.covariates.mark', { name, text: numbers.doubt }, place));
    const word = texts.find((text) => !asNumbers([text], ['.', ',']));
    if (!numbers && texts.filter((text) => /^-?[\d.,]+$/.test(text)).length > texts.length / 2) {
      problems.push(problem('warning', 'intake.covariates.text', { name, text: excerpt(word ?? texts[0]) }, place));
    }
    const values = numbers?.values ?? texts.map((text) => (MISSING.test(text) ? null : text));
    const byPlace = new Map([...rows.keys()].map((member, position) => [member, values[position]]));
    const part = (member: Place): Parameters<typeof combine>[0][number] => ({
      value: byPlace.get(member) ?? null,
      weight: weightOf(member),
    });
    const percent = numbers && texts.some((text) => text.endsWith('%'));
    return [{ name, values: members.map((parts) => combine(parts.map(part))), ...(percent && { percent }) }];
  });
  if (covariates.length === 0) refuse('intake.covariates.none', {}, place);
  return covariates;
}
