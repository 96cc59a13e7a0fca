import { problem } from '../../messages/problems.ts';
import { bandLabel, type AgeBands } from '../../study/ages.ts';
import type { Problem } from '../../study/problem.ts';
import { placeOf } from '../formats/grid.ts';
import { ageWithin, parseAge, parseAges, type AgeRange } from '../labels/ageLabels.ts';
import { isTotal } from '../labels/totalLabels.ts';
import { refuse } from '../../messages/refusal.ts';
import { silenceTest } from './answers.ts';
import type { SurveyChoices } from './choices.ts';
import { HIGHEST_CODE } from './personRows.ts';
import { NOT_WANTED, UNKNOWN } from './positions.ts';
import { headingOf, rowPlace, type SurveySheet } from './sheet.ts';

/** Where exact ages are cut. The bands are wide, since an area has few respondents, and narrower where health falls fastest. */
const USUAL_CUTS = [15, 30, 45, 65, 75];
const NARROWEST = 5;
/** A survey that stops before this age says too little of the old. */
const OLD_AGE = 80;

const covers = (wide: AgeRange, narrow: AgeRange): boolean =>
  wide.first <= narrow.first && wide.last >= narrow.last && (wide.first < narrow.first || wide.last > narrow.last);

/** A survey's bands, and the band of each row. `from` is the first age of the counts: younger bands are of no use. */
export function readBands(
  sheet: SurveySheet,
  labels: readonly string[],
  choices: SurveyChoices,
  from: number,
  problems: Problem[],
): { ages: AgeBands; bands: number[] } {
  const [name, place] = [headingOf(sheet, 'age'), placeOf(sheet.grid)];
  const counted = sheet.columns.respondents !== undefined;
  const isSilent = silenceTest({});
  const byLabel = parseAges(labels, (label) =>
    /^(?:-\d+|\d{3,})$/.test(label) && !/^1[01]\d$|^0/.test(label)
      ? undefined
      : (parseAge(label.replace(/^(\d+)[.,]\d+$/, '$1')) ?? ageWithin(label)),
  );
  const others = new Map(
    [...new Set(labels)]
      .filter((label) => !byLabel.has(label))
      .map((label) => [
        label,
        isTotal(label) ? NOT_WANTED : isSilent(label) || /^(?:-\d+|[7-9]{3})$/.test(label) ? UNKNOWN : 0,
      ]),
  );
  const strange = labels.findIndex((label) => others.get(label) === 0);
  if (strange >= 0) refuse('survey.age.unread', { name }, rowPlace(sheet, strange));
  if (byLabel.size === 0) refuse('survey.empty', {}, place);

  const all = [...byLabel.values()].sort((one, other) => one.first - other.first);
  // In a table of counts, a band that holds others is their subtotal.
  const ranges = counted ? all.filter((wide) => !all.some((narrow) => covers(wide, narrow))) : all;
  const firsts = [...new Set(ranges.map(({ first }) => first))];
  const singles = ranges.filter(({ first, last }) => first === last);
  const [youngest, lastStart] = [firsts[0], firsts[firsts.length - 1]];
  if (singles.length === ranges.length && lastStart < HIGHEST_CODE) refuse('survey.age.codes', { name }, place);
  // Counts for 15, 25, 35 … name each band by its start.
  const starts = counted && singles.length >= ranges.length - 1 && firsts.length <= (lastStart - youngest) / 2 + 1;
  const exact = !starts && singles.length > ranges.length / 2;
  const oldest = starts ? Infinity : Math.max(...ranges.map(({ last }) => last));
  const splits = (cut: number): boolean => ranges.some(({ first, last }) => first < cut && cut <= last);

  let cuts: number[];
  if (choices.bands) cuts = choices.bands;
  else if (exact)
    cuts = [youngest, ...USUAL_CUTS.filter((cut) => cut >= youngest + NARROWEST && cut <= oldest && !splits(cut))];
  // Ages that no band covers become a band with no respondents.
  else cuts = starts ? firsts : [...firsts, ...ranges.map(({ last }) => last + 1).filter((end) => end < lastStart)];
  cuts = [...new Set(cuts)].sort((one, other) => one - other);
  const cut = cuts.find(splits);
  if (cut !== undefined) refuse(choices.bands ? 'survey.age.split' : 'survey.age.overlap', { name, age: cut }, place);
  const lost = all.find((wide) => !ranges.includes(wide) && (wide.first < youngest || wide.last > oldest));
  if (lost && !(lost.last === Infinity && lost.first >= youngest && oldest >= OLD_AGE))
    refuse('survey.age.overlap', { name, age: lost.first }, place);
  const ages = cuts.filter((_, band) => (cuts[band + 1] ?? Infinity) > from);

  if (exact || starts) {
    const bands = ages.map((_, band) => bandLabel(ages, band)).join(', ');
    problems.push(problem('note', exact ? 'survey.age.grouped' : 'survey.age.starts', { bands }, place));
  }
  if (exact && !choices.bands && firsts[1] - youngest > NARROWEST)
    problems.push(problem('warning', 'survey.age.outlier', { age: youngest }, place));
  if (oldest < OLD_AGE - 1) problems.push(problem('warning', 'survey.age.stopsEarly', { age: oldest }, place));
  const bandOf = new Map(others);
  for (const [label, range] of byLabel) {
    const band = ages.findLastIndex((start) => start <= range.first);
    bandOf.set(label, band >= 0 && ranges.includes(range) ? band : NOT_WANTED);
  }
  return { ages, bands: labels.map((label) => bandOf.get(label)!) };
}
