import { placeOf, type Grid } from '../formats/grid.ts';
import { parseAge } from '../labels/ageLabels.ts';
import { parsePeriod } from '../labels/yearLabels.ts';
import { excerpt, refuse } from '../../messages/refusal.ts';
import { isFigure, isNumber } from './cells.ts';

/** A run of rows of figures with nothing between them. */
export interface Block {
  /** Positions in `grid.rows`; `end` is not included. */
  start: number;
  end: number;
  /** The rows of headings in force, from the top down. Blocks under one header share the array. */
  header: string[][];
  /** The lines of text since the block before. */
  captions: string[];
}

export interface Frame {
  grid: Grid;
  blocks: Block[];
  /** The position of each row of figures. */
  body: number[];
  /** The first row of text after the last block. */
  footnote?: number;
}

const TOP_ROWS = 500;
const HEADER_ROWS = 6;

const extent = (row: readonly string[]): number => row.findLastIndex(Boolean) + 1;
const isLone = (row: readonly string[]): boolean => {
  const text = row.find(Boolean);
  // A wide table may repeat its captions at the right-hand edge.
  return (
    row.every((cell) => cell === '' || cell === text) &&
    (row.indexOf(text!) === row.lastIndexOf(text!) || !isFigure(text!))
  );
};

/** Eurostat joins all of a row's labels with commas in the first cell. */
function withKeysApart(grid: Grid): Grid {
  const corner = grid.rows[0]?.[0] ?? '';
  if (!/^\w+(,\w+)+\\\w+$/.test(corner)) return grid;
  return { ...grid, rows: grid.rows.map((row) => [...(row[0] ?? '').replace(/\\.*/, '').split(','), ...row.slice(1)]) };
}

function runsThroughYears(row: readonly string[]): boolean {
  const years = row.flatMap((cell) => parsePeriod(cell)?.first ?? []);
  if (years.length === 0 || row.some((cell) => isNumber(cell) && !parsePeriod(cell))) return false;
  if (years.length === 1) return parsePeriod(row[extent(row) - 1]) !== undefined && !row.some((cell) => parseAge(cell));
  return years.every((year, i) => i === 0 || Math.abs(year - years[i - 1]) <= 10 || year === years[0]);
}

function runsThroughAges(row: readonly string[]): boolean {
  if (row.some((cell) => isNumber(cell) && !parseAge(cell))) return false;
  const ages = row.flatMap((cell) => parseAge(cell) ?? []);
  const steps = ages.slice(1).filter(({ first }, i) => first !== ages[i].first);
  const rising = ages.slice(1).filter(({ first }, i) => {
    const before = ages[i];
    const spaced = first % 5 === 0 && first - before.first <= 10 && (before.loose ?? before.first === before.last);
    return first > before.first && (first === before.last + 1 || first === before.last || spaced);
  });
  if (!row.some(isNumber)) return rising.length > 0;
  return rising.length >= 2 && rising.length >= 0.75 * steps.length && ages.some(({ first }) => first === 0);
}

/** Whether numbers in this row are headings: years or ages across the top. */
const isAxis = (row: readonly string[]): boolean => runsThroughYears(row) || runsThroughAges(row);

/** A row that names every column leaves nothing for a second row of headings to say. */
function headsFully(above: readonly string[] | undefined, row: readonly string[]): boolean {
  if (!above || row[0] === '' || !row.every((cell, column) => cell === '' || above[column])) return false;
  return new Set(above.filter(Boolean)).size === above.filter(Boolean).length;
}

