import { basename } from 'node:path';
import { analyse } from '../analysis/analyse.ts';
import { Analysis, type Reading } from '../analysis/analysis.ts';
import { measureSource } from '../analysis/input/measureSource.ts';
import { completeSettings, DEFAULT_WORST } from '../analysis/input/settings.ts';
import { limitText } from '../charts/sentences/ruleSentences.ts';
import { stateOf } from '../export/project/namedState.ts';
import type { Project } from '../export/project/project.ts';
import { savedReading } from '../export/project/savedReading.ts';
import { refuse } from '../messages/refusal.ts';
import { t } from '../messages/catalogue.ts';
import { formatList, formatNumber } from '../messages/numbers.ts';
import { refuseRefit, type AnalysisOptions } from './options/analysisOptions.ts';
import { loadStudy } from './files/inputs.ts';
import { chosenMeasures } from './options/measureOptions.ts';
import { chosenPeriods } from './options/periodsOption.ts';
import { withProgress } from './progress.ts';
import { openProjectFile } from './files/projectFile.ts';
import { chosenReading } from './options/readingOptions.ts';
import { EXIT_NOT_CONVERGED, report, say } from './terminal.ts';

export interface LoadedAnalysis {
  analysis: Analysis;
  /** Its `view` has the measures and k to show: the flags', or else the saved ones, or else the defaults. */
  project: Project;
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

/** A project under the flags that need no fit: its measures, its k, and how its results are to be read. */
export interface Prepared {
  project: Project;
  reading: Reading;
}

/** Reads the files or opens the project, reports on that, and refuses flags that do not suit it. */
export async function prepareAnalysis(options: AnalysisOptions): Promise<Prepared> {
  const project = await loadProject(options);
  report(project.problems);
  const measures = await chosenMeasures(measureSource(project.study, project.settings), options, project.view.measures);
  const view = { ...project.view, measures, worst: options.worst ?? project.view.worst };
  const reading = chosenReading(options, measures, stateOf(project.state, savedReading, options.project));
  const state = project.state.filter(({ name }) => name !== savedReading.name);
  if (Object.keys(reading).length > 0) state.push({ name: savedReading.name, value: reading });
  return { project: { ...project, view, state }, reading };
}

/** Reports a fit's warnings, and sets the exit code if it did not converge. */
export function reportFit({ diagnostics, warnings }: Analysis): void {
  const { converged, draws, largestRhat, leastBulkEss, leastTailEss } = diagnostics;
  report(warnings);
  const ess = Math.floor(Math.min(leastBulkEss, leastTailEss));
  if (converged) say(t('cli.fit.converged', { draws, rhat: formatNumber(largestRhat, 3), ess }));
  else process.exitCode = EXIT_NOT_CONVERGED;
}

/** The project's own fit, or else a new one, with a report on it. */
export async function fitPrepared({ project, reading }: Prepared, threads?: number): Promise<Analysis> {
  const { study, settings, fit, view } = project;
  const fitted = fit
    ? new Analysis(study, settings, fit)
    : await withProgress(threads, (sampling) => analyse(study, settings, sampling));
  const analysis = fitted.withReading(reading);
  reportFit(analysis);
  const { rule, hybridLimit } =
    reading.rule || settings.model === 'hybrid' ? analysis.estimates({ measure: view.measures[0] }) : {};
  if (hybridLimit !== undefined) say(t('hybrid.ranks', { limit: hybridLimit }));
  if (rule) say(t(`hybrid.rule.methods.${rule.action}`, { limit: limitText(rule) }));
  return analysis;
}

/** Fits the files that the flags name, or opens `--project`. `beforeFit` is the place to refuse, before the user has waited. */
export async function loadAnalysis(
  options: AnalysisOptions,
  beforeFit?: (project: Project) => void,
): Promise<LoadedAnalysis> {
  const prepared = await prepareAnalysis(options);
  beforeFit?.(prepared.project);
  const analysis = await fitPrepared(prepared, options.threads);
  return { analysis, project: { ...prepared.project, fit: analysis.fit } };
}
