import { covers, type AgeSpan, type Cause, type FactorBlock } from '../lifetable/impactFactors.ts';
import type { Sex } from '../study/counts.ts';
import { isBlank, placeOf } from './formats/grid.ts';
import { openSheets } from './formats/sheets.ts';
import type { InputFile } from './inputFile.ts';
import { parseAge } from './labels/ageLabels.ts';
import { parseSex } from './labels/sexLabels.ts';
import { excerpt, refuse } from '../messages/refusal.ts';

const OLDEST = 130;

/** One row of a small table with fixed headings. Each reader refuses a cell that is not of its kind. */
class Row {
  readonly place: { file: string; row?: number };
  private readonly cells: Map<string, string>;

  constructor(cells: Map<string, string>, place: Row['place']) {
    this.cells = cells;
    this.place = place;
  }

  text(column: string): string {
    return this.cells.get(column) ?? '';
  }

  number(column: string, least: number, most: number): number {
    const text = this.text(column);
    const value = /^(\d+[.,]?\d*|[.,]\d+)(e-?\d+)?$/i.test(text) ? Number(text.replace(',', '.')) : NaN;
    if (value >= least && value <= most) return value;
    return refuse('impact.table.number', { column, text: excerpt(text), least, most }, this.place);
  }

  ages(): AgeSpan {
    const text = this.text('age');
    if (/^(all)?$/i.test(text)) return {};
    const { first, last } = parseAge(text) ?? refuse('impact.table.age', { text: excerpt(text) }, this.place);
    return { fromAge: first, ...(last < OLDEST && { toAge: last }) };
  }

  years(): Pick<FactorBlock, 'fromYear' | 'toYear'> {
    const text = this.text('year');
    if (/^(all)?$/i.test(text)) return {};
    const [, from, to = from, open] = /^(\d{1,4})(?:\s*[-–]\s*(\d{1,4})|(\+))?$/.exec(text) ?? [];
    if (!(Number(from) <= Number(to))) refuse('impact.table.year', { text: excerpt(text) }, this.place);
    return { fromYear: Number(from), ...(!open && { toYear: Number(to) }) };
  }

  sex(): Sex {
    const text = this.text('sex');
    if (/^(all)?$/i.test(text)) return 'all';
    return parseSex(text) ?? refuse('impact.table.sex', { text: excerpt(text) }, this.place);
  }
}

async function readRows(file: InputFile, needed: string[], optional: string[]): Promise<Row[]> {
  const [grid] = await openSheets(file, []);
  const [header, ...body] = (grid?.rows ?? [])
    .map((cells, row) => ({ cells, row }))
    .filter(({ cells }) => !isBlank(cells));
  const headings = header?.cells.map((cell) => cell.toLowerCase().replace(/[ -]/g, '_')) ?? [];
  const named = headings.filter(Boolean);
  const known = [...needed, ...optional];
  // A misspelt optional heading would silently widen every row to all ages or years.
  const sound = named.every((name, k) => known.includes(name) && named.indexOf(name) === k);
  if (!sound || body.length === 0 || !needed.every((name) => named.includes(name)))
    refuse('impact.table.columns', { needed: needed.join(', '), optional: optional.join(', ') }, { file: file.name });
  return body.map(({ cells, row }) => {
    if (cells.some((cell, k) => cell !== '' && !headings[k])) refuse('impact.table.stray', {}, placeOf(grid, row));
    return new Row(new Map(headings.map((name, k) => [name, cells[k] ?? ''])), placeOf(grid, row));
  });
}

const sharesAges = (a: AgeSpan, b: AgeSpan): boolean => covers(a, b.fromAge ?? 0) || covers(b, a.fromAge ?? 0);

/** Reads `cause,relative_risk,share`, with `age` and `sex` if the share differs by them. */
export async function readCauses(file: InputFile): Promise<Cause[]> {
  const causes = new Map<string, Cause>();
  for (const row of await readRows(file, ['cause', 'relative_risk', 'share'], ['age', 'sex'])) {
    const name = row.text('cause');
    const relativeRisk = row.number('relative_risk', 0.001, 100);
    const part = { ...row.ages(), sex: row.sex(), share: row.number('share', 0, 1) };
    const cause = causes.get(name) ?? { name, relativeRisk, shares: [] };
    if (cause.relativeRisk !== relativeRisk) refuse('impact.table.twoRisks', { cause: excerpt(name) }, row.place);
    const sharesSex = (sex?: Sex): boolean => sex === part.sex || sex === 'all' || part.sex === 'all';
    if (cause.shares.some((other) => sharesSex(other.sex) && sharesAges(other, part)))
      refuse('impact.table.overlap', {}, row.place);
    cause.shares.push(part);
    causes.set(name, cause);
  }
  return [...causes.values()];
}

/** Reads `factor`, by `age` and calendar `year`. */
export async function readFactors(file: InputFile): Promise<FactorBlock[]> {
  const blocks: FactorBlock[] = [];
  for (const row of await readRows(file, ['factor'], ['age', 'year'])) {
    const block = { ...row.ages(), ...row.years(), factor: row.number('factor', 0, 100) };
    const sharesYears = ({ fromYear = 0, toYear = Infinity }: FactorBlock): boolean =>
      fromYear <= (block.toYear ?? Infinity) && (block.fromYear ?? 0) <= toYear;
    if (blocks.some((other) => sharesYears(other) && sharesAges(other, block)))
      refuse('impact.table.overlap', {}, row.place);
    blocks.push(block);
  }
  return blocks;
}
