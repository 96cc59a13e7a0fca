import type { Link } from '../study/study.ts';
import { isBlank, placeOf, type Grid } from './formats/grid.ts';
import { excerpt, firstFew, refuse } from '../messages/refusal.ts';

/** Pairs of neighbours as a file gives them. */
export interface NeighbourList {
  file: string;
  pairs: { a: string; b: string; kind: Link['kind']; row?: number }[];
  /** Every area that a GAL file lists, with the property that it says identifies them. */
  gal?: { ids: string[]; key?: string };
}

const HEADINGS = [
  ['a', 'b'],
  ['from', 'to'],
  ['area', 'neighbour'],
  ['area', 'neighbor'],
  ['focal', 'neighbor'],
];
const ROWS_SEARCHED = 20;

function findColumns({ rows }: Grid): { row: number; a: number; b: number; kind: number } | undefined {
  for (const [row, cells] of rows.slice(0, ROWS_SEARCHED).entries()) {
    const headings = cells.map((cell) => cell.toLowerCase());
    const pair = HEADINGS.find((names) => names.every((name) => headings.includes(name)));
    if (pair)
      return { row, a: headings.indexOf(pair[0]), b: headings.indexOf(pair[1]), kind: headings.indexOf('kind') };
  }
  return undefined;
}

export function isNeighbourTable(grid: Grid): boolean {
  const columns = findColumns(grid);
  return columns !== undefined && grid.rows[columns.row].filter(Boolean).length <= 3;
}

/** The pairs of an `a,b` table. A pair may be given in either order or in both, and `kind` may mark it `added`. */
export function readNeighbourTable(grid: Grid): NeighbourList {
  const found = firstFew(grid.rows.find((cells) => !isBlank(cells)) ?? []);
  const columns = findColumns(grid) ?? refuse('intake.neighbours.missingColumns', { found }, placeOf(grid));
  const pairs = grid.rows.flatMap((cells, position) => {
    if (position <= columns.row || isBlank(cells)) return [];
    const [a, b] = [cells[columns.a], cells[columns.b]];
    if (!a || !b) refuse('intake.neighbours.halfPair', {}, placeOf(grid, position));
    return [
      { a, b, kind: cells[columns.kind] === 'added' ? ('added' as const) : ('border' as const), row: position + 1 },
    ];
  });
  return { file: grid.file, pairs };
}

/** GAL has a line with the number of areas, then for each a line `id count` and a line of its neighbours. */
export function isGal({ name, bytes }: { name: string; bytes: Uint8Array }): boolean {
  const start = new TextDecoder().decode(bytes.subarray(0, 400));
  return /\.gal$/i.test(name) || /^(\d+|0 +\d+ [^\n,;\t]*) *\r?\n[^\s,;]+ +\d+ *\r?\n/.test(start);
}

/** Spaces part the identifiers, so those within one are written as in a web address. */
const unescaped = (id: string): string =>
  id.replace(/%(20|25|09|0A|0D)/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

export function readGal(file: string, text: string): NeighbourList {
  const [header, ...lines] = text
    .trimEnd()
    .split(/\r\n?|\n/)
    .map((line) => line.split(/[ \t]+/).filter(Boolean));
  const stated = Number(header.length > 1 ? header[1] : header[0]);
  if (!Number.isInteger(stated)) refuse('intake.neighbours.notGal', {}, { file, row: 1 });
  const list = { file, pairs: [] as NeighbourList['pairs'], gal: { ids: [] as string[], key: header[3] } };
  for (let line = 0; line < lines.length; line++) {
    if (lines[line].length === 0) continue;
    const [id, count] = lines[line];
    if (lines[line].length !== 2 || !/^\d+$/.test(count))
      refuse('intake.neighbours.notGal', {}, { file, row: line + 2 });
    const others = Number(count) > 0 ? (lines[++line] ?? []) : [];
    if (others.length !== Number(count)) {
      refuse(
        'intake.neighbours.galCount',
        { id: excerpt(id), stated: count, found: others.length },
        { file, row: line + 2 },
      );
    }
    list.gal.ids.push(unescaped(id));
    for (const other of others)
      list.pairs.push({ a: unescaped(id), b: unescaped(other), kind: 'border', row: line + 2 });
  }
  if (list.gal.ids.length !== stated)
    refuse('intake.neighbours.galAreas', { stated, found: list.gal.ids.length }, { file });
  return list;
}
