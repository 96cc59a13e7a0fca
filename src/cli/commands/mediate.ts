import { Command, Option } from 'commander';
import { mediate } from '../../analysis/mediation/mediate.ts';
import { orderingValues } from '../../analysis/input/ordering.ts';
import { completeSettings } from '../../analysis/input/settings.ts';
import { mediationDetail, mediationFinding, mediationMarks } from '../../charts/sentences/mediationSentences.ts';
import { behaviourTemplates } from '../../export/examples/behaviourFiles.ts';
import { mediationCsv, mediationTables, type MediationTable } from '../../export/csv/mediationCsv.ts';
import { refuse } from '../../messages/refusal.ts';
import { t } from '../../messages/catalogue.ts';
import type { AnalysisOptions } from '../options/analysisOptions.ts';
import { addBehaviourOptions, loadBehaviour, type BehaviourOptions } from '../options/behaviourOptions.ts';
import { addAreaOptions, addCountsOptions, addResidentOptions } from '../options/inputOptions.ts';
import { whole, wholeBetween, yearRange } from '../options/values.ts';
import { prepareFolder, writeAndSay, writeNew } from '../files/outFolder.ts';
import { withProgress } from '../progress.ts';
import { loadProject } from '../projectAnalysis.ts';
import { EXIT_NOT_CONVERGED, print, report, say } from '../terminal.ts';

interface MediateOptions extends AnalysisOptions, BehaviourOptions {
  by?: string;
  poorest?: 'low' | 'high';
  table?: MediationTable;
  out?: string;
  templates?: string;
  example?: string;
}

async function writeExamples({ templates, example }: MediateOptions): Promise<void> {
  const named = Object.entries(behaviourTemplates).map(([kind, text]) => [`${kind}-template.csv`, text]);
  if (templates !== undefined) writeNew(templates, Object.fromEntries(named));
  if (example === undefined) return;
  const { files, command } = (await import('../../export/examples/mediationExample.ts')).mediationExample();
  writeNew(example, files);
  say(t('records.cli.tryIt', { command }));
}

async function run(options: MediateOptions): Promise<void> {
  if ((options.templates ?? options.example) !== undefined) return writeExamples(options);
  const { by = refuse('records.cli.needsBy'), poorest, ess, maxDraws, out, threads } = options;
  const { study, settings, problems } = await loadProject(options);
  report(problems);
  if (study.countsRemoved) refuse('records.view.needsCounts');
  orderingValues(study, settings, by);
  const behaviour = await loadBehaviour(study, options);
  if (out !== undefined) prepareFolder(out);

  const { seed, years, cause } = settings;
  const result = await withProgress(threads, (sampling) =>
    mediate(study, behaviour, { by, poorest, seed, ess, maxDraws, years, cause }, sampling),
  );
  print(mediationCsv(result, options.table));
  report(result.problems);
  for (const sentence of [
    mediationFinding(result),
    mediationDetail(result),
    t('records.says.caveat'),
    ...mediationMarks(result),
  ])
    say(sentence);
  if (out !== undefined)
    writeAndSay(out, Object.fromEntries(mediationTables.map((table) => [`${table}.csv`, mediationCsv(result, table)])));
  if (result.state !== 'converged') process.exitCode = EXIT_NOT_CONVERGED;
}

export function mediateCommand(): Command {
  const command = new Command('mediate')
    .description(t('records.cli.summary'))
    .option('--by <column>', t('records.cli.by'))
    .addOption(new Option('--poorest <end>', t('records.cli.poorest')).choices(['low', 'high']));
  addBehaviourOptions(command)
    .addOption(new Option('--table <name>', t('records.cli.table')).choices(mediationTables))
    .option('--out <folder>', t('records.cli.out'))
    .option('--templates <folder>', t('records.cli.templates'))
    .option('--example <folder>', t('records.cli.example'));
  return addResidentOptions(addCountsOptions(addAreaOptions(command)))
    .option('--project <file>', t('records.cli.project'))
    .option('--years <period>', t('cli.option.years'), yearRange)
    .option('--cause <name>', t('causes.option.cause'))
    .option('--seed <number>', t('cli.fit.seed', { seed: completeSettings().seed }), whole)
    .option('--threads <number>', t('cli.fit.threads'), wholeBetween(1, 1024))
    .option('--ess <number>', t('records.cli.ess'), whole)
    .option('--max-draws <number>', t('cli.fit.maxDraws'), whole)
    .action(run);
}
