import { Command } from 'commander';
import { testInteraction } from '../../analysis/ages/interaction.ts';
import { interactionCsv } from '../../export/csv/agePatternsCsv.ts';
import { refuse } from '../../messages/refusal.ts';
import { t } from '../../messages/catalogue.ts';
import { addAnalysisOptions, type AnalysisOptions } from '../options/analysisOptions.ts';
import { withProgress } from '../progress.ts';
import { loadProject } from '../projectAnalysis.ts';
import { EXIT_NOT_CONVERGED, print, report, say } from '../terminal.ts';

async function run(options: AnalysisOptions): Promise<void> {
  if (options.model !== undefined || options.adjust !== undefined) refuse('agePatterns.cli.ownModels');
  if (options.nursingHomes !== undefined) refuse('homes.cli.notHere');
  const { study, settings, problems } = await loadProject(options);
  report(problems);
  const test = await withProgress(options.threads, (sampling) => testInteraction(study, settings, sampling));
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
