import { Command } from 'commander';
import { oldestAgesExcess } from '../../analysis/nursingHomes/oldestAges.ts';
import { uncorrected, withoutCorrection } from '../../analysis/nursingHomes/uncorrected.ts';
import { correctionSentences } from '../../charts/sentences/homeSentences.ts';
import { correctionCsv, oldestAgesCsv } from '../../export/csv/homesCsv.ts';
import { refuse } from '../../messages/refusal.ts';
import { t } from '../../messages/catalogue.ts';
import { withProgress } from '../progress.ts';
import { loadAnalysis, loadProject } from '../projectAnalysis.ts';
import { addSubjectOptions, queryOf, type SubjectOptions } from '../options/subjectOptions.ts';
import { EXIT_NOT_CONVERGED, print, report, say } from '../terminal.ts';

async function pointOut(options: SubjectOptions): Promise<void> {
  const { study, settings, problems } = await loadProject(options);
  report(problems);
  const found = oldestAgesExcess(study, settings) ?? refuse('homes.oldest.cannot');
  print(oldestAgesCsv(found, study));
  say(found.length > 0 ? t('homes.oldest.found', { count: found.length }) : t('homes.oldest.none'));
}

async function compare(options: SubjectOptions): Promise<void> {
  const { analysis, project } = await loadAnalysis(options, (unfitted) => {
    queryOf(unfitted, options);
    withoutCorrection(unfitted.study, unfitted.settings);
  });
  const plain = await withProgress(options.threads, (sampling) => uncorrected(analysis, sampling));
  const query = queryOf(project, options);
  const pair = [analysis.estimates(query), plain.estimates(query)] as const;
  print(correctionCsv([pair]));
  correctionSentences(...pair).forEach((sentence) => say(sentence));
  if (!plain.diagnostics.converged) process.exitCode = EXIT_NOT_CONVERGED;
}

export function nursingHomesCommand(): Command {
  return addSubjectOptions(new Command('nursing-homes').description(t('homes.cli.summary')))
    .option('--oldest-ages', t('homes.cli.oldest'))
    .action((options: SubjectOptions & { oldestAges?: boolean }) => (options.oldestAges ? pointOut : compare)(options));
}
