import { t, type MessageKey } from '../../messages/catalogue.ts';
import { InputError, problem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import type { InputFile } from '../inputFile.ts';
import { checkSize, checkTableSize, checkUnpackedSize, MOST_PACKINGS } from '../limits.ts';
import { firstFew, refuse } from '../../messages/refusal.ts';
import { readGrid } from './delimited.ts';
import type { Grid } from './grid.ts';
import { isPcAxis, readPcAxis } from './pcAxis.ts';
import { signatureOf } from './signatures.ts';
import { readText } from './text.ts';
import type { Allowance, ZipEntry } from './zip.ts';

export interface FormatChoices {
  /** The encoding of a text file, such as `windows-1250`, in place of the one found. */
  encoding?: string;
  /** The sign between cells, in place of the one found. */
  separator?: string;
}

interface Opening {
  problems: Problem[];
  choices: FormatChoices;
  /** How many archives lie round this file. */
  packings: number;
  allowance?: Allowance;
}

const TABLE_NAME = /\.(?:csv|tsv|tab|txt|dat|px|xls[xmb]?|ods|zip|gz)$/i;

/** Formats that are zips underneath, each with a part that gives it away. */
const OTHER_FORMATS = [
  ['binaryExcel', /^xl\/workbook\.bin$/],
  ['openDocument', /^META-INF\/manifest\.xml$/],
  ['numbers', /^Index\/Document\.iwa$/],
  ['document', /^(?:word\/document|ppt\/presentation)\.xml$/],
] as const;

function openText(input: InputFile, { problems, choices }: Opening): Grid {
  const file = input.name;
  const text = readText(input, problems, choices.encoding);
  const start = text.slice(0, 1000).trimStart();
  if (/^<(?:\?xml|!doctype|html|table|head|meta)/i.test(start)) refuse('formats.other.markup', {}, { file });
  if (/^(?:\{\s*["}]|\[\s*[[{\]])/.test(start)) refuse('formats.other.json', {}, { file });
  return isPcAxis(text) ? readPcAxis(file, text) : readGrid(file, text, choices.separator);
}

/** A file that cannot be read stops the work only if no other in the archive can. */
async function openArchive(file: string, entries: ZipEntry[], opening: Opening): Promise<Grid[]> {
  const tables = entries.filter(({ name }) => TABLE_NAME.test(name));
  if (tables.length === 0)
    refuse('formats.zip.noTable', { names: firstFew(entries.map(({ name }) => name)) || '–' }, { file });
  const grids: Grid[] = [];
  const faults: Problem[] = [];
  let [rows, cells] = [0, 0];
  for (const entry of tables) {
    const name = `${file}/${entry.name}`;
    checkUnpackedSize(name, entry.size);
    const bytes = entry.read();
    try {
      for (const grid of await open({ name, bytes }, opening)) {
        const sheet = grid.sheet === undefined ? entry.name : `${entry.name}/${grid.sheet}`;
        grids.push({ ...grid, file, sheet });
        rows += grid.rows.length;
        for (const { length } of grid.rows) cells += length;
      }
    } catch (error) {
      if (!(error instanceof InputError) || error.problems[0].code.startsWith('formats.limit')) throw error;
      faults.push(error.problems[0]);
    }
    checkTableSize(file, rows, cells);
  }
  if (grids.length === 0) throw new InputError(...faults.slice(0, 5));
  for (const { code, values, file } of faults) {
    opening.problems.push(
      problem('warning', 'formats.zip.skipped', { reason: t(code as MessageKey, values) }, { file }),
    );
  }
  return grids;
}

async function open(input: InputFile, opening: Opening): Promise<Grid[]> {
  const file = input.name;
  checkSize(file, input.bytes.length);
  const signature = signatureOf(input.bytes);
  if (signature !== 'zip' && signature !== 'gzip') return [openText(input, opening)];
  if (opening.packings >= MOST_PACKINGS) refuse('formats.limit.packings', {}, { file });
  const { gunzip, newAllowance, zipEntries } = await import('./zip.ts');
  const inside = { ...opening, packings: opening.packings + 1, allowance: opening.allowance ?? newAllowance() };
  if (signature === 'gzip') return open({ name: file, bytes: gunzip(input, inside.allowance) }, inside);
  const entries = zipEntries(input, inside.allowance);
  if (entries.some(({ name }) => /^\/?xl\/workbook\.xml$/i.test(name))) {
    return (await import('./workbook.ts')).readWorkbook(file, entries);
  }
  const other = OTHER_FORMATS.find(([, part]) => entries.some(({ name }) => part.test(name)));
  return other ? refuse(`formats.other.${other[0]}`, {}, { file }) : openArchive(file, entries, inside);
}

/**
 * Every table in a file, known by its content rather than its name: one for text, one for each sheet of a workbook,
 * and those of each file in a zip, whose paths serve as the names of sheets.
 */
export function openSheets(input: InputFile, problems: Problem[], choices: FormatChoices = {}): Promise<Grid[]> {
  return open(input, { problems, choices, packings: 0 });
}
