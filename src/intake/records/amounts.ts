import { extent, least } from 'd3';
import { problem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import { findDecimalMark, parseNumber, type DecimalMark } from '../labels/numberStyle.ts';
import { refuse } from '../../messages/refusal.ts';
import { silenceTest } from '../survey/answers.ts';
import { cellsFor, faultyCell, type PeopleSheet } from './sheet.ts';

/** Weights or numbers of people, of which only the ratios matter. NaN where a cell has none. */
export function readAmounts(sheet: PeopleSheet, role: 'weight' | 'people', problems: Problem[]): number[] {
  const [column, isSilent] = [sheet.columns[role]!, silenceTest({})];
  const cells = cellsFor(sheet, role).map((cell) => (role === 'people' ? cell.replace(/ ?%$/, '') : cell));
  const numbers = (mark: DecimalMark): number[] => cells.map((cell) => parseNumber(cell, mark));
  const { mark: found, doubtful } = findDecimalMark([cells]);
  const spread = (mark: DecimalMark): number => {
    const [low = 1, high = 1] = extent(numbers(mark).filter((value) => value > 0));
    return high / low;
  };
  // 1.250 beside 1 is a fraction, and beside 870 a thousand: the wrong mark puts a factor of 1,000 between them.
  const guessed = !sheet.grid.decimalMark && doubtful !== undefined;
  const mark =
    sheet.grid.decimalMark ?? (guessed ? least([found, found === '.' ? ',' : '.'] as const, spread)! : found);
  const amounts = numbers(mark);
  const bad = amounts.findIndex((value, row) => !(value >= 0) && !(isSilent(cells[row]) && !/\d/.test(cells[row])));
  if (bad >= 0) refuse(`records.read.${role}`, ...faultyCell(sheet, column, bad));
  if (guessed && Math.abs(Math.log(spread('.') / spread(','))) > 1e-9) {
    const row = cells.indexOf(doubtful);
    const [values, place] = faultyCell(sheet, column, row);
    problems.push(problem('warning', 'records.read.decimal', { ...values, value: String(amounts[row]) }, place));
  }
  return amounts;
}
