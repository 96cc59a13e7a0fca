import { Command } from 'commander';
import { inhabitedSexes } from '../../analysis/input/inhabited.ts';
import { orderingValues } from '../../analysis/input/ordering.ts';
import { bestInequality } from '../../analysis/priorities/inequalityRefit.ts';
import { completeSettings } from '../../analysis/input/settings.ts';
import { inequalityLead } from '../../charts/sentences/inequalitySentences.ts';
import { inequalityCsv } from '../../export/csv/inequalityCsv.ts';
import { stateOf } from '../../export/project/namedState.ts';
import { savedInequality } from '../../export/project/savedInequality.ts';
import type { Inequality } from '../../measures/inequality/inequality.ts';
import { t } from '../../messages/catalogue.ts';
import { problem } from '../../messages/problems.ts';
import { takesCovariates } from '../../models/models.ts';
import type { Problem } from '../../study/problem.ts';
import type { Study } from '../../study/study.ts';
import { addAnalysisOptions, type AnalysisOptions } from '../options/analysisOptions.ts';
import { repeated } from '../options/values.ts';
import { loadAnalysis } from '../projectAnalysis.ts';
import { EXIT_NOT_CONVERGED, print, report, say } from '../terminal.ts';

interface InequalityOptions extends AnalysisOptions {
  by?: string;
}

/** Puts `--by` in the model, where there is a fit to make and its model can take it. */
function adjusting(options: InequalityOptions): AnalysisOptions {
  const { by, project, adjust = [], model = completeSettings().model } = options;
  if (by === undefined || project !== undefined || !takesCovariates(model)) return options;
  return { ...options, adjust: [...new Set([...adjust, by])] };
}

function advice({ by, adjusted, model }: Inequality, { covariates = [] }: Study, saved: boolean): Problem[] {
  if (adjusted) return [];
  if (by !== null) return [problem('warning', `inequality.cli.${saved ? 'project' : 'published'}`, { by, model })];
  const names = covariates.map(({ name }) => name).join(', ');
  return [problem('note', names ? 'inequality.cli.noBy' : 'inequality.cli.noCovariates', { names })];
}

async function measureInequality(options: InequalityOptions): Promise<void> {
  const { by } = options;
  const { analysis, project } = await loadAnalysis(adjusting(options), ({ study, settings }) => {
    if (by !== undefined) orderingValues(study, settings, by);
  });
  const refit = stateOf(project.state, savedInequality, options.project)?.refit;
  const sexes = inhabitedSexes(analysis.counts);
  const results = project.view.measures.flatMap((measure) =>
    sexes.map((sex) => bestInequality(analysis, { measure, sex, by }, refit)),
  );
  print(inequalityCsv(results));
  for (const result of results)
    say(t('inequality.cli.says', { sex: t(`sex.${result.sex}`), text: inequalityLead(result) }));
  report(advice(results[0], analysis.study, options.project !== undefined));
  if (results.some(({ state }) => state !== 'converged')) process.exitCode = EXIT_NOT_CONVERGED;
}

export function inequalityCommand(): Command {
  return addAnalysisOptions(new Command('inequality').description(t('inequality.cli.summary')))
    .option('--by <column>', t('inequality.cli.by'))
    .option('--measure <name>', t('cli.fit.measure'), repeated)
    .action(measureInequality);
}
