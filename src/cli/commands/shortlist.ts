import { Command, Option } from 'commander';
import { shortlist } from '../../analysis/priorities/shortlist.ts';
import {
  checkShortlist,
  DEFAULT_MARGIN,
  savedShortlist,
  SHORTLIST_RULES,
} from '../../analysis/priorities/shortlistOptions.ts';
import { namedAreas } from '../../analysis/priorities/zoning.ts';
import { shortlistSentences } from '../../charts/sentences/prioritySentences.ts';
import { shortlistCsv } from '../../export/csv/prioritiesCsv.ts';
import { stateOf } from '../../export/project/namedState.ts';
import type { Project } from '../../export/project/project.ts';
import { refuse } from '../../messages/refusal.ts';
import type { ShortlistOptions } from '../../measures/results/priorityResults.ts';
import { t } from '../../messages/catalogue.ts';
import { plainNumber, repeated, wholeBetween } from '../options/values.ts';
import { loadAnalysis } from '../projectAnalysis.ts';
import { addSubjectOptions, queryOf, type SubjectOptions } from '../options/subjectOptions.ts';
import { print, say } from '../terminal.ts';

type Options = SubjectOptions & ShortlistOptions;

/** The flags' choices or, if there are none, those saved in the project. */
function choicesOf({ study, state }: Project, options: Options): ShortlistOptions {
  const { rule, margin, size, budget, cost, confidence } = options;
  const [pin, drop] = [options.pin, options.drop].map((texts) => texts?.flatMap((text) => namedAreas(study, text)));
  if (margin !== undefined && rule !== undefined && rule !== 'margin') refuse('priorities.refused.marginRule');
  const flags = {
    rule: margin === undefined ? rule : 'margin',
    margin,
    size,
    budget,
    cost,
    confidence,
    pin,
    drop,
  } as const;
  const given = Object.values(flags).some((value) => value !== undefined);
  return given ? flags : (stateOf(state, savedShortlist, options.project) ?? {});
}

async function run(options: Options): Promise<void> {
  const { analysis, project } = await loadAnalysis(options, (unfitted) => {
    queryOf(unfitted, options);
    checkShortlist(unfitted.study, choicesOf(unfitted, options));
  });
  const list = shortlist(analysis, choicesOf(project, options), queryOf(project, options));
  print(shortlistCsv(list));
  shortlistSentences(list).forEach((sentence) => say(sentence));
}

export function shortlistCommand(): Command {
  return addSubjectOptions(new Command('shortlist').description(t('priorities.cli.shortlist')))
    .addOption(new Option('--rule <rule>', t('priorities.cli.rule')).choices(SHORTLIST_RULES))
    .option('--margin <number>', t('priorities.cli.margin', { margin: DEFAULT_MARGIN }), plainNumber)
    .option('--size <number>', t('priorities.cli.size'), wholeBetween(1, 1_000_000))
    .option('--budget <number>', t('priorities.cli.budget'), plainNumber)
    .option('--cost <column>', t('priorities.cli.cost'))
    .option('--pin <areas>', t('priorities.cli.pin'), repeated)
    .option('--drop <areas>', t('priorities.cli.drop'), repeated)
    .option('--confidence <chance>', t('priorities.cli.confidence'), plainNumber)
    .action(run);
}
