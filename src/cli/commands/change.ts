import { Command } from 'commander';
import { change } from '../../analysis/change/change.ts';
import { orderingValues } from '../../analysis/input/ordering.ts';
import { memoryAdvice } from '../../analysis/input/periodChoices.ts';
import { shortlist } from '../../analysis/priorities/shortlist.ts';
import { savedShortlist } from '../../analysis/priorities/shortlistOptions.ts';
import { pairPositions, periodsOf, type PeriodPair } from '../../analysis/change/timeline.ts';
import { gapSentences, groupSentences, measureCaveats } from '../../charts/sentences/changeSentences.ts';
import { regionSentences, regressionWarning, withheldSentences } from '../../charts/sentences/changeSentences.ts';
import { changeCsv, trendCsv } from '../../export/csv/changeCsv.ts';
import { stateOf } from '../../export/project/namedState.ts';
import { t } from '../../messages/catalogue.ts';
import { repeated, yearRange } from '../options/values.ts';
import { loadAnalysis } from '../projectAnalysis.ts';
import { addSubjectOptions, queryOf, type SubjectOptions } from '../options/subjectOptions.ts';
import { print, report, say } from '../terminal.ts';
import { zonesOf } from '../options/zoneOptions.ts';

interface ChangeOptions extends SubjectOptions, PeriodPair {
  by?: string;
  zone?: string[];
  shortlist?: boolean;
  trend?: boolean;
}

/** Where there is a fit to make, it is yearly unless told otherwise, and has `--by` in the model. */
function following(options: ChangeOptions): ChangeOptions {
  const { project, periods = 'yearly', by, adjust = [] } = options;
  if (project !== undefined) return options;
  return { ...options, periods, ...(by !== undefined && { adjust: [...new Set([...adjust, by])] }) };
}

async function run(options: ChangeOptions): Promise<void> {
  const { from, to, by } = options;
  const zoning = { zone: options.zone, project: options.project };
  const { analysis, project } = await loadAnalysis(following(options), (unfitted) => {
    const { study, settings, fit } = unfitted;
    pairPositions(settings, { from, to });
    queryOf(unfitted, options);
    zonesOf(unfitted, zoning);
    if (by !== undefined) orderingValues(study, settings, by);
    if (!fit) report(memoryAdvice(study.counts, settings.periods));
  });
  const query = queryOf(project, options);
  const groups = [...zonesOf(project, zoning)];
  if (options.shortlist) {
    const earlier = periodsOf(analysis)[pairPositions(analysis.settings, { from, to })[0]];
    const { areas, period } = shortlist(earlier, stateOf(project.state, savedShortlist, options.project) ?? {}, query);
    const chosen = areas.filter((area) => area.chosen).map(({ id }) => id);
    groups.push({ name: t('change.section.shortlist', { period }), areas: chosen });
  }
  const result = change(analysis, { ...query, from, to, by, groups });
  print((options.trend ? trendCsv : changeCsv)([result]));
  const paragraphs = [
    [...regionSentences(result), ...measureCaveats(result)],
    gapSentences(result),
    ...result.groups.map((group) => [...groupSentences(result, group), ...regressionWarning(result, group)]),
    ...withheldSentences(result).map((sentence) => [sentence]),
  ];
  for (const sentences of paragraphs) say(sentences.join(' '));
}

export function changeCommand(): Command {
  return addSubjectOptions(new Command('change').description(t('change.cli.summary')))
    .option('--from <period>', t('change.cli.from'), yearRange)
    .option('--to <period>', t('change.cli.to'), yearRange)
    .option('--by <column>', t('change.cli.by'))
    .option('--zone <name=areas>', t('change.cli.zone'), repeated)
    .option('--shortlist', t('change.cli.shortlist'))
    .option('--trend', t('change.cli.trend'))
    .action(run);
}