/** Finds the rows of figures, and the headings and captions over each run of them. */
export function findBlocks(given: Grid): Frame {
  const grid = withKeysApart(given);
  const { rows } = grid;
  const widths = rows.slice(0, TOP_ROWS).flatMap((row) => (isLone(row) ? [] : extent(row)));
  const usual = widths.sort((one, other) => one - other)[widths.length >> 1] ?? 0;
  const isWide = (row: string[]): boolean => !isLone(row) && extent(row) * 2 > usual && !row[0].endsWith(':');
  const opens = (row: string[], above?: string[]): boolean => {
    if (!isWide(row) || !(row.some(isNumber) || row.slice(1).some(isFigure))) return false;
    return (row.some(isNumber) && headsFully(above, row)) || !isAxis(row);
  };
  const top = rows.slice(0, TOP_ROWS);
  let first = top.findIndex((row, i) => opens(row, rows[i - 1]) && top.slice(0, i).some((above) => extent(above) > 1));
  // A list of deaths may have no number in it, and the first rows of a table may be blank or faulty.
  const named = top.findIndex((row, i) => isWide(row) && !row.some(isFigure) && headsFully(row, rows[i + 1] ?? ['']));
  const below = rows[named + 1];
  const isLabelled = (): boolean => below.filter((cell) => parseAge(cell)).length === 1 && !isAxis(below);
  if (named >= 0 && !isLone(below) && (first < 0 || (named + 1 < first && isLabelled()))) first = named + 1;
  if (first < 0) refuse('tables.layout.noRows', {}, placeOf(grid));
  const lastNumber = rows[first].findLastIndex(isNumber);
  const stub = Math.max(
    1,
    rows[first]
      .slice(0, lastNumber > 0 ? lastNumber : undefined)
      .findLastIndex((cell) => cell !== '' && !isNumber(cell) && cell.length > 1) + 1,
  );

  const isHeading = (row: string[]): boolean =>
    isLone(row) ? row.findIndex(Boolean) >= stub : isWide(row) || row[0] === '';
  const blocks: Block[] = [];
  const body: number[] = [];
  const open = (start: number): Block => {
    const before = blocks.at(-1);
    const gap = rows.slice(before?.end ?? 0, start);
    const bottom = gap.findLastIndex(
      (row) => isHeading(row) && (!before || extent(row) > stub || (isWide(row) && extent(row) >= usual)),
    );
    let from = bottom;
    while (from > 0 && bottom - from < HEADER_ROWS - 1 && isHeading(gap[from - 1])) from--;
    const header = bottom < 0 ? before?.header : gap.slice(from, bottom + 1);
    if (!header || header.some((row) => row.some(isNumber) && !isAxis(row) && isWide(row))) {
      refuse('tables.layout.noHeadings', { text: excerpt(rows[start].join(', ')) }, placeOf(grid, start));
    }
    // The corner of an upper row of headings often names the block.
    const lines = gap.map((row, i) => (i < from || i > bottom ? row : row.slice(0, 1)));
    const captions = lines.map((row) => [...new Set(row.filter(Boolean))].join(' ')).filter(Boolean);
    blocks.push({ start, end: start, header, captions });
    return blocks[blocks.length - 1];
  };
  const repeatsHeader = (row: string[], { header }: Block): boolean =>
    header.some((headings) => {
      for (let column = 0; column < stub; column++) if (row[column] !== (headings[column] ?? '')) return false;
      return row.every((cell, column) => cell === (headings[column] ?? '')) || isAxis(row) || !row.some(isFigure);
    });

  let block: Block | undefined;
  for (let position = first; position < rows.length; position++) {
    const row = rows[position];
    const last = blocks.at(-1);
    if (block) {
      const isProse =
        !isNumber(row[row.length - 1] ?? '') &&
        row.length < usual &&
        !row.some(isFigure) &&
        /\S \S+ \S/.test(row[0] ?? '');
      const isUpperHeading = (under: Block): boolean =>
        !isNumber(row[lastNumber] ?? '') &&
        !row.some(isFigure) &&
        row.slice(stub).some(Boolean) &&
        (!row.slice(0, stub).some(Boolean) || repeatsHeader(rows[position + 1] ?? row, under));
      if (isLone(row) || isProse || repeatsHeader(row, block) || isUpperHeading(block)) block = undefined;
    } else if (!last || (opens(row, rows[position - 1]) && !repeatsHeader(row, last))) block = open(position);
    if (!block) continue;
    block.end = position + 1;
    body.push(position);
  }
  const end = blocks[blocks.length - 1].end;
  const footnote = rows.findIndex((row, position) => position >= end && extent(row) > 0);
  return { grid, blocks, body, footnote: footnote < 0 ? undefined : footnote };
}
