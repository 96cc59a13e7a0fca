import { problem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import { placeOf } from '../formats/grid.ts';
import { isUnknown } from '../labels/totalLabels.ts';
import { fold, oneOf, wordsOf } from '../labels/wording.ts';
import { excerpt, firstFew, refuse } from '../../messages/refusal.ts';
import type { SurveyChoices } from './choices.ts';
import { namesIllness } from './headings.ts';
import { cellsOf, headingOf, type SurveySheet } from './sheet.ts';

/** A column with more is no question with set answers. It may be free text, which is never shown. */
const MOST_ANSWERS = 20;

export const yes = oneOf('1, yes, y, true, healthy, ja, j, si, oui, sim, kylla, wahr, waar, vrai, verdadero');
export const no = oneOf(
  '0, no, n, false, unhealthy, not healthy, nee, nein, nej, nei, non, nao, ei, falsch, onwaar, faux, falso',
);
const silence =
  oneOf(`n ?a, nan, null, missing, dk, dk na, ns nc, nsp, k a, no (?:answer|response|reply), not (?:answered|applicable|asked|sure|available),
  (?:do not|don ?t) know.*, refus\\w*, declined, prefer not.*, weet (?:het )?niet, geen antwoord, weiss nicht, keine angabe, no (?:sabe|contesta).*,
  no ho sap, ne sait pas, sans reponse, non (?:so|sa|risponde), nao (?:sabe|responde).*, ved ikke, vet (?:ikke|inte|ej), en osaa sanoa`);

/** `Good`, `good` and `GOOD` are one answer, and so are `1` and `1.0`. */
export const answerKey = (text: string): string => fold(text).replace(/^(-?\d+)[.,]0+$/, '$1');

/** Returns a test of whether a cell stands for no answer. */
export function silenceTest({ noAnswer = [] }: SurveyChoices): (cell: string) => boolean {
  const given = new Set(noAnswer.flatMap((text) => [text, ...text.split(',')]).map(answerKey));
  return (cell) => {
    if (given.size > 0 && given.has(answerKey(cell))) return true;
    if (/^-?[\d.,]*\d$/.test(cell)) return false;
    const words = wordsOf(cell).replace(/^\d+ /, '');
    return words === '' || silence.test(words) || isUnknown(cell);
  };
}

export interface Answer {
  label: string;
  meaning: 'healthy' | 'unhealthy' | 'none';
  /** It plainly stands for no answer, so there is nothing to ask about it. */
  plain: boolean;
}

/** The answers that a text lists. An answer may have commas of its own, so the longest that fits is taken. */
function listedAnswers(text: string, known: ReadonlyMap<string, unknown>): string[] {
  const parts = text.split(',');
  const keys: string[] = [];
  while (parts.length > 0) {
    const last = parts.findLastIndex((_, end) => known.has(answerKey(parts.slice(0, end + 1).join(','))));
    keys.push(answerKey(parts.splice(0, Math.max(0, last) + 1).join(',')));
  }
  return keys.filter(Boolean);
}

/** For each row: 1 for healthy, 0 for not, and NaN for no answer. `found` receives the answers, even if we must then ask. */
export function readAnswers(
  sheet: SurveySheet,
  choices: SurveyChoices,
  found: Answer[],
  problems: Problem[],
): number[] {
  const [cells, name, place] = [cellsOf(sheet, 'healthy'), headingOf(sheet, 'healthy'), placeOf(sheet.grid)];
  const keys = new Map([...new Set(cells)].map((cell) => [cell, answerKey(cell)]));
  const [isPlain, isSilent] = [silenceTest({}), silenceTest(choices)];
  const answers = new Map<string, Answer>();
  for (const [label, key] of keys) {
    if (!answers.has(key))
      answers.set(key, { label, meaning: isSilent(label) ? 'none' : 'unhealthy', plain: isPlain(label) });
  }
  if (answers.size > MOST_ANSWERS) refuse('survey.answers.many', { name, count: answers.size }, place);
  for (const answer of answers.values()) found.push(answer);
  found.sort((one, other) => one.label.localeCompare(other.label, 'en', { numeric: true }));
  const meaning = (wanted: Answer['meaning']): string[] =>
    found.filter((answer) => answer.meaning === wanted).map(({ label }) => label);
  const listed = (labels: string[]): string => labels.map((label) => `“${excerpt(label)}”`).join(', ') || '–';
  const values = { name, answers: listed(meaning('unhealthy')) };

  const given = [...answers].filter(([, answer]) => answer.meaning !== 'none').map(([key]) => key);
  if (given.length === 0) refuse('survey.empty', {}, place);
  const obvious = given.every((key) => yes.test(key) || no.test(key)) && !namesIllness(name);
  const healthy = choices.healthy?.flatMap((text) => listedAnswers(text, answers));
  if (healthy ? healthy.length === 0 : !obvious) refuse('survey.answers.ask', values, place);
  for (const key of healthy ?? given.filter((one) => yes.test(one))) {
    const answer = answers.get(key);
    if (answer) answer.meaning = 'healthy';
  }
  const strange = healthy?.find((key) => !answers.has(key));
  if (strange) refuse('survey.answers.unknown', { ...values, label: excerpt(strange) }, place);

  const unhealthy = meaning('unhealthy');
  const read = { name, healthy: listed(meaning('healthy')), unhealthy: listed(unhealthy) };
  problems.push(problem('note', 'survey.answers.read', read, place));
  // 7, 8 and 9 are real answers on a scale that reaches them.
  const code = answers.has('6') ? /^(?:-\d+|[6-9]\d+)$/ : /^(?:-\d+|[6-9]\d+|[7-9])$/;
  const codes = unhealthy.filter((label) => code.test(answerKey(label)));
  if (codes.length > 0) problems.push(problem('warning', 'survey.answers.codes', { codes: firstFew(codes) }, place));
  return cells.map((cell) => ({ healthy: 1, unhealthy: 0, none: NaN })[answers.get(keys.get(cell)!)!.meaning]);
}
