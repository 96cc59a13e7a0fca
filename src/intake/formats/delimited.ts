import Papa from 'papaparse';
import { checkTableSize, MOST_COLUMNS } from '../limits.ts';
import { refuse } from '../../messages/refusal.ts';
import type { Grid } from './grid.ts';
import { tidy } from './text.ts';

/** The comma comes last, since it also turns up inside the cells of tables that use another. */
const SEPARATORS = ['\t', ';', '|', ','];
const RARE_SEPARATORS = ['^', '~', '¦', '\x1f', ':', ' '];
const ROWS_SAMPLED = 200;
const CELLS_REMEMBERED = 200_000;

/** Eurostat joins its keys with commas in the first column: `unit,sex,age,geo\TIME_PERIOD`. */
const EUROSTAT = /^"?\w+(?:,\w+)*\\\w+"?[\t;]/;

/** Columns lined up with spaces become columns between tabs. */
function withTabs(text: string): string {
  const gap =
    /\S {2,}\S/.test(text.slice(0, 50_000)) && !/^\S+( +\S+)+ *$/.test(text.slice(-200).trim()) ? / {2,}/g : / +/g;
  return text.replace(/^ +/gm, '').replace(gap, '\t');
}

/** The first separator that splits about as many rows into one width as any other does. */
function findSeparator(text: string, candidates: readonly string[]): string | undefined {
  const sample = text.slice(0, 200_000);
  const scores = candidates.map((delimiter) => {
    if (!sample.includes(delimiter)) return 0;
    const { data, errors } = Papa.parse<string[]>(unpadded(sample, delimiter), {
      delimiter,
      newline: '\n',
      preview: ROWS_SAMPLED,
    });
    const rowsOfWidth = new Map<number, number>();
    for (const row of data) {
      // A separator that only ends each line parts nothing.
      if (row.length > 1 && row.slice(1).some(Boolean))
        rowsOfWidth.set(row.length, (rowsOfWidth.get(row.length) ?? 0) + 1);
    }
    const scored = [...rowsOfWidth].map(([width, rows]) => rows * Math.min(width, 3));
    return Math.max(0, ...scored) / (errors.length > 1 ? 2 : 1);
  });
  const best = Math.max(...scores);
  return best > 0 ? candidates[scores.findIndex((score) => score >= 0.9 * best)] : undefined;
}

/** A space would hide the quotation mark that opens a cell. Whole cells are matched, to leave their insides alone. */
function unpadded(text: string, delimiter: string): string {
  const sign = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  if (!text.includes(`${delimiter} "`) && !text.includes('  "') && !/^ "/m.test(text)) return text;
  return text.replace(new RegExp(`(^|${sign}) *("[^"]*(?:""[^"]*){0,1000}")`, 'gm'), '$1$2');
}

/** Refuses an oversized table before any of it is built. */
function measure(file: string, text: string, delimiter: string): void {
  const separator = delimiter.charCodeAt(0);
  let [rows, cells, columns, widest] = [0, 0, 1, 0];
  for (let i = 0; i < text.length && columns <= MOST_COLUMNS; i++) {
    const code = text.charCodeAt(i);
    if (code === separator) columns++;
    else if (code === 10) {
      rows++;
      cells += columns;
      if (columns > widest) widest = columns;
      columns = 1;
    }
  }
  checkTableSize(file, rows, cells, Math.max(widest, columns));
}

function split(file: string, text: string, delimiter: string): string[][] {
  measure(file, text, delimiter);
  const rows: string[][] = [];
  // Labels repeat on every row, and keeping one copy of each saves most of the memory.
  const seen = new Map<string, string>();
  const clean = (raw: string): string => {
    let cell = seen.get(raw);
    if (cell === undefined) {
      // `="007"` is how exports keep a spreadsheet from dropping zeros.
      cell = tidy(raw).replace(/^="(.*)"$/, '$1');
      if (seen.size < CELLS_REMEMBERED) seen.set(raw, cell);
    }
    return cell;
  };
  if (!text.includes('"')) {
    // Most tables have no quotation marks, and then a line is a row.
    for (let start = 0; start <= text.length;) {
      const found = text.indexOf('\n', start);
      const end = found < 0 ? text.length : found;
      const cells = text.slice(start, end).split(delimiter);
      for (let i = 0; i < cells.length; i++) cells[i] = clean(cells[i]);
      rows.push(cells);
      start = end + 1;
    }
    return rows;
  }
  Papa.parse<string[]>(unpadded(text, delimiter), {
    delimiter,
    newline: '\n',
    // The fast mode would hold every line at once, beside the rows.
    fastMode: false,
    step({ data, errors }) {
      if (errors.some(({ type }) => type === 'Quotes'))
        refuse('formats.text.brokenQuotes', {}, { file, row: rows.length + 1 });
      rows.push(data.map(clean));
    },
  });
  return rows;
}

/** CSV, TSV or pasted cells. A `sep=` line is obeyed, and left as a blank row so that rows keep their numbers. */
export function readGrid(file: string, text: string, separator?: string): Grid {
  let lines = text.replace(/\r+\n?/g, '\n');
  const declared = /^"?sep=([^"\n\w])"?[,;\t]*$/im.exec(lines.slice(0, 200));
  if (declared?.index === 0) lines = lines.slice(declared[0].length);
  const eurostat = EUROSTAT.exec(lines.slice(0, 1000))?.[0];
  const delimiter =
    separator ||
    (declared?.[1] ??
      eurostat?.at(-1) ??
      findSeparator(lines, SEPARATORS) ??
      (/^"[^"\n]*,/.test(lines) ? ';' : findSeparator(lines, RARE_SEPARATORS)) ??
      ',');
  let rows =
    delimiter === ' ' && !lines.includes('"') ? split(file, withTabs(lines), '\t') : split(file, lines, delimiter);
  if (eurostat) {
    rows[0][0] = rows[0][0].replace(/\\.*/, '');
    rows = rows.map(([keys, ...values]) => keys.split(',', MOST_COLUMNS).map(tidy).concat(values));
  } else if (!separator && rows.length > 1 && rows[0][0].includes(',') && rows.every((row) => row.length === 1)) {
    // A spreadsheet that expected another separator has saved each whole line as one cell.
    rows = split(file, rows.map(([line]) => line).join('\n'), ',');
  }
  return { file, rows };
}
