import { Command, Option } from 'commander';
import { agePatterns, groupStarts } from '../../analysis/ages/agePatterns.ts';
import { periodCounts } from '../../analysis/input/period.ts';
import { leadSentence } from '../../charts/ages/ageFigures.ts';
import { ageRatesCsv, variationCsv } from '../../export/csv/agePatternsCsv.ts';
import { t } from '../../messages/catalogue.ts';
import { addAnalysisOptions } from '../options/analysisOptions.ts';
import { sexOption, whole } from '../options/values.ts';
import { loadAnalysis } from '../projectAnalysis.ts';
import { queryOf, type SubjectOptions } from '../options/subjectOptions.ts';
import { print, say } from '../terminal.ts';

interface Options extends SubjectOptions {
  ageGroups?: number[];
  split?: boolean;
}

/** More than the dashboard keeps of a large map, since nobody is waiting at a screen. */
const LEAST_DRAWS = 1000;

async function run(options: Options): Promise<void> {
  const { ageGroups, split } = options;
  const { analysis, project } = await loadAnalysis(options, (unfitted) => {
    queryOf(unfitted, options);
    groupStarts(periodCounts(unfitted.study.counts, unfitted.settings).ages, unfitted.settings, ageGroups);
  });
  const patterns = agePatterns(analysis, { sex: queryOf(project, options).sex, ageGroups, leastDraws: LEAST_DRAWS });
  print(split ? variationCsv(patterns) : ageRatesCsv(patterns, { grouped: ageGroups !== undefined }));
  say(leadSentence(patterns.split));
  const { model } = analysis.settings;
  if (!model.startsWith('age-space'))
    say(t(`agePatterns.limited.${model === 'standard' || model === 'hybrid' ? 'standard' : 'other'}`, { model }));
}

export function agesCommand(): Command {
  return addAnalysisOptions(new Command('ages').description(t('agePatterns.cli.ages')))
    .addOption(sexOption(t('priorities.cli.sex')))
    .option('--age-groups <ages>', t('agePatterns.cli.ageGroups'), (text) =>
      text.split(',').map((age) => whole(age.trim())),
    )
    .addOption(new Option('--split', t('agePatterns.cli.split')).conflicts('ageGroups'))
    .action(run);
}
