import { availableParallelism } from 'node:os';
import { basename } from 'node:path';
import { Command } from 'commander';
import { analyse } from '../analysis/analyse.ts';
import { Analysis } from '../analysis/analysis.ts';
import { measureSource } from '../analysis/measureSource.ts';
import { completeSettings, DEFAULT_WORST, type Settings } from '../analysis/settings.ts';
import { limitText } from '../charts/ruleSentences.ts';
import { stateOf } from '../export/project/namedState.ts';
import type { Project } from '../export/project/project.ts';
import { savedReading } from '../export/project/savedReading.ts';
import { refuse } from '../intake/refusal.ts';
import { t } from '../messages/catalogue.ts';
import { formatList, formatNumber } from '../messages/numbers.ts';
import { modelNames } from '../models/models.ts';
import type { YearRange } from '../study/counts.ts';
import {
  addAreaOptions,
  addCountsOptions,
  addResidentOptions,
  loadStudy,
  type AreaOptions,
  type CountsOptions,
} from './inputs.ts';
import { addMeasureOptions, chosenMeasures, type MeasureOptions } from './measureOptions.ts';
import { addPeriodOptions, addSamplingOptions, listed, whole, wholeBetween } from './options.ts';
import { chosenPeriods, periodList } from './periodsOption.ts';
import { ProgressLine } from './progress.ts';
import { openProjectFile } from './projectFile.ts';
import { addReadingOptions, chosenReading, type ReadingOptions } from './readingOptions.ts';
import { addSurveyOptions } from './surveyOptions.ts';
import { EXIT_NOT_CONVERGED, report, say } from './terminal.ts';
import { withThreads } from './threads.ts';

export interface AnalysisOptions
  extends AreaOptions, CountsOptions, MeasureOptions, ReadingOptions, Partial<Omit<Settings, 'periods'>> {
  periods?: 'yearly' | YearRange[];
  pool?: number;
  project?: string;
  worst?: number;
  threads?: number;
}

export interface LoadedAnalysis {
  analysis: Analysis;
  /** Its `view` has the measures and k to show: the flags', or else the saved ones, or else the defaults. */
  project: Project;
}

function addFittingOptions(command: Command): Command {
  const { model } = completeSettings();
  const withFiles = addResidentOptions(addSurveyOptions(addCountsOptions(addAreaOptions(command))));
  return addSamplingOptions(addPeriodOptions(withFiles))
    .option('--model <name>', t('cli.fit.model', { models: modelNames.join(', '), model }))
    .option('--adjust <columns>', t('cli.fit.adjust'), listed)
    .option('--hybrid-limit <people>', t('hybrid.cli.limit'), wholeBetween(0, 1_000_000_000))
    .option('--nursing-homes <column>', t('hybrid.cli.nursingHomes'))
    .option('--nursing-homes-as <unit>', t('homes.cli.unit'))
    .option('--pool <years>', t('traditional.pool.fit'), whole)
    .option('--periods <periods>', t('hybrid.cli.periods'), periodList);
}

/** The flags that `loadAnalysis` reads. */
export function addAnalysisOptions(command: Command): Command {
  return addReadingOptions(addMeasureOptions(addFittingOptions(command))).option(
    '--project <file>',
    t('project.cli.project'),
  );
}

/** Every flag for reading or fitting is refused, and so any that is added later, but for those that change no draw. */
function refuseRefit(options: AnalysisOptions): void {
  const given = new Map(Object.entries(options));
  const flags = addFittingOptions(new Command())
    .options.filter(({ long }) => long !== '--worst' && long !== '--threads')
    .filter((option) => given.get(option.attributeName()) !== undefined)
    .map(({ long }) => long!);
  if (flags.length > 0) refuse('project.cli.refit', { flags: formatList(flags) });
}

async function opened(file: string, options: AnalysisOptions): Promise<Project> {
  refuseRefit(options);
  const project = await openProjectFile(file);
  return project.fit ? project : refuse('project.cli.unfinished', {}, { file });
}

async function read(options: AnalysisOptions): Promise<Project> {
  const { model, seed, ess, maxDraws, openAge, adjust, cause, mergeUnder, nursingHomes, hybridLimit } = options;
  const given = {
    model,
    seed,
    ess,
    maxDraws,
    openAge,
    adjust,
    cause,
    mergeUnder,
    nursingHomes,
    nursingHomesAs: options.nursingHomesAs,
    hybridLimit,
  };
  // A slip in the flags is refused before the files are read.
  completeSettings(given);
  if (hybridLimit !== undefined && model !== 'hybrid') refuse('hybrid.cli.limitUnused');
  const { study, problems, files, choices } = await loadStudy(options);
  const settings = completeSettings({ ...given, ...chosenPeriods(study.counts, options) });
  const cities = choices.group === undefined ? study.groups?.map(({ name }) => name) : undefined;
  const title = cities ? formatList(cities) : basename(files[0].name).replace(/\.\w+$/, '');
  const view = { measures: [], worst: DEFAULT_WORST };
  return { title, inputs: { files, choices }, problems, study, settings, view, state: [] };
}

/** Reads the files that the flags name, or opens `--project`, and fits nothing. */
export function loadProject(options: AnalysisOptions): Promise<Project> {
  return options.project === undefined ? read(options) : opened(options.project, options);
}

async function sample({ study, settings }: Project, threads = availableParallelism()): Promise<Analysis> {
  const line = new ProgressLine();
  try {
    return await withThreads(threads, (hosts) =>
      analyse(study, settings, { hosts, onProgress: (now) => line.show(now) }),
    );
  } finally {
    line.clear();
  }
}

/**
 * Fits the files that the flags name, or opens `--project`. It reports the warnings, and sets the exit code if the fit
 * did not converge. `beforeFit` is the place to refuse anything else, before the user has waited.
 */
export async function loadAnalysis(
  options: AnalysisOptions,
  beforeFit?: (project: Project) => void,
): Promise<LoadedAnalysis> {
  const project = await loadProject(options);
  const { study, settings, fit } = project;
  report(project.problems);
  const measures = await chosenMeasures(measureSource(study, settings), options, project.view.measures);
  const view = { ...project.view, measures, worst: options.worst ?? project.view.worst };
  const reading = chosenReading(options, measures, stateOf(project.state, savedReading, options.project));
  const state = project.state.filter(({ name }) => name !== savedReading.name);
  if (Object.keys(reading).length > 0) state.push({ name: savedReading.name, value: reading });
  beforeFit?.({ ...project, view });

  const fitted = fit ? new Analysis(study, settings, fit) : await sample(project, options.threads);
  const analysis = fitted.withReading(reading);
  const { converged, draws, largestRhat, leastBulkEss, leastTailEss } = analysis.diagnostics;
  report(analysis.warnings);
  const ess = Math.floor(Math.min(leastBulkEss, leastTailEss));
  if (converged) say(t('cli.fit.converged', { draws, rhat: formatNumber(largestRhat, 3), ess }));
  else process.exitCode = EXIT_NOT_CONVERGED;
  const { rule, hybridLimit } =
    reading.rule || settings.model === 'hybrid' ? analysis.estimates({ measure: measures[0] }) : {};
  if (hybridLimit !== undefined) say(t('hybrid.ranks', { limit: hybridLimit }));
  if (rule) say(t(`hybrid.rule.methods.${rule.action}`, { limit: limitText(rule) }));
  return { analysis, project: { ...project, view, state, fit: analysis.fit } };
}
