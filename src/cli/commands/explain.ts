import { Command, Option } from 'commander';
import { designOf } from '../../analysis/explain/design.ts';
import { explain, explainUnfitted } from '../../analysis/explain/explain.ts';
import { parsePredictor } from '../../analysis/explain/predictors.ts';
import { explanationLead, rSquaredSentence } from '../../charts/sentences/explanationSentences.ts';
import { coefficientsCsv, residualsCsv } from '../../export/csv/explanationCsv.ts';
import { stateOf } from '../../export/project/namedState.ts';
import type { Project } from '../../export/project/project.ts';
import { savedExplanation } from '../../export/project/savedExplanation.ts';
import { refuse } from '../../messages/refusal.ts';
import {
  REGRESSION_FORMS,
  type Explanation,
  type Predictor,
  type RegressionForm,
} from '../../measures/results/explanation.ts';
import { t } from '../../messages/catalogue.ts';
import { addAnalysisOptions, type AnalysisOptions } from '../options/analysisOptions.ts';
import { repeated } from '../options/values.ts';
import { withProgress } from '../progress.ts';
import { fitPrepared, prepareAnalysis, reportFit } from '../projectAnalysis.ts';
import { EXIT_NOT_CONVERGED, print, report, say } from '../terminal.ts';

interface ExplainOptions extends AnalysisOptions {
  by?: string[];
  form?: RegressionForm;
  residuals?: boolean;
}

/** The flags' choices, or else the project's. */
function chosen({ study, state }: Project, options: ExplainOptions): { by: Predictor[]; form: RegressionForm } {
  const saved = stateOf(state, savedExplanation, options.project);
  const names = study.covariates?.map(({ name }) => name) ?? [];
  // A covariate's own name may hold a comma.
  const listed = (text: string): Predictor[] => {
    const whole = parsePredictor(text, study);
    if (names.includes(whole.name) && names.includes(whole.of ?? whole.name)) return [whole];
    return text.split(',').map((part) => parsePredictor(part.trim(), study));
  };
  const by = options.by?.flatMap(listed) ?? saved?.by;
  if (!by) refuse(names.length > 0 ? 'explain.cli.noBy' : 'explain.cli.noCovariates', { names: names.join(', ') });
  return { by, form: options.form ?? saved?.form ?? 'inside' };
}

async function explanationOf(options: ExplainOptions): Promise<Explanation> {
  const prepared = await prepareAnalysis(options);
  const { project, reading } = prepared;
  const query = { ...chosen(project, options), measure: project.view.measures[0] };
  designOf(project.study, project.settings, query.by);
  const inside = query.form === 'inside';
  if (inside && !project.fit && !reading.rule) {
    const { explanation, fitted } = await withProgress(options.threads, (sampling) =>
      explainUnfitted(project, query, sampling),
    );
    reportFit(fitted);
    return explanation;
  }
  const analysis = await fitPrepared(prepared, options.threads);
  if (inside) say(t('explain.cli.refitting'));
  return withProgress(inside ? options.threads : 1, (sampling) => explain(analysis, query, sampling));
}

async function explainDifferences(options: ExplainOptions): Promise<void> {
  const explanation = await explanationOf(options);
  print((options.residuals ? residualsCsv : coefficientsCsv)(explanation));
  for (const regression of explanation.regressions) say(explanationLead(explanation, regression));
  say(rSquaredSentence(explanation.regressions.at(-1)!));
  if (explanation.simulated) say(t('explain.cli.simulated'));
  report(explanation.warnings);
  if (explanation.state !== 'converged') process.exitCode = EXIT_NOT_CONVERGED;
}

export function explainCommand(): Command {
  return addAnalysisOptions(new Command('explain').description(t('explain.cli.summary')))
    .option('--by <covariates>', t('explain.cli.by'), repeated)
    .option('--measure <name>', t('priorities.cli.measure'))
    .addOption(new Option('--form <form>', t('explain.cli.form')).choices(REGRESSION_FORMS))
    .option('--residuals', t('explain.cli.residuals'))
    .action(explainDifferences);
}
