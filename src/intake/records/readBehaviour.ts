import { problem } from '../../messages/problems.ts';
import type { AgeBands } from '../../study/ages.ts';
import { LONGEST_FOLLOW_UP, type Behaviour } from '../../study/behaviour.ts';
import type { Problem } from '../../study/problem.ts';
import type { Study } from '../../study/study.ts';
import { openSheets } from '../formats/sheets.ts';
import type { InputFile } from '../inputFile.ts';
import { attempt, attemptAsync, isError } from '../../messages/refusal.ts';
import { ageGroups, readAges } from './ages.ts';
import { behaviourFiles, type BehaviourChoices, type BehaviourFile } from './choices.ts';
import { checkFactors, likelyFactors, sharedQuestions } from './factors.ts';
import type { FileLayout } from './layout.ts';
import { readMakeUp } from './makeUp.ts';
import { readRecords, readRespondents, type PeopleContext } from './people.ts';
import { columnHeaded, peopleSheet, writtenCells, type PeopleSheet } from './sheet.ts';
import { yesOrNo } from './yesNo.ts';

export type BehaviourFiles = Partial<Record<BehaviourFile, InputFile>>;

/** As much as could be understood of the files. It is plain data, so a worker can send it. */
export interface BehaviourReading {
  /** Present when no problem is an error. It describes individuals: keep it out of anything that is saved. */
  behaviour?: Behaviour;
  problems: Problem[];
  layouts: Partial<Record<BehaviourFile, FileLayout>>;
  /** The columns that could be risk factors, and those that were taken. */
  questions: string[];
  factors: string[];
  ages?: AgeBands;
}

/** Reads the files of a mediation analysis against a study. Bad input gives problems, never an exception. */
export async function readBehaviour(
  study: Pick<Study, 'areas' | 'counts'>,
  files: BehaviourFiles,
  choices: BehaviourChoices = {},
): Promise<BehaviourReading> {
  const reading: BehaviourReading = { problems: [], layouts: {}, questions: [], factors: [] };
  const { problems, layouts } = reading;
  const sheets: Partial<Record<BehaviourFile, PeopleSheet>> = {};
  for (const kind of behaviourFiles) {
    const file = files[kind];
    if (!file && kind !== 'make-up') problems.push(problem('error', `records.read.missing.${kind}`));
    if (!file) continue;
    const sheet = await attemptAsync(problems, async () =>
      peopleSheet(kind, await openSheets(file, problems, choices), choices[kind] ?? {}, problems),
    );
    sheets[kind] = sheet;
    if (sheet) layouts[kind] = { headings: sheet.headings, columns: sheet.columns, codings: [] };
  }
  attempt(problems, () => readSheets(study, sheets, choices, reading));
  return reading;
}

function readSheets(
  study: Pick<Study, 'areas' | 'counts'>,
  { respondents: survey, records: cohort, 'make-up': table }: Partial<Record<BehaviourFile, PeopleSheet>>,
  choices: BehaviourChoices,
  reading: BehaviourReading,
): void {
  if (!survey || !cohort) return;
  const { problems, layouts } = reading;
  const { followUp = NaN } = choices;
  if (!(followUp > 0 && followUp <= LONGEST_FOLLOW_UP))
    problems.push(problem('error', 'records.read.followUp', { most: LONGEST_FOLLOW_UP }, { file: cohort.grid.file }));
  reading.questions = sharedQuestions(survey, cohort);
  const factors = (reading.factors = choices.factors ?? likelyFactors(survey, cohort, problems));
  checkFactors(factors, [survey, cohort]);
  const [surveyAges, cohortAges] = [survey, cohort].map((sheet) => attempt(problems, () => readAges(sheet)));
  if (!surveyAges || !cohortAges) return;
  const groups = (reading.ages = ageGroups(study.counts.ages, [...surveyAges, ...cohortAges], choices.ageGroups));

  const context = ({ kind }: PeopleSheet, ages: PeopleContext['ages']): PeopleContext => ({
    study,
    factors,
    groups,
    ages,
    layout: layouts[kind]!,
    problems,
  });
  const mix = table && attempt(problems, () => readMakeUp(table, study, groups, layouts['make-up']!.codings, problems));
  const respondents = attempt(problems, () => readRespondents(survey, context(survey, surveyAges), mix));
  const records = attempt(problems, () => readRecords(cohort, context(cohort, cohortAges)));
  if (!respondents || !records) return;

  // A question that is coded one way round in one file and the other way in the other reads well in both.
  for (const [factor, name] of factors.entries()) {
    const [one, other] = [layouts.respondents!, layouts.records!].map(({ yeses, used }) => yeses![factor] / used!);
    if (Math.abs(one - other) < 0.2) continue;
    const values = { name, respondents: Math.round(100 * one), records: Math.round(100 * other) };
    problems.push(problem('warning', 'records.read.unlike', values));
  }
  if (problems.some(isError)) return;
  reading.behaviour = { factors, ages: groups, respondents, records, followUp, ...(mix && { makeUp: mix.makeUp }) };
  // A file can say that its people are simulated, though not from what.
  const unknown = factors.map(() => NaN);
  if (writtenCells(cohort, columnHeaded(cohort, 'simulated')).some((cell) => cell !== '' && yesOrNo(cell) === 1))
    reading.behaviour.simulated = { oddsRatios: unknown, share: NaN, shares: unknown };
}
