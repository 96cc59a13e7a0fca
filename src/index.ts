// The library. Everything exported here is a public interface: add to it, and never change it.
import * as ages from './analysis/ages/agePatterns.ts';
import { analyse as runAnalysis, type Progress, type RunOptions } from './analysis/analyse.ts';
import type { Query, Reading } from './analysis/analysis.ts';
import * as impacts from './analysis/impact/impact.ts';
import * as explaining from './analysis/explain/explain.ts';
import * as unequal from './analysis/priorities/inequality.ts';
import * as interaction from './analysis/ages/interaction.ts';
import * as mediating from './analysis/mediation/mediate.ts';
import type { BehaviourChoices } from './intake/records/choices.ts';
import * as people from './intake/records/readBehaviour.ts';
import type { Mediation } from './measures/results/mediationResults.ts';
import type { Behaviour } from './study/behaviour.ts';
import type { Scenario } from './analysis/impact/scenario.ts';
import { requireWhole, type Settings } from './analysis/input/settings.ts';
import { shortlist as chooseAreas } from './analysis/priorities/shortlist.ts';
import { change as changeBetween, type ChangeQuery } from './analysis/change/change.ts';
import { timeline as everyPeriod } from './analysis/change/timeline.ts';
import type { Change } from './measures/results/changeResults.ts';
import * as pooled from './analysis/priorities/zones.ts';
import * as zoning from './analysis/priorities/zoning.ts';
import { withThreads } from './cli/threads.ts';
import * as saved from './intake/choices.ts';
import type { Choices } from './intake/choices.ts';
import type { InputFile, Role } from './intake/inputFile.ts';
import * as intake from './intake/readStudy.ts';
import { uncorrected } from './analysis/nursingHomes/uncorrected.ts';
import type { AgePatterns, InteractionTest } from './measures/results/ageResults.ts';
import type { Diagnostics } from './measures/results/checks.ts';
import type { Estimates } from './measures/results/estimates.ts';
import type { Impact, ImpactAxis } from './measures/results/impactResults.ts';
import type { Explanation, Predictor, RegressionForm } from './measures/results/explanation.ts';
import type { Inequality } from './measures/inequality/inequality.ts';
import type { Comparison, Shortlist, ShortlistOptions, Zone, Zones } from './measures/results/priorityResults.ts';
import * as packs from './messages/packs.ts';
import * as messages from './messages/problems.ts';
import type { Counts, Sex } from './study/counts.ts';
import type { Problem } from './study/problem.ts';
import type { Study } from './study/study.ts';
import type { Survey } from './study/survey.ts';

export { estimatesCsv } from './export/csv/estimatesCsv.ts';
export { changeCsv, trendCsv } from './export/csv/changeCsv.ts';
export type { ChangeQuery } from './analysis/change/change.ts';
export type { AreaChange, Change, GroupChange, Movement, TrendPoint } from './measures/results/changeResults.ts';
export { impactCsv } from './export/csv/impactCsv.ts';
export type { Gain, Impact, ImpactAxis, ImpactFigures, SexImpact } from './measures/results/impactResults.ts';
export type { Scenario } from './analysis/impact/scenario.ts';
export { inequalityCsv } from './export/csv/inequalityCsv.ts';
export { lifeTables, type LifeTable, type LifeTableSettings } from './export/lifeTables/lifeTables.ts';
export { lifeTablesCsv } from './export/lifeTables/lifeTablesCsv.ts';
export { rawMethods, type RawMethod } from './lifetable/methods.ts';
export { neighboursCsv } from './export/csv/neighboursCsv.ts';
export { neighboursGal } from './export/tables/neighboursGal.ts';
export { comparisonCsv, shortlistCsv, zonesCsv } from './export/csv/prioritiesCsv.ts';
export type {
  Comparison,
  Shortlist,
  ShortlistArea,
  ShortlistOptions,
  Zone,
  Zones,
} from './measures/results/priorityResults.ts';
export type { Reading };
export type { ReportingRule } from './measures/reportingRule.ts';
export type { AreaEstimate, EstimateMethod, Flag, Smoothed, Summary } from './measures/results/estimates.ts';
export type { Contrast, Inequality, PopulationPart } from './measures/inequality/inequality.ts';
export { slopeIndex, type SlopeIndex } from './measures/inequality/slopeIndex.ts';
export { ageRatesCsv, interactionCsv, variationCsv } from './export/csv/agePatternsCsv.ts';
export type { AgeGroupRates, AgePatterns, InteractionTest, VariationSplit } from './measures/results/ageResults.ts';
export type { Cause } from './study/counts.ts';
export type { Area, Covariate, Group, Link } from './study/study.ts';
export type {
  Choices,
  Counts,
  Diagnostics,
  Estimates,
  InputFile,
  Problem,
  Progress,
  Query,
  Role,
  Settings,
  Sex,
  Study,
  Survey,
};

