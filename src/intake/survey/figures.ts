import { problem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import type { HealthKind } from '../../study/survey.ts';
import { placeOf } from '../formats/grid.ts';
import { parseMarker } from '../labels/markers.ts';
import { findDecimalMark, parseNumber, type DecimalMark } from '../labels/numberStyle.ts';
import { refuse } from '../../messages/refusal.ts';
import { readAnswers, silenceTest, type Answer } from './answers.ts';
import type { SurveyChoices, SurveyRole } from './choices.ts';
import { namesIllness } from './headings.ts';
import { cellsOf, headingOf, rowPlace, type SurveySheet } from './sheet.ts';

/** No published set of values for EQ-5D goes lower, so anything below is a code. */
const LOWEST_SCORE = -1.1;

/** For each row of a survey. NaN stands where there is no figure. */
export interface Figures {
  people: number[];
  /** Of each of those people. */
  weights: number[];
  /** The share of them who are healthy, or their mean score. */
  means: Partial<Record<HealthKind, number[]>>;
  /** A table of counts has a row for each answer. */
  byAnswer: boolean;
}

/** Only where a group has several rows can numbers under “healthy” be the codes of answers, and not counts. */
function repeatsGroups(sheet: SurveySheet): boolean {
  const columns = (['area', 'sex', 'age', 'year'] as const).map((role) => cellsOf(sheet, role));
  return (
    new Set(sheet.rows.map((_, row) => JSON.stringify(columns.map((cells) => cells[row])))).size < sheet.rows.length
  );
}

function decimalMark(sheet: SurveySheet, choices: SurveyChoices, problems: Problem[]): DecimalMark {
  const settled = choices.decimal ?? sheet.grid.decimalMark;
  if (settled) return settled;
  const roles = ['respondents', 'healthy', 'weight', 'share', 'score'] as const;
  const { mark, doubtful } = findDecimalMark(roles.map((role) => cellsOf(sheet, role)));
  if (doubtful) problems.push(problem('warning', 'survey.mark', { mark }, placeOf(sheet.grid)));
  return mark;
}

/** The numbers of a survey. A refusal names a row and a column, but never quotes what a respondent said. */
export function readFigures(
  sheet: SurveySheet,
  choices: SurveyChoices,
  answers: Answer[],
  problems: Problem[],
): Figures {
  const has = (role: SurveyRole): boolean => sheet.columns[role] !== undefined;
  const counted = has('respondents');
  const mark = decimalMark(sheet, choices, problems);
  const isSilent = silenceTest(choices);
  const check = (
    role: SurveyRole,
    values: number[],
    fault: 'negative' | 'aboveRespondents' | 'aboveFull' | 'belowLowest' | 'aboveWhole',
    isFaulty: (value: number, row: number) => boolean,
  ): void => {
    const row = values.findIndex(isFaulty);
    const details = { name: headingOf(sheet, role), full: choices.fullScore ?? 1 };
    if (row >= 0) refuse(`survey.figure.${fault}`, details, rowPlace(sheet, row));
  };
  const numbers = (role: SurveyRole): number[] => {
    // Scores and shares never reach a thousand, so either mark is a decimal one.
    const small = role === 'score' || role === 'share';
    const values = cellsOf(sheet, role).map((cell, row) => {
      if (counted && parseMarker(cell)?.kind === 'doubtful' && role === 'respondents') return 0;
      if (isSilent(cell) || (counted && parseMarker(cell))) return NaN;
      const value = small ? parseNumber(cell.replace(',', '.').replace(/ ?%$/, ''), '.') : parseNumber(cell, mark);
      if (Number.isNaN(value)) refuse('survey.figure.text', { name: headingOf(sheet, role) }, rowPlace(sheet, row));
      return value;
    });
    if (role !== 'score') check(role, values, 'negative', (value) => value < 0);
    return values;
  };

  const ones = sheet.rows.map(() => 1);
  const people = counted ? numbers('respondents') : ones;
  const weights = has('weight') && !counted ? numbers('weight') : ones;
  const place = placeOf(sheet.grid);
  if (has('weight')) {
    const name = headingOf(sheet, 'weight');
    problems.push(
      counted
        ? problem('warning', 'survey.weightUnused', { name }, place)
        : problem('note', 'survey.weighted', { name }, place),
    );
  }

  const means: Figures['means'] = {};
  const words = cellsOf(sheet, 'healthy').filter((cell) => !isSilent(cell) && !parseMarker(cell));
  const byAnswer =
    has('healthy') &&
    (!counted ||
      (choices.healthy !== undefined && repeatsGroups(sheet)) ||
      words.filter((cell) => /\p{L}{2}/u.test(cell)).length > words.length / 2);
  if (byAnswer) means.hle = readAnswers(sheet, choices, answers, problems);
  else if (has('healthy')) {
    const name = headingOf(sheet, 'healthy');
    if (namesIllness(name)) refuse('survey.figure.illness', { name }, place);
    const healthy = numbers('healthy');
    check('healthy', healthy, 'aboveRespondents', (value, row) => value > people[row]);
    if (!healthy.some((value) => value > 1) && healthy.some((value, row) => value % 1 > 0 && people[row] > 2))
      refuse('survey.figure.shares', { name }, place);
    means.hle = healthy.map((value, row) => value / people[row]);
  } else if (has('share') && counted) {
    const shares = numbers('share');
    const percent = [headingOf(sheet, 'share'), ...cellsOf(sheet, 'share')].some((text) => text.includes('%'));
    const whole = shares.some((value) => value > 1) ? 100 : 1;
    check('share', shares, 'aboveWhole', (value) => value > whole || (whole > 1 && !percent && value > 0 && value < 1));
    means.hle = shares.map((value) => value / whole);
  }
  if (has('score')) {
    const scores = numbers('score').map((value) => value / (choices.fullScore ?? 1));
    check('score', scores, 'aboveFull', (value) => value > 1);
    const lowest = choices.fullScore === undefined || choices.fullScore === 1 ? LOWEST_SCORE : 0;
    check('score', scores, 'belowLowest', (value) => value < lowest || value === -1);
    means.hale = scores;
  }
  return { people, weights, means, byAnswer };
}
