import { Command } from 'commander';
import { memoryAdvice } from '../../analysis/input/periodChoices.ts';
import { estimatesCsv } from '../../export/csv/estimatesCsv.ts';
import { withoutCounts } from '../../export/project/withoutCounts.ts';
import { refuse } from '../../messages/refusal.ts';
import { t } from '../../messages/catalogue.ts';
import { addAnalysisOptions, type AnalysisOptions } from '../options/analysisOptions.ts';
import { repeated } from '../options/values.ts';
import { prepareFolder, writeFiles } from '../files/outFolder.ts';
import { loadAnalysis } from '../projectAnalysis.ts';
import { prepareProjectFile, saveProjectFile } from '../files/projectFile.ts';
import { print, report, say } from '../terminal.ts';

interface FitOptions extends AnalysisOptions {
  out?: string;
  save?: string;
  withoutCounts?: boolean;
}

async function fit(options: FitOptions): Promise<void> {
  const { out, save } = options;
  if (options.withoutCounts && save === undefined) refuse('project.cli.needsSave');
  const { analysis, project } = await loadAnalysis(options, ({ study, settings, fit: saved }) => {
    if (!saved) report(memoryAdvice(study.counts, settings.periods));
    if (out !== undefined) prepareFolder(out);
    if (save !== undefined) prepareProjectFile(save, options.withoutCounts ? options.project : undefined);
  });

  const { measures, worst } = project.view;
  const queries = measures.flatMap((measure) => analysis.sexes.map((sex) => ({ measure, sex, worst })));
  const table = estimatesCsv(analysis.periods.flatMap((period) => queries.map((query) => period.estimates(query))));
  print(table);
  if (out !== undefined) {
    const { runRecord } = await import('../files/runRecord.ts');
    const { files = [], choices = {} } = project.inputs ?? {};
    const span = project.study.counts.years.length || project.study.span;
    const chosen = { measures, worst, span, id: options.id, name: options.name };
    const record = runRecord(analysis, chosen, files, project.problems, choices);
    writeFiles(out, { 'estimates.csv': table, 'run.json': record });
    say(t('cli.fit.written', { folder: out }));
  }
  if (save !== undefined) {
    await saveProjectFile(save, options.withoutCounts ? withoutCounts(project) : project);
    say(t('project.cli.saved', { file: save }));
  }
}

export function fitCommand(): Command {
  return addAnalysisOptions(new Command('fit').description(t('cli.fit.summary')))
    .option('--measure <name>', t('cli.fit.measure'), repeated)
    .option('--out <folder>', t('cli.fit.out'))
    .option('--save <file>', t('project.cli.save'))
    .option('--without-counts', t('project.cli.withoutCounts'))
    .action(fit);
}
