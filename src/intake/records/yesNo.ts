import { oneOf } from '../labels/wording.ts';
import { refuse } from '../../messages/refusal.ts';
import { answerKey, no, silenceTest, yes } from '../survey/answers.ts';
import { decoder, faultyCell, writtenCells, type PeopleSheet } from './sheet.ts';

/** A column with more is no question with set answers. It may hold names, so its cells are never listed. */
export const MOST_CODES = 10;

const died = oneOf('died, dead, deceased, overleden, verstorben, gestorben, fallecid[oa], decedee?');
const alive = oneOf('alive, living, survived, levend, in leven, lebend, viv[oa], vivante?');
const isSilent = silenceTest({});

/** 1 for yes, 0 for no, NaN for no answer, and undefined for a code that only its owner can explain. */
export function yesOrNo(cell: string, outcome = false): number | undefined {
  const key = answerKey(cell);
  if (outcome && (died.test(key) || alive.test(key))) return Number(died.test(key));
  // The survey's words for health say nothing of a risk factor.
  if (!key.includes('healthy') && (yes.test(key) || no.test(key))) return Number(yes.test(key));
  return isSilent(cell) ? NaN : undefined;
}

/** Whether most of the answers in these cells are a plain yes or no, or 1 and 2. */
export function looksYesNo(cells: readonly string[], outcome = false): boolean {
  const meanings = new Map([...new Set(cells)].map((cell) => [cell, cell === '2' ? 0 : yesOrNo(cell, outcome)]));
  const answered = cells.map((cell) => meanings.get(cell)).filter((meaning) => !Number.isNaN(meaning));
  return answered.filter((meaning) => meaning !== undefined).length > 0.8 * answered.length;
}

/** How the cells of a yes/no column, or of the column of sex, were read. */
export interface Coding {
  heading: string;
  role: 'factor' | 'outcome' | 'sex';
  /** `meant` is absent where the code was not understood, and empty for no answer. */
  codes: { written: string; meant?: string }[];
}

/** For each row: 1, 0, or NaN for no answer. `codings` receives the column's codes, even if one is then refused. */
export function readYesNo(sheet: PeopleSheet, column: number, role: 'factor' | 'outcome', codings: Coding[]): number[] {
  const [cells, decode] = [writtenCells(sheet, column), decoder(sheet, column, true)];
  const meanings = new Map([...new Set(cells)].map((cell) => [cell, yesOrNo(decode(cell), role === 'outcome')]));
  if (meanings.size <= MOST_CODES) {
    const codes = [...meanings].map(([written, meaning]) => ({
      written,
      meant: meaning === undefined ? undefined : (['no', 'yes'][meaning] ?? ''),
    }));
    codes.sort((one, other) => one.written.localeCompare(other.written, 'en', { numeric: true }));
    codings.push({ heading: sheet.headings[column], role, codes });
  }
  const unread = cells.findIndex((cell) => meanings.get(cell) === undefined);
  if (unread >= 0) refuse('records.read.yesNo', ...faultyCell(sheet, column, unread));
  return cells.map((cell) => meanings.get(cell)!);
}
