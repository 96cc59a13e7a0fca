import { range, sum } from 'd3';
import { problem } from '../../messages/problems.ts';
import type { AgeBands } from '../../study/ages.ts';
import type { MakeUp } from '../../study/behaviour.ts';
import type { Problem } from '../../study/problem.ts';
import type { Study } from '../../study/study.ts';
import { placeOf } from '../formats/grid.ts';
import { isTotal } from '../labels/totalLabels.ts';
import { placeLabel } from '../places.ts';
import { firstFew, refuse } from '../../messages/refusal.ts';
import { answerKey, silenceTest } from '../survey/answers.ts';
import { readAges } from './ages.ts';
import { readAmounts } from './amounts.ts';
import { areaPositions, EVERYONE, sexPositions } from './positions.ts';
import { cellsFor, faultyCell, type PeopleSheet } from './sheet.ts';
import type { Coding } from './yesNo.ts';

const MOST_GROUPS = 30;

const groupKey = (label: string): string => answerKey(label).replace(/[.,;:*]+$/, '');

export interface MakeUpReading {
  makeUp: MakeUp;
  /** Education, origin or both, with the labels that each has. */
  traits: { role: 'education' | 'origin'; keys: string[]; labels: string[] }[];
}

/** A position among the crossed labels, or undefined where one is lacking. */
function crossed(traits: MakeUpReading['traits'], cells: readonly string[]): number | undefined {
  const positions = traits.map(({ keys }, trait) => keys.indexOf(groupKey(cells[trait])));
  if (positions.includes(-1)) return undefined;
  return positions.reduce((group, position, trait) => group * traits[trait].keys.length + position, 0);
}

/** For each row, the age groups that it speaks for: those that its ages overlap. */
function groupsCovered(sheet: PeopleSheet, groups: AgeBands): number[][] {
  const ages = sheet.columns.age === undefined ? [] : readAges(sheet);
  if (ages.every((age) => typeof age === 'number')) return sheet.rows.map(() => range(groups.length));
  return ages.map((age) =>
    range(groups.length).filter(
      (band) => typeof age !== 'number' && age.last >= groups[band] && age.first < (groups[band + 1] ?? Infinity),
    ),
  );
}

/** Each area's people by education, origin or both. Where the file has nobody, the whole region's make-up stands in. */
export function readMakeUp(
  sheet: PeopleSheet,
  { areas, counts: { sexes } }: Pick<Study, 'areas' | 'counts'>,
  groups: AgeBands,
  codings: Coding[],
  problems: Problem[],
): MakeUpReading {
  const [place, isSilent] = [placeOf(sheet.grid), silenceTest({})];
  const roles = (['education', 'origin'] as const).filter((role) => sheet.columns[role] !== undefined);
  const columns = (roles.length > 0 ? roles : ['education' as const]).map((role) => cellsFor(sheet, role));
  const traits = roles.map((role, trait) => {
    const named = [...new Set(columns[trait])].filter((label) => !isSilent(label) && !isTotal(label));
    const labels = new Map(named.map((label) => [groupKey(label), label]));
    const keys = [...labels.keys()].sort();
    return { role, keys, labels: keys.map((key) => labels.get(key)!) };
  });
  const size = traits.reduce((product, { keys }) => product * keys.length, 1);
  if (size < 2 || size > MOST_GROUPS) refuse('records.read.groups', { groups: size, most: MOST_GROUPS }, place);
  const names = traits
    .map(({ labels }) => labels)
    .reduce((firsts, seconds) => firsts.flatMap((first) => seconds.map((second) => `${first} / ${second}`)));

  const amounts = readAmounts(sheet, 'people', problems);
  const [homes, ofSex] = [areaPositions(sheet, areas, problems), sexPositions(sheet, sexes, codings, problems)];
  const bands = groupsCovered(sheet, groups);
  const people = new Float64Array(sexes.length * groups.length * areas.length * size);
  const seen = new Map<string, number>();
  for (const [position, row] of sheet.rows.entries()) {
    const group = crossed(
      traits,
      columns.map((cells) => cells[position]),
    );
    if (group === undefined || homes[position] < 0) continue;
    const key = JSON.stringify(
      sheet.grid.rows[row].filter((_, column) => column !== sheet.columns.people).map(groupKey),
    );
    if (seen.has(key)) refuse('records.read.repeated', { other: seen.get(key)! }, placeOf(sheet.grid, row));
    seen.set(key, row + 1);
    if (Number.isNaN(amounts[position]))
      refuse('records.read.people', ...faultyCell(sheet, sheet.columns.people!, position));
    for (const sex of range(sexes.length).filter((one) => [one, EVERYONE].includes(ofSex[position])))
      for (const band of bands[position])
        people[((sex * groups.length + band) * areas.length + homes[position]) * size + group] += amounts[position];
  }

  const lacking = new Set<number>();
  for (const stratum of range(sexes.length * groups.length)) {
    const cells = areas.map((_, area) => people.subarray((stratum * areas.length + area) * size).subarray(0, size));
    const region = range(size).map((group) => sum(cells, (cell) => cell[group]));
    if (sum(region) === 0) refuse('records.read.makeUpEmpty', { age: groups[stratum % groups.length] }, place);
    for (const [area, cell] of cells.entries()) {
      if (sum(cell) > 0) continue;
      cell.set(region.map((count) => count / sum(region)));
      lacking.add(area);
    }
  }
  const filled = firstFew([...lacking].map((area) => placeLabel(areas[area])));
  if (filled) problems.push(problem('warning', 'records.read.makeUpLacking', { names: filled }, place));
  return { makeUp: { groups: names, people }, traits };
}

/** Each respondent's group in the make-up. A label that the make-up does not have is refused. */
export function respondentGroups(
  sheet: PeopleSheet,
  { traits }: MakeUpReading,
  problems: Problem[],
): (number | undefined)[] {
  const isSilent = silenceTest({});
  const columns = traits.map(({ role, keys, labels }) => {
    const cells = cellsFor(sheet, role);
    const strange = [...new Set(cells)].find((cell) => !keys.includes(groupKey(cell)) && !isSilent(cell));
    const given = new Set([...new Set(cells)].map(groupKey));
    const names = firstFew(labels.filter((_, k) => !given.has(keys[k])));
    if (names) problems.push(problem('warning', 'records.read.groupEmpty', { names }, placeOf(sheet.grid)));
    if (strange === undefined) return cells;
    const [values, place] = faultyCell(sheet, sheet.columns[role]!, cells.indexOf(strange));
    return refuse('records.read.group', { ...values, known: firstFew(labels) }, place);
  });
  return sheet.rows.map((_, row) =>
    crossed(
      traits,
      columns.map((cells) => cells[row]),
    ),
  );
}
