import { analyse, type RunOptions } from '../../analysis/analyse.ts';
import { areaTotals } from '../../analysis/sampling/fit.ts';
import type { Settings } from '../../analysis/input/settings.ts';
import { rawTables, type RawMethod, type RawTable } from '../../lifetable/rawTable.ts';
import type { AreaEstimate, Summary } from '../../measures/results/estimates.ts';
import { findMeasure } from '../../measures/measures.ts';
import { models, type ModelName } from '../../models/models.ts';
import type { Sex } from '../../study/counts.ts';
import type { Study } from '../../study/study.ts';

/** What a method says of one area. */
export interface Answer extends Summary {
  pWorst: number;
  /** Whether the user is told that the area's own deaths disagree with its estimate. */
  remarked?: boolean;
}

/** For each of the counts' sexes and each area; null where the method has no answer. */
export interface Answers {
  bySex: (Answer | null)[][];
  converged: boolean;
}

export interface Contest {
  study: Study;
  /** Life expectancy at the first age, if absent. */
  measure?: string;
  worst: number;
  settings: Partial<Settings>;
  run: RunOptions;
}

function atFirstAge(table: RawTable | null): Summary | null {
  if (!table || Number.isNaN(table.rows[0].expectancy)) return null;
  const { expectancy: estimate, se: sd, lower, upper } = table.rows[0];
  return { estimate, sd, lower, upper };
}

/** A health expectancy has one raw form, traditional Sullivan, whatever the method. */
function rawFigures(
  { study: { counts, survey }, measure }: Contest,
  sex: Sex,
  method?: RawMethod,
): { areas: (Summary | null)[]; region: Summary | null } {
  if (measure === undefined) {
    const { areas, region } = rawTables(counts, sex, method);
    return { areas: areas.map(atFirstAge), region: atFirstAge(region) };
  }
  const { areas, region } = findMeasure({ counts, survey }, measure).raw(counts, sex);
  return { areas: areas.map(({ summary }) => summary), region: region.summary };
}

/** A raw table gives no chances, so it is scored as people use it: the k lowest figures are taken to be the worst k. */
function rawAnswers(contest: Contest, method: RawMethod): Answers {
  const { study, worst } = contest;
  const bySex = study.counts.sexes.map((sex) => {
    const summaries = rawFigures(contest, sex, method).areas;
    const ranked = summaries.filter((summary) => summary !== null).sort((a, b) => a.estimate - b.estimate);
    const lowest = new Set(ranked.slice(0, worst));
    return summaries.map((summary) => summary && { ...summary, pWorst: Number(lowest.has(summary)) });
  });
  return { bySex, converged: true };
}

/** The baseline: every area gets the region's raw figure, and the same chance. */
function regionAnswers(contest: Contest): Answers {
  const { counts } = contest.study;
  const bySex = counts.sexes.map((sex) => {
    const { region } = rawFigures(contest, sex);
    const inhabited = Array.from(areaTotals(counts, sex).population, (people) => people > 0);
    const pWorst = Math.min(1, contest.worst / inhabited.filter(Boolean).length);
    return inhabited.map((lived) => (lived && region ? { ...region, pWorst } : null));
  });
  return { bySex, converged: true };
}

const traditional = {
  region: regionAnswers,
  chiang: (contest: Contest) => rawAnswers(contest, 'chiang'),
  raw: (contest: Contest) => rawAnswers(contest, 'adjusted-chiang'),
};

export type Contender = keyof typeof traditional | ModelName;
export const contenders = [...Object.keys(traditional), ...Object.keys(models)] as Contender[];

const isTraditional = (name: Contender): name is keyof typeof traditional => Object.hasOwn(traditional, name);

function answerOf({ smoothed, flags }: AreaEstimate): Answer | null {
  return smoothed && { ...smoothed, remarked: flags.includes('own-data-worse') || flags.includes('own-data-better') };
}

export async function answersOf(name: Contender, contest: Contest): Promise<Answers> {
  if (isTraditional(name)) return traditional[name](contest);
  const { study, measure, worst, settings, run } = contest;
  const adjust = name === 'mixed-effects' ? study.covariates?.map((covariate) => covariate.name) : settings.adjust;
  const analysis = await analyse(study, { ...settings, model: name, adjust }, run);
  return {
    bySex: study.counts.sexes.map((sex) => analysis.estimates({ measure, sex, worst }).areas.map(answerOf)),
    converged: analysis.diagnostics.converged,
  };
}