/** Input that is refused. Its message says what to mend. */
export type InputError = Error & { readonly problems: readonly Problem[] };
export const InputError: new (...problems: Problem[]) => InputError = messages.InputError;

/** The file, the place, the cause and the remedy, as plain text. */
export const describeProblem: (problem: Problem) => string = messages.describeProblem;

/** Sets the language of later messages, for the whole process: `en`, which is the default, `nl` or `es`. CSV stays as it is. */
export const setLanguage: (language: string) => Promise<void> = packs.setLanguage;

/** The text of a file of choices. Given among the files of a later reading, it applies them again. */
export const choicesJson: (choices: Choices) => string = saved.choicesJson;

/** Reads counts, with boundaries or a list of neighbours. `problems` holds the warnings and notes; errors are thrown. */
export async function readStudy(
  files: readonly InputFile[],
  choices?: Choices,
): Promise<{ study: Study; problems: Problem[] }> {
  const reading = await intake.readStudy(files, choices);
  intake.requireAccepted(reading);
  return { study: reading.study!, problems: reading.problems };
}

/** Reads deaths and population with no map, and any survey, for raw life tables. */
export async function readCounts(
  files: readonly InputFile[],
  choices?: Choices,
): Promise<{ counts: Counts; survey?: Survey; problems: Problem[] }> {
  const reading = await intake.readFiles(files, choices);
  intake.requireAccepted(reading);
  const lacking = reading.missing.filter((part) => part !== 'areas');
  if (lacking.length > 0)
    throw new InputError(...lacking.map((part) => messages.problem('error', `intake.missing.${part}`)));
  return { counts: reading.tables!.counts, survey: reading.tables!.survey, problems: reading.problems };
}

/** A fitted study. Any measure, sex and k can be read from it without fitting again. */
export interface Analysis {
  /** With the defaults filled in. */
  readonly settings: Settings;
  readonly sexes: Sex[];
  /** Such as `le0` and `le65`. */
  readonly measures: string[];
  readonly diagnostics: Diagnostics;
  readonly warnings: Problem[];
  estimates(query?: Query): Estimates;
  /** The same fit, with this raw method and reporting rule in everything that is read from it. */
  withReading(reading: Reading): Analysis;
}

