import { problem } from '../../messages/problems.ts';
import type { AgeBands } from '../../study/ages.ts';
import type { Counts } from '../../study/counts.ts';
import type { Problem } from '../../study/problem.ts';
import { regroup } from '../../study/regroup.ts';
import { asCounts, kindsIn, type HealthKind, type Survey } from '../../study/survey.ts';
import { placeOf, type Grid } from '../formats/grid.ts';
import { parseAge } from '../labels/ageLabels.ts';
import { parseSex } from '../labels/sexLabels.ts';
import { isTotal } from '../labels/totalLabels.ts';
import { fold } from '../labels/wording.ts';
import type { Place } from '../places.ts';
import { firstFew, refuse } from '../../messages/refusal.ts';
import type { Answer } from './answers.ts';
import { readBands } from './bands.ts';
import type { SurveyChoices } from './choices.ts';
import { readFigures } from './figures.ts';
import { areaPositions, commonLabels, NOT_WANTED, sexPositions, UNKNOWN, type SurveyPlaces } from './positions.ts';
import { cellsOf, rowPlace, surveySheet, type SurveyColumns, type SurveySheet } from './sheet.ts';

/** How a survey was read, as far as it got. It holds nothing of any one respondent. */
export interface SurveyLayout {
  sheets: string[];
  sheet?: string;
  headings: string[];
  columns: SurveyColumns;
  answers: Answer[];
  /** Labels that fit no area. */
  strangers: string[];
  /** Labels of sex that are not plain words, and so may need the user's say. */
  sexCodes: string[];
  ages?: AgeBands;
  /** Those whose answers are used. */
  respondents: Partial<Record<HealthKind, number>>;
}

export function emptySurveyLayout(grids: readonly Grid[]): SurveyLayout {
  const sheets = grids.flatMap(({ sheet }) => sheet ?? []);
  return { sheets, headings: [], columns: {}, answers: [], strangers: [], sexCodes: [], respondents: {} };
}

/** One code may stand in several columns, so a new label goes only to the kind of column that it suits. */
function labelsOf(sheet: SurveySheet, role: 'area' | 'sex' | 'age', { relabel = [] }: SurveyChoices): string[] {
  const roleOf = (label: string): typeof role => {
    if (/^(?:fe)?male$/.test(parseSex(label) ?? '')) return 'sex';
    return parseAge(label) && /\D/.test(label) ? 'age' : 'area';
  };
  const meant = new Map(relabel.filter(([, to]) => roleOf(to) === role).map(([from, to]) => [fold(from), to]));
  const cells = cellsOf(sheet, role);
  // A published table names an area or a sex once, above the rows that follow.
  if (sheet.columns.respondents !== undefined && role !== 'age' && cells.filter(Boolean).length <= cells.length / 2)
    cells.forEach((cell, row) => (cells[row] = cell || (cells[row - 1] ?? '')));
  return meant.size > 0 ? cells.map((cell) => meant.get(fold(cell)) ?? cell) : cells;
}

