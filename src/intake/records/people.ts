import { median, sum } from 'd3';
import { problem } from '../../messages/problems.ts';
import type { AgeBands } from '../../study/ages.ts';
import {
  combinationOf,
  hasFactor,
  type IndividualRecord,
  type Person,
  type Respondent,
} from '../../study/behaviour.ts';
import type { Problem } from '../../study/problem.ts';
import type { Study } from '../../study/study.ts';
import { placeOf } from '../formats/grid.ts';
import type { AgeRange } from '../labels/ageLabels.ts';
import { attempt, excerpt, isError, refuse } from '../../messages/refusal.ts';
import { NOT_WANTED, UNKNOWN } from '../survey/positions.ts';
import { groupPositions } from './ages.ts';
import { readAmounts } from './amounts.ts';
import type { FileLayout } from './layout.ts';
import { respondentGroups, type MakeUpReading } from './makeUp.ts';
import { areaPositions, sexPositions } from './positions.ts';
import { cellsFor, columnHeaded, faultyCell, type PeopleSheet } from './sheet.ts';
import { readYesNo } from './yesNo.ts';

/** A weight this many times the usual one is more likely a slip, or a code for no answer, than a design. */
const HEAVIEST = 100;

export interface PeopleContext {
  study: Pick<Study, 'areas' | 'counts'>;
  factors: readonly string[];
  groups: AgeBands;
  /** Each row's age. */
  ages: readonly (AgeRange | number)[];
  layout: FileLayout;
  problems: Problem[];
}

/** The people with every answer, each with their row. `own` is NaN where they lack what this kind of file must have. */
function completePeople(
  sheet: PeopleSheet,
  { study, factors, groups, ages, layout, problems }: PeopleContext,
  readOwn: () => number[],
): (Person & { row: number; area: number; own: number })[] | undefined {
  const place = placeOf(sheet.grid);
  // Every column is tried, so that the user hears of all that is wrong at once.
  const found: Problem[] = [];
  const [areas, sexes, bands, own, ...answers] = [
    () => areaPositions(sheet, study.areas, found),
    () => sexPositions(sheet, study.counts.sexes, layout.codings, found),
    () => groupPositions(sheet, ages, groups),
    readOwn,
    ...factors.map((name) => () => readYesNo(sheet, columnHeaded(sheet, name), 'factor', layout.codings)),
  ].map((read) => attempt(found, read) ?? []);
  problems.push(...found);
  if (found.some(isError)) return undefined;

  const left = { outside: 0, incomplete: 0, unplaced: 0 };
  const people = sheet.rows.flatMap((_, row) => {
    const [area, sex, band, given] = [areas[row], sexes[row], bands[row], answers.map((column) => column[row])];
    if (sex === NOT_WANTED || band === NOT_WANTED) left.outside++;
    else if (sex === UNKNOWN || band === UNKNOWN || [own[row], ...given].some(Number.isNaN)) left.incomplete++;
    else if (area === NOT_WANTED || (area < 0 && sheet.kind === 'records')) left.unplaced++;
    else return [{ row, area, sex, band, own: own[row], combination: combinationOf(given.map(Boolean)) }];
    return [];
  });
  const values = { ...left, used: people.length, age: groups[0] };
  if (people.length === 0) refuse('records.read.nobody', values, place);
  const many = left.incomplete + left.unplaced > people.length / 4;
  const code = people.length === sheet.rows.length ? 'allUsed' : 'used';
  problems.push(problem(many ? 'warning' : 'note', `records.read.${code}`, values, place));
  layout.used = people.length;
  layout.yeses = factors.map((name, factor) => {
    const yeses = sum(people, ({ combination }) => Number(hasFactor(combination, factor)));
    if (yeses % people.length === 0) refuse('records.read.constant', { kind: sheet.kind, name: excerpt(name) }, place);
    return yeses;
  });
  return people;
}

function readWeights(sheet: PeopleSheet, problems: Problem[]): number[] {
  if (sheet.columns.weight === undefined) {
    problems.push(problem('note', 'records.read.unweighted', {}, placeOf(sheet.grid)));
    return sheet.rows.map(() => 1);
  }
  const weights = readAmounts(sheet, 'weight', problems).map((weight) => weight || NaN);
  const usual = median(weights) ?? 0;
  const heavy = weights.findIndex((weight) => weight > HEAVIEST * usual);
  if (heavy >= 0)
    problems.push(problem('warning', 'records.read.heavy', ...faultyCell(sheet, sheet.columns.weight, heavy)));
  const light = weights.every((weight) => !(weight < 30 || weight > 250));
  if (light && usual >= 55 && usual <= 100)
    problems.push(
      problem(
        'warning',
        'records.read.bodyWeight',
        { name: faultyCell(sheet, sheet.columns.weight, 0)[0].name },
        placeOf(sheet.grid),
      ),
    );
  return weights;
}

export function readRespondents(
  sheet: PeopleSheet,
  context: PeopleContext,
  makeUp?: MakeUpReading,
): Respondent[] | undefined {
  const people = completePeople(sheet, context, () => readWeights(sheet, context.problems));
  const groups = makeUp && respondentGroups(sheet, makeUp, context.problems);
  return people?.map(({ row, area, own: weight, ...person }) => ({
    ...person,
    area: area < 0 ? null : area,
    weight,
    ...(groups?.[row] !== undefined && { group: groups[row] }),
  }));
}

export function readRecords(sheet: PeopleSheet, context: PeopleContext): IndividualRecord[] | undefined {
  const people = completePeople(sheet, context, () => {
    cellsFor(sheet, 'outcome');
    return readYesNo(sheet, sheet.columns.outcome!, 'outcome', context.layout.codings);
  });
  if (!people) return undefined;
  const deaths = (context.layout.deaths = sum(people, ({ own }) => own));
  const [values, place] = [
    { kind: sheet.kind, name: excerpt(sheet.headings[sheet.columns.outcome!]) },
    placeOf(sheet.grid),
  ];
  if (deaths % people.length === 0) refuse('records.read.constant', values, place);
  if (deaths > people.length / 2) context.problems.push(problem('warning', 'records.read.mostDied', values, place));
  return people.map(({ area, sex, band, combination, own }) => ({ area, sex, band, combination, died: own === 1 }));
}