export interface AnalyseOptions {
  /** Worker threads, of which at most 4 are used. The default, 1, samples on the calling thread. */
  threads?: number;
  /** Aborting rejects the run with the signal's reason. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

async function running<Result>(
  { threads = 1, signal, onProgress }: AnalyseOptions,
  work: (run: RunOptions) => Promise<Result>,
): Promise<Result> {
  requireWhole('threads', threads, 1, 1024);
  return withThreads(threads, (hosts) => work({ hosts, signal, onProgress }));
}

/** Fits a model, sampling until it has converged or has `maxDraws` draws. The threads do not change the results. */
export async function analyse(
  study: Study,
  settings?: Partial<Settings>,
  options: AnalyseOptions = {},
): Promise<Analysis> {
  return running(options, (run) => runAnalysis(study, settings, run));
}

/** Fits `age-space` with and without its interaction, and compares the two. */
export function testInteraction(
  study: Study,
  settings: Partial<Settings> = {},
  options: AnalyseOptions = {},
): Promise<InteractionTest> {
  return running(options, (run) => interaction.testInteraction(study, settings, run));
}

export { mediationCsv, type MediationTable } from './export/csv/mediationCsv.ts';
export type { MediationSettings } from './analysis/mediation/mediate.ts';
export type { Behaviour, BehaviourChoices, Mediation };

/** Reads respondents, individual records and any make-up against a study. `problems` holds the warnings and notes; errors are thrown. */
export async function readBehaviour(
  study: Study,
  files: Partial<Record<'respondents' | 'records' | 'make-up', InputFile>>,
  choices: BehaviourChoices,
): Promise<{ behaviour: Behaviour; problems: Problem[] }> {
  const reading = await people.readBehaviour(study, files, choices);
  intake.requireAccepted(reading);
  return { behaviour: reading.behaviour!, problems: reading.problems };
}

/** How much of the gap in deaths between poor and rich areas runs through behaviour. The result holds no individual. */
export function mediate(
  study: Study,
  behaviour: Behaviour,
  settings: mediating.MediationSettings,
  options: AnalyseOptions = {},
): Promise<Mediation> {
  return running(options, (run) => mediating.mediate(study, behaviour, settings, run));
}

/** Fits a corrected analysis again, with nothing done about nursing homes. */
export function withoutHomeCorrection(analysis: Analysis, options: AnalyseOptions = {}): Promise<Analysis> {
  return running(options, (run) => uncorrected(analysis as WithDraws, run));
}

export { oldestAgesExcess, type OldExcess } from './analysis/nursingHomes/oldestAges.ts';

/** Each area's rates by age, and the split of their variation into age, place and their interaction. */
export function agePatterns(analysis: Analysis, query?: { sex?: Sex; ageGroups?: readonly number[] }): AgePatterns {
  return ages.agePatterns(analysis as WithDraws, query);
}

/** The gap between tenths of the population and, with `by`, the slope across it. Fit with `adjust: [by]` for that. */
export function inequality(analysis: Analysis, query?: Pick<Query, 'measure' | 'sex'> & { by?: string }): Inequality {
  return unequal.inequality(analysis as Parameters<typeof unequal.inequality>[0], query);
}

/** Regresses a measure on covariates of the areas. By default it fits again, with them in the model. */
export function explain(
  analysis: Analysis,
  query: { by: readonly (string | Predictor)[]; measure?: string; form?: RegressionForm },
  options: AnalyseOptions = {},
): Promise<Explanation> {
  return running(options, (run) => explaining.explain(analysis as WithDraws, query, run));
}

export { coefficientsCsv, residualsCsv } from './export/csv/explanationCsv.ts';
export type { AreaRegression, AreaResidual, Coefficient } from './measures/results/explanation.ts';
export type { Explanation, Predictor, RegressionForm };

/** What `analyse` returns, with the draws that the public type leaves out. */
type WithDraws = Parameters<typeof chooseAreas>[0];

/** What changed between two periods of a fit with `periods`: in the region, each area, the gap and any groups. */
export function change(analysis: Analysis, query?: ChangeQuery): Change {
  return changeBetween(analysis as WithDraws, query);
}

/** The estimates of every period of a fit with `periods`, in order. */
export function timeline(analysis: Analysis, query?: Query): Estimates[] {
  return everyPeriod(analysis as WithDraws, query);
}

/** Chooses areas by a rule, and says how far the choice can be relied on. */
export function shortlist(analysis: Analysis, options?: ShortlistOptions, query?: Query): Shortlist {
  return chooseAreas(analysis as WithDraws, options, query);
}

/** A zone for each value of a boundary property or covariate. */
export const zonesBy: (study: Study, column: string) => Zone[] = zoning.zonesBy;

/** Each zone's measure, from its pooled rates. */
export function zoneEstimates(analysis: Analysis, zones: readonly Zone[], query?: Query): Zones {
  return pooled.zoneEstimates(analysis as WithDraws, zones, query);
}

/** A less B, and the ages that make the gap. Without B, it is the whole region. */
export function compare(analysis: Analysis, a: Zone, b?: Zone, query?: Query): Comparison {
  return pooled.compare(analysis as WithDraws, a, b, query);
}

/** What a change in mortality would gain, over the posterior draws. `by` is the axis of each sex's `series`. */
export function impact(analysis: Analysis, scenario: Scenario, { by }: { by?: ImpactAxis } = {}): Impact {
  return impacts.posteriorImpact(analysis as WithDraws, scenario, by);
}

/** The same at the rates as counted, with no map. `span` is the years covered by counts that have no years. */
export const rawImpact: (
  data: Pick<Study, 'counts' | 'covariates' | 'span'>,
  scenario: Scenario,
  options?: Pick<Settings, 'years' | 'openAge'> & { by?: ImpactAxis },
) => Impact & { problems: Problem[] } = impacts.rawImpact;
