import { problem } from '../../messages/problems.ts';
import type { Sex } from '../../study/counts.ts';
import type { Problem } from '../../study/problem.ts';
import type { Area } from '../../study/study.ts';
import { placeOf } from '../formats/grid.ts';
import { isTotal } from '../labels/totalLabels.ts';
import { findPlaces, placeFinder, type Place } from '../places.ts';
import { excerpt, firstFew, refuse } from '../../messages/refusal.ts';
import { silenceTest } from '../survey/answers.ts';
import { parsePeopleSexes } from '../survey/personRows.ts';
import { commonLabels, NOT_WANTED, UNKNOWN } from '../survey/positions.ts';
import { cellsFor, faultyCell, writtenCells, type PeopleSheet } from './sheet.ts';
import { MOST_CODES, type Coding } from './yesNo.ts';

/** In place of a position: an area that the study does not have, or both sexes together. */
const ELSEWHERE = -3;
export const EVERYONE = -4;

/** The areas, and the parts of those that were merged, since people's rows name the parts. */
function placesOf(areas: readonly Area[]): Map<Place, number> {
  return new Map(
    areas.flatMap(({ id, name }, position) => {
      const [ids, names] = [id.split('+'), name.split(' + ')];
      const parts = ids.map((part, k) => [part, names.length === ids.length ? names[k] : part]);
      return [[id, name], ...(ids.length > 1 ? parts : [])].map((labels): [Place, number] => [
        { id: labels[0], name: labels[1], labels, counted: [] },
        position,
      ]);
    }),
  );
}

/** Each row's position among the areas. A file of which most rows fit no area is refused. */
export function areaPositions(sheet: PeopleSheet, areas: readonly Area[], problems: Problem[]): number[] {
  const [labels, order, isSilent] = [cellsFor(sheet, 'area'), placesOf(areas), silenceTest({})];
  const [distinct, places] = [[...new Set(labels)], [...order.keys()]];
  const [paired, find] = [findPlaces(distinct, places), placeFinder(places)];
  const byLabel = new Map(
    distinct.map((label, k) => {
      const found = label ? (find(label) ?? paired[k]) : undefined;
      return [label, found ? order.get(found)! : isTotal(label) ? NOT_WANTED : isSilent(label) ? UNKNOWN : ELSEWHERE];
    }),
  );
  const positions = labels.map((label) => byLabel.get(label)!);
  const blank = positions.filter((position) => position === UNKNOWN).length;
  if (blank > 0) {
    const [values, place] = faultyCell(sheet, sheet.columns.area!, positions.indexOf(UNKNOWN));
    if (blank === labels.length) refuse('records.read.areasBlank', values, place);
    problems.push(problem('warning', 'records.read.areaBlank', { ...values, rows: blank }, place));
  }
  const count = positions.filter((position) => position === ELSEWHERE).length;
  if (count === 0) return positions;
  const [values, place] = faultyCell(sheet, sheet.columns.area!, positions.indexOf(ELSEWHERE));
  // A national file has more rows from elsewhere than from here, but it does reach most of the study's areas.
  const reached = new Set(positions.filter((position) => position >= 0)).size;
  if (count > labels.length / 2 && reached < areas.length / 2)
    refuse('records.read.noAreas', { ...values, own: firstFew(areas.map(({ id }) => id)) }, place);
  problems.push(problem('warning', `records.read.elsewhere.${sheet.kind}`, { ...values, rows: count }, place));
  return positions;
}

/** Each row's position among the sexes of the counts. Only a make-up may leave the sex unsaid, or give both together. */
export function sexPositions(
  sheet: PeopleSheet,
  sexes: readonly Sex[],
  codings: Coding[],
  problems: Problem[],
): number[] {
  const [column, grouped] = [sheet.columns.sex, sheet.kind === 'make-up'];
  if (column === undefined && (grouped || sexes[0] === 'all')) return sheet.rows.map(() => (grouped ? EVERYONE : 0));
  if (sexes[0] === 'all' && !grouped) return sheet.rows.map(() => 0);
  const labels = cellsFor(sheet, 'sex');
  const name = excerpt(sheet.headings[column!]);
  const { sexes: meant, guessed } = parsePeopleSexes(labels, name);
  const apart = (label: string): 'female' | 'male' | undefined =>
    (['female', 'male'] as const).find((sex) => sex === meant.get(label));
  const unread = commonLabels(labels).filter((label) => !apart(label) && !(grouped && meant.has(label)));

  const written = new Map(writtenCells(sheet, column!).map((cell, row) => [cell, labels[row]]));
  const codes = [...written].map(([cell, label]) => ({
    written: cell,
    meant: apart(label) ?? (unread.includes(label) ? undefined : ''),
  }));
  codes.sort((one, other) => one.written.localeCompare(other.written, 'en'));
  if (codes.length <= MOST_CODES) codings.push({ heading: sheet.headings[column!], role: 'sex', codes });
  if (unread.length > 0) refuse('records.read.sex', ...faultyCell(sheet, column!, labels.indexOf(unread[0])));
  const isSilent = silenceTest({});
  const rare = [...new Set(labels)].find((label) => !meant.has(label) && !isSilent(label));
  if (rare !== undefined)
    problems.push(problem('warning', 'records.read.sexRare', ...faultyCell(sheet, column!, labels.indexOf(rare))));
  if (guessed) {
    const of = (sex: Sex): string => firstFew([...meant.keys()].filter((label) => apart(label) === sex));
    const values = { kind: sheet.kind, name, female: of('female'), male: of('male') };
    problems.push(problem('warning', 'records.read.sexGuessed', values, placeOf(sheet.grid)));
  }
  const bySex = labels.some(apart);
  return labels.map((label) => {
    const sex = apart(label);
    if (!sex) return !grouped ? UNKNOWN : bySex ? NOT_WANTED : EVERYONE;
    return sexes[0] === 'all' ? 0 : sexes.includes(sex) ? sexes.indexOf(sex) : NOT_WANTED;
  });
}
