import { availableParallelism } from 'node:os';
import { Command } from 'commander';
import { testInteraction } from '../analysis/interaction.ts';
import { interactionCsv } from '../export/agePatternsCsv.ts';
import { refuse } from '../intake/refusal.ts';
import { t } from '../messages/catalogue.ts';
import { ProgressLine } from './progress.ts';
import { addAnalysisOptions, loadProject, type AnalysisOptions } from './projectAnalysis.ts';
import { EXIT_NOT_CONVERGED, print, report, say } from './terminal.ts';
import { withThreads } from './threads.ts';

async function run(options: AnalysisOptions): Promise<void> {
  if (options.model !== undefined || options.adjust !== undefined) refuse('agePatterns.cli.ownModels');
  if (options.nursingHomes !== undefined) refuse('homes.cli.notHere');
  const { study, settings, problems } = await loadProject(options);
  report(problems);
  const line = new ProgressLine();
  const test = await withThreads(options.threads ?? availableParallelism(), (hosts) =>
    testInteraction(study, settings, { hosts, onProgress: (now) => line.show(now) }),
  ).finally(() => line.clear());
  print(interactionCsv(test));
  say(t(`agePatterns.test.verdict.${test.verdict}`));
  if (test.verdict === 'unsettled') process.exitCode = EXIT_NOT_CONVERGED;
}

export function interactionCommand(): Command {
  const command = addAnalysisOptions(new Command('interaction').description(t('agePatterns.cli.interaction')));
  for (const option of command.options)
    if (['--model', '--adjust', '--worst'].includes(option.long!)) option.hideHelp();
  return command.action(run);
}
