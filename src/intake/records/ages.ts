import { least } from 'd3';
import type { AgeBands } from '../../study/ages.ts';
import { ageWithin, parseAge, parseAges, type AgeRange } from '../labels/ageLabels.ts';
import { isTotal } from '../labels/totalLabels.ts';
import { refuse } from '../../messages/refusal.ts';
import { silenceTest } from '../survey/answers.ts';
import { HIGHEST_CODE } from '../survey/personRows.ts';
import { NOT_WANTED, UNKNOWN } from '../survey/positions.ts';
import { cellsFor, faultyCell, type PeopleSheet } from './sheet.ts';

/** Jonker's groups. Death is too rare below them, and narrower ones would have too few respondents. */
const USUAL_GROUPS = [35, 55, 75];
const NO_AGE = /^(?:-\d+|[7-9]{3,4})$/;

/** Each row's age or band of ages, or `UNKNOWN`. A total is `NOT_WANTED`. */
export function readAges(sheet: PeopleSheet): (AgeRange | number)[] {
  const [labels, isSilent] = [cellsFor(sheet, 'age'), silenceTest({})];
  const ranges = parseAges(labels, (label) => {
    const exact = /^\d+(?:[.,]\d+)?(?:e\+?\d+)?$/i.test(label);
    const whole = exact ? String(Math.floor(Number(label.replace(',', '.')))) : label;
    return NO_AGE.test(label) || Number(whole) > 130 ? undefined : (parseAge(whole) ?? ageWithin(label));
  });
  const ages = labels.map((label, row) => {
    const age = ranges.get(label) ?? (isTotal(label) ? NOT_WANTED : undefined);
    if (age !== undefined || isSilent(label) || NO_AGE.test(label)) return age ?? UNKNOWN;
    return refuse('records.read.age', ...faultyCell(sheet, sheet.columns.age!, row));
  });
  if (ranges.size > 0 && [...ranges.values()].every(({ first, last }) => first === last && last < HIGHEST_CODE))
    refuse('records.read.ageCodes', ...faultyCell(sheet, sheet.columns.age!, 0));
  return ages;
}

const splits = (cut: number, age: AgeRange | number): boolean =>
  typeof age !== 'number' && age.first < cut && cut <= age.last;

/** The groups asked for, or else those nearest the usual ones that cut no band of the counts or of the people. */
export function ageGroups(bands: AgeBands, people: readonly (AgeRange | number)[], asked?: AgeBands): AgeBands {
  if (asked) {
    const fits = asked.length > 0 && asked.every((age, k) => bands.includes(age) && (k === 0 || age > asked[k - 1]));
    return fits ? asked : refuse('records.read.ageGroups', { asked: asked.join(', '), starts: bands.join(', ') });
  }
  const ranges = [...new Set(people)];
  const shared = bands.filter((cut) => !ranges.some((age) => splits(cut, age)));
  const cuts = shared.length > 0 ? shared : bands;
  return [...new Set(USUAL_GROUPS.map((usual) => least(cuts, (cut) => Math.abs(cut - usual))!))];
}

/** Each row's age group. The young are `NOT_WANTED`, and a band that lies in two groups is refused. */
export function groupPositions(sheet: PeopleSheet, ages: readonly (AgeRange | number)[], groups: AgeBands): number[] {
  return ages.map((age, row) => {
    if (typeof age === 'number') return age;
    const cut = groups.find((start) => splits(start, age));
    if (cut === undefined)
      return age.first < groups[0] ? NOT_WANTED : groups.findLastIndex((start) => start <= age.first);
    const [values, place] = faultyCell(sheet, sheet.columns.age!, row);
    return refuse('records.read.ageSplit', { ...values, cut }, place);
  });
}
