import { checkTableSize } from '../limits.ts';
import { refuse } from '../../messages/refusal.ts';
import { readStyles, showNumber, type CellStyle } from './cellStyles.ts';
import type { Grid } from './grid.ts';
import { tidy } from './text.ts';
import { readPart } from './workbookXml.ts';
import type { ZipEntry } from './zip.ts';

/** What the sheets of a workbook share. `rows` and `cells` count what has been built so far. */
interface Workbook {
  file: string;
  strings: string[];
  styles: CellStyle[];
  from1904: boolean;
  rows: number;
  cells: number;
}

const LONGEST_LABEL = 40;

const unescaped = (text: string): string =>
  tidy(
    text
      .replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
      .replace(/\s*[\r\n]\s*/g, ' '),
  );

function readStrings(file: string, part: ZipEntry | undefined): string[] {
  const strings: string[] = [];
  let [string, pronunciation] = ['', false];
  readPart(file, part, {
    open: (name) => void (pronunciation ||= name === 'rPh'),
    close(name, text) {
      if (name === 't' && !pronunciation) string += text;
      if (name !== 'si') return;
      checkTableSize(file, 0, strings.push(unescaped(string.slice(0, 32_767))));
      [string, pronunciation] = ['', false];
    },
  });
  return strings;
}

/** The row and column, from 0, of a name such as `U10`. */
function position(file: string, name: string): [number, number] {
  const found = /^([A-Z]+)([1-9]\d*)$/.exec(name) ?? refuse('formats.workbook.damaged', {}, { file });
  let column = 0;
  for (const letter of found[1]) column = column * 26 + letter.charCodeAt(0) - 64;
  return [Number(found[2]) - 1, column - 1];
}

function put(book: Workbook, rows: string[][], row: number, column: number, text: string): void {
  book.rows += Math.max(0, row + 1 - rows.length);
  book.cells += Math.max(1, column + 1 - (rows[row]?.length ?? 0));
  checkTableSize(book.file, book.rows, book.cells, column + 1);
  while (rows.length <= row) rows.push([]);
  while (rows[row].length < column) rows[row].push('');
  rows[row][column] = text;
}

/** Labels are copied into the cells that they cover. Counts are not, as they would count twice, and nor are titles. */
function fillMerged(book: Workbook, rows: string[][], ranges: string[]): void {
  for (const range of ranges) {
    const [from, to = from] = range.split(':');
    const [top, left] = position(book.file, from);
    const [bottom, right] = position(book.file, to);
    const text = rows[top]?.[left];
    if (!text || (/^[\d.,]+$/.test(text) && !/^(?:19|20)\d\d$/.test(text))) continue;
    const opensRow = rows[top].findIndex(Boolean) === left;
    if (opensRow && right > left && (rows[top].length === left + 1 || text.length > LONGEST_LABEL)) continue;
    if (opensRow && rows[top].length === left + 1 && text.length > LONGEST_LABEL) continue;
    const lastRow = Math.min(bottom, rows.length - 1);
    checkTableSize(book.file, 0, book.cells + (lastRow - top + 1) * (right - left + 1));
    for (let row = top; row <= lastRow; row++)
      for (let column = left; column <= right; column++) put(book, rows, row, column, text);
  }
}

function readSheet(book: Workbook, part: ZipEntry): string[][] {
  const { file } = book;
  const rows: string[][] = [];
  const merged: string[] = [];
  let [row, column] = [-1, -1];
  let cell: Record<string, string | undefined> = {};
  let stored: string | undefined;
  let [formula, pronunciation] = [false, false];
  const shown = (): string => {
    // A formula that was never calculated must not pass for a blank.
    if (!stored) return formula && cell.t !== 'str' ? '#FORMULA' : '';
    if (cell.t === 's') return book.strings[Number(stored)] ?? refuse('formats.workbook.damaged', {}, { file });
    if (cell.t === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
    if (cell.t === 'd') return stored.slice(0, 10);
    if (cell.t && cell.t !== 'n') return unescaped(stored.slice(0, 32_767));
    return showNumber(stored.trim(), book.styles[Number(cell.s ?? 0)] ?? {}, book.from1904);
  };
  readPart(file, part, {
    open(name, attributes) {
      if (name === 'c') {
        cell = attributes;
        stored = undefined;
        formula = pronunciation = false;
        if (cell.r) [row, column] = position(file, cell.r);
        else column++;
      } else if (name === 'row') [row, column] = [attributes.r ? position(file, `A${attributes.r}`)[0] : row + 1, -1];
      else if (name === 'f') formula = true;
      else if (name === 'rPh') pronunciation = true;
      else if (name === 'mergeCell' && attributes.ref) merged.push(attributes.ref);
    },
    close(name, text) {
      if (name === 'v') stored = text;
      else if (name === 't' && !pronunciation) stored = (stored ?? '') + text;
      else if (name === 'c') {
        const value = shown();
        if (value !== '') put(book, rows, Math.max(row, 0), Math.max(column, 0), value);
      }
    },
  });
  fillMerged(book, rows, merged);
  // A workbook leaves out blank cells, so a short row is not the fault that it is in a text file.
  const width = rows.reduce((most, { length }) => Math.max(most, length), 0);
  const padded = rows.length * width <= Math.max(1e6, 2 * book.cells);
  return rows.map((cells) => cells.concat(new Array<string>(padded ? width - cells.length : 0).fill('')));
}

/** Every sheet of an .xlsx workbook that has a filled cell, in the order of its tabs. */
export function readWorkbook(file: string, entries: readonly ZipEntry[]): Grid[] {
  const parts = new Map(entries.map((entry) => [entry.name.toLowerCase().replace(/^\//, ''), entry]));
  const targets = new Map<string | undefined, ZipEntry | undefined>();
  readPart(file, parts.get('xl/_rels/workbook.xml.rels'), {
    open(_, { Id, Type = '', Target = '' }) {
      const part = parts.get(
        (Target.startsWith('/') ? Target.slice(1) : `xl/${Target.replace(/^\.\//, '')}`).toLowerCase(),
      );
      targets.set(Id, part).set(Type.slice(Type.lastIndexOf('/')), part);
    },
  });
  const strings = readStrings(file, targets.get('/sharedStrings') ?? parts.get('xl/sharedstrings.xml'));
  const styles = readStyles(file, targets.get('/styles') ?? parts.get('xl/styles.xml'));
  const book: Workbook = { file, strings, styles, from1904: false, rows: 0, cells: 0 };
  const grids: Grid[] = [];
  readPart(file, parts.get('xl/workbook.xml'), {
    open(name, attributes) {
      if (name === 'workbookPr') book.from1904 ||= ['1', 'true'].includes(attributes.date1904 ?? '');
      if (name !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const rows = readSheet(book, (id && targets.get(id)) || refuse('formats.workbook.damaged', {}, { file }));
      const hidden = /hidden/i.test(attributes.state ?? '');
      if (rows.length > 0) grids.push({ file, sheet: tidy(attributes.name ?? ''), rows, ...(hidden && { hidden }) });
    },
  });
  return grids.length > 0 ? grids : refuse('formats.workbook.empty', {}, { file });
}
