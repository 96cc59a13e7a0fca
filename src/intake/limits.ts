import { refuse } from '../messages/refusal.ts';

export const MOST_MEGABYTES = 250;
export const MOST_UNPACKED_BYTES = 1e9;
const MOST_ROWS = 10_000_000;
/** As many as a spreadsheet has. */
export const MOST_COLUMNS = 16_384;
/** Over all of a file's sheets, counting the blanks before each row's last cell. */
const MOST_CELLS = 100_000_000;
export const MOST_ENTRIES = 10_000;
/** Archives within archives. */
export const MOST_PACKINGS = 3;
/** Elements within elements. */
export const MOST_DEPTH = 100;

export function checkSize(file: string, bytes: number): void {
  if (bytes > MOST_MEGABYTES * 1e6) refuse('formats.limit.size', { most: MOST_MEGABYTES }, { file });
}

/** A table in an archive may be no larger than one outside it. */
export function checkUnpackedSize(file: string, bytes: number): void {
  if (bytes > MOST_MEGABYTES * 1e6) refuse('formats.limit.unpackedFile', { most: MOST_MEGABYTES }, { file });
}

export function checkTableSize(file: string, rows: number, cells: number, columns = 0): void {
  if (columns > MOST_COLUMNS) refuse('formats.limit.columns', { most: MOST_COLUMNS }, { file });
  if (rows > MOST_ROWS) refuse('formats.limit.rows', { most: MOST_ROWS }, { file });
  if (cells > MOST_CELLS) refuse('formats.limit.cells', { most: MOST_CELLS }, { file });
}
