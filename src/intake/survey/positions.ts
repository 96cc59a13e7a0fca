import { problem } from '../../messages/problems.ts';
import type { Sex } from '../../study/counts.ts';
import type { Problem } from '../../study/problem.ts';
import { placeOf } from '../formats/grid.ts';
import { isTotal } from '../labels/totalLabels.ts';
import { findPlaces, placeFinder, type Place } from '../places.ts';
import { firstFew, refuse } from '../../messages/refusal.ts';
import { silenceTest } from './answers.ts';
import { parsePeopleSexes } from './personRows.ts';
import { headingOf, type SurveySheet } from './sheet.ts';

/** In place of a position: a total, or a row for an area, sex or age that the study leaves out. */
export const NOT_WANTED = -1;
/** In place of a position: it was not recorded or not understood. Such respondents are counted. */
export const UNKNOWN = -2;

/** A column that may be the wrong one could hold names or addresses, so only labels that this many rows share are quoted. */
const FEWEST_QUOTED = 5;
/** A label of sex that is commoner than this is not “other”, but a code that we cannot read. */
const RARE = 0.1;

function tally(labels: readonly string[]): Map<string, number> {
  const rows = new Map<string, number>();
  for (const label of labels) rows.set(label, (rows.get(label) ?? 0) + 1);
  return rows;
}

/** The labels that many rows share, other than those for no answer. */
export function commonLabels(labels: readonly string[]): string[] {
  const isSilent = silenceTest({});
  return [...tally(labels)]
    .flatMap(([label, rows]) => (rows > RARE * labels.length && !isSilent(label) ? [label] : []))
    .sort();
}

export interface SurveyPlaces {
  /** Every place, before any is left out or merged. */
  places: readonly Place[];
  fates: ReadonlyMap<Place, Place>;
  kept: readonly Place[];
}

/** Each row's position among the kept areas. `strangers` receives the labels that fit none. */
export function areaPositions(
  sheet: SurveySheet,
  labels: readonly string[],
  { places, fates, kept }: SurveyPlaces,
  strangers: string[],
  problems: Problem[],
): number[] {
  const [name, place] = [headingOf(sheet, 'area'), placeOf(sheet.grid)];
  if (sheet.columns.area === undefined) {
    if (kept.length > 1) refuse('survey.lacks.area', { found: firstFew(sheet.headings) }, place);
    return labels.map(() => 0);
  }
  const rows = tally(labels);
  const distinct = [...rows.keys()];
  const paired = findPlaces(distinct, places);
  const [find, findMerged, isSilent] = [placeFinder(places), placeFinder(kept), silenceTest({})];
  const order = new Map(kept.map((area, position) => [area, position]));
  const positions = new Map<string, number>();
  const unknown: string[] = [];
  distinct.forEach((label, k) => {
    // Typed records spell one area in several ways, and pairing takes only one of them.
    const found = label ? (paired[k] ?? find(label)) : undefined;
    const fate = found ? fates.get(found) : label ? findMerged(label) : undefined;
    if (found || fate || isTotal(label)) return void positions.set(label, (fate && order.get(fate)) ?? NOT_WANTED);
    positions.set(label, isSilent(label) ? UNKNOWN : NOT_WANTED);
    if (!isSilent(label)) unknown.push(label);
  });
  if (unknown.length > 0) {
    const joined = [...positions.values()].filter((position) => position >= 0).length;
    const counted = sheet.columns.respondents !== undefined;
    if (joined < Math.min(unknown.length, kept.length / 2)) {
      const ids = firstFew(unknown.filter((label) => counted || rows.get(label)! >= FEWEST_QUOTED)) || '…';
      refuse('survey.area.none', { name, ids, own: firstFew(kept.map(({ id }) => id)) }, place);
    }
    for (const label of unknown) strangers.push(label);
    const count = unknown.reduce((sum, label) => sum + rows.get(label)!, 0);
    problems.push(problem('warning', 'survey.area.unknown', { count, ids: firstFew(unknown) }, place));
  }
  return labels.map((label) => positions.get(label)!);
}

/** Each row's position among the sexes of the counts. */
export function sexPositions(
  sheet: SurveySheet,
  labels: readonly string[],
  sexes: readonly Sex[],
  problems: Problem[],
): number[] {
  const [name, place] = [headingOf(sheet, 'sex'), placeOf(sheet.grid)];
  const counted = sheet.columns.respondents !== undefined;
  const rows = tally(labels);
  const { sexes: meant, guessed } = parsePeopleSexes([...rows.keys()], name);
  const meaning = (sex: Sex): string[] => [...meant].filter(([, one]) => one === sex).map(([label]) => label);
  const apart = meaning('female').length + meaning('male').length > 0;
  const isSum = (label: string): boolean => counted && apart && meant.get(label) === 'all';
  if (sexes[0] === 'all') {
    if (apart) problems.push(problem('note', 'survey.sex.pooled', {}, place));
    return labels.map((label) => (isSum(label) ? NOT_WANTED : 0));
  }
  const unread = commonLabels(labels).filter((label) => !meant.has(label));
  if (unread.length > 0 && (!counted || meaning('female').length === 0 || meaning('male').length === 0))
    refuse('survey.sex.unread', { name, labels: firstFew(unread) }, place);
  if (!apart) {
    if (sexes.length > 1) refuse('survey.sex.lacking', {}, place);
    problems.push(problem('warning', 'survey.sex.assumed', {}, place));
    return labels.map(() => 0);
  }
  if (guessed) {
    const values = { female: firstFew(meaning('female')), male: firstFew(meaning('male')) };
    problems.push(problem('warning', 'survey.sex.guessed', values, place));
  }
  return labels.map((label) => {
    const sex = meant.get(label);
    if (sex === 'female' || sex === 'male') return sexes.includes(sex) ? sexes.indexOf(sex) : NOT_WANTED;
    return isSum(label) ? NOT_WANTED : UNKNOWN;
  });
}