/** A survey in the sexes of the counts and the order of the kept areas. */
export function readSurvey(
  grids: readonly Grid[],
  choices: SurveyChoices,
  counts: Pick<Counts, 'sexes' | 'ages'>,
  places: SurveyPlaces,
  layout: SurveyLayout,
  problems: Problem[],
): Survey {
  const sheet = surveySheet(grids, choices, problems);
  const { headings, columns, grid } = sheet;
  Object.assign(layout, { headings, columns, sheet: grid.sheet });
  const [place, found, counted] = [placeOf(grid), firstFew(headings), columns.respondents !== undefined];
  if (columns.age === undefined) refuse('survey.lacks.age', { found }, place);
  if ((columns.healthy ?? columns.score ?? (counted ? columns.share : undefined)) === undefined)
    refuse('survey.lacks.health', { found }, place);
  if (!counted && /^mean\b/.test(fold(headings[columns.score ?? -1] ?? '')))
    refuse('survey.lacks.respondents', { found }, place);
  if (sheet.rows.length === 0) refuse('survey.empty', {}, place);

  const labels = (['area', 'sex', 'age'] as const).map((role) => labelsOf(sheet, role, choices));
  layout.sexCodes = commonLabels(cellsOf(sheet, 'sex')).filter((label) => label.length === 1 || !parseSex(label));
  const areas = areaPositions(sheet, labels[0], places, layout.strangers, problems);
  const sexes = sexPositions(sheet, labels[1], counts.sexes, problems);
  const { ages, bands } = readBands(sheet, labels[2], choices, counts.ages[0], problems);
  layout.ages = ages;
  const { people, weights, means, byAnswer } = readFigures(sheet, choices, layout.answers, problems);

  const [years, answers, sizes] = (['year', 'healthy', 'respondents'] as const).map((role) => cellsOf(sheet, role));
  const isSum = (row: number): boolean => counted && (isTotal(years[row]) || (byAnswer && isTotal(answers[row])));
  const wanted = [...sheet.rows.keys()].filter(
    (row) => ![areas[row], sexes[row], bands[row]].includes(NOT_WANTED) && !isSum(row),
  );
  const seen = new Map<string, number>();
  for (const row of counted ? wanted : []) {
    const key = JSON.stringify([...labels.map((column) => column[row]), years[row], byAnswer && answers[row]]);
    if (seen.has(key)) refuse('survey.repeated', { other: seen.get(key)! }, rowPlace(sheet, row));
    seen.set(key, sheet.rows[row] + 1);
  }
  const waves = new Set(wanted.map((row) => years[row])).size;
  if (waves > 1) problems.push(problem('note', 'survey.years', { count: waves }, place));

  const size = counts.sexes.length * ages.length * places.kept.length;
  const survey: Survey = {};
  for (const [kind, values] of kindsIn(means)) {
    const [totals, squares, sums] = [0, 0, 0].map(() => new Float64Array(size));
    let [used, silent, unplaced, withheld] = [0, 0, 0, 0];
    for (const row of wanted) {
      const [count, weight] = [people[row], weights[row]];
      if (count === 0) continue;
      if (Number.isNaN(count)) withheld += Number(sizes[row] !== '' || !Number.isNaN(values[row]));
      else if ([areas[row], sexes[row], bands[row]].includes(UNKNOWN) || !(weight > 0)) unplaced += count;
      else if (!Number.isNaN(values[row])) {
        const cell = (sexes[row] * ages.length + bands[row]) * places.kept.length + areas[row];
        totals[cell] += count * weight;
        squares[cell] += count * weight * weight;
        sums[cell] += count * weight * values[row];
        used += count;
      } else if (counted && !byAnswer) withheld++;
      else silent += count;
    }
    if (used === 0) refuse('survey.empty', {}, place);
    layout.respondents[kind] = Math.round(used);
    const left = { used: Math.round(used), silent: Math.round(silent), unplaced: Math.round(unplaced) };
    problems.push(problem(silent + unplaced > used / 4 ? 'warning' : 'note', `survey.used.${kind}`, left, place));
    if (withheld > 0) problems.push(problem('warning', 'survey.withheld', { count: withheld }, place));
    // Kish's effective sample size, (Σw)² / Σw², with the sums scaled to it so that the weighted mean stays.
    const scaled = (cells: Float64Array): Float64Array =>
      cells.map((value, cell) => (totals[cell] > 0 ? value * (totals[cell] / squares[cell]) : 0));
    survey[kind] = { ages, respondents: scaled(totals), sums: scaled(sums) };
  }
  return survey;
}

/** A survey of these areas, for some of them. */
export function alignSurvey(
  survey: Survey,
  sexes: Counts['sexes'],
  from: readonly Place[],
  to: readonly Place[],
): Survey {
  const positions = new Map(to.map((place, position) => [place, position]));
  const [areas, kept] = [from, to].map((places) => places.map(({ id }) => id));
  const aligned = kindsIn(survey).map(([kind, responses]) => {
    const moves = { area: (area: number) => positions.get(from[area]) ?? -1 };
    const { deaths, population } = regroup(asCounts(responses, { areas, sexes }), { areas: kept }, moves);
    return [kind, { ages: responses.ages, respondents: population, sums: deaths }];
  });
  return Object.fromEntries(aligned);
}
