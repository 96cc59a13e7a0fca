import { basename } from 'node:path';
import { analyse } from '../analysis/analyse.ts';
import { Analysis } from '../analysis/analysis.ts';
import { measureSource } from '../analysis/measureSource.ts';
import { completeSettings, DEFAULT_WORST } from '../analysis/settings.ts';
import { limitText } from '../charts/ruleSentences.ts';
import { stateOf } from '../export/project/namedState.ts';
import type { Project } from '../export/project/project.ts';
import { savedReading } from '../export/project/savedReading.ts';
import { refuse } from '../intake/refusal.ts';
import { t } from '../messages/catalogue.ts';
import { formatList, formatNumber } from '../messages/numbers.ts';
import { refuseRefit, type AnalysisOptions } from './analysisOptions.ts';
import { loadStudy } from './inputs.ts';
import { chosenMeasures } from './measureOptions.ts';
import { chosenPeriods } from './periodsOption.ts';
import { withProgress } from './progress.ts';
import { openProjectFile } from './projectFile.ts';
import { chosenReading } from './readingOptions.ts';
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

  const fitted = fit
    ? new Analysis(study, settings, fit)
    : await withProgress(options.threads, (sampling) => analyse(study, settings, sampling));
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
