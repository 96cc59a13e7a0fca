import { Command } from 'commander';
import { compare } from '../../analysis/priorities/zones.ts';
import { namedAreas } from '../../analysis/priorities/zoning.ts';
import { comparisonSentences } from '../../charts/sentences/prioritySentences.ts';
import { comparisonCsv } from '../../export/csv/prioritiesCsv.ts';
import type { Project } from '../../export/project/project.ts';
import type { Zone } from '../../measures/results/priorityResults.ts';
import { t } from '../../messages/catalogue.ts';
import { formatList } from '../../messages/numbers.ts';
import { loadAnalysis } from '../projectAnalysis.ts';
import { queryOf } from '../options/subjectOptions.ts';
import { print, say } from '../terminal.ts';
import { addZoneOptions, zonesOf, type ZoneOptions } from '../options/zoneOptions.ts';

interface Options extends ZoneOptions {
  a: string;
  b?: string;
}

/** A zone of that name, or else the areas that it names. */
function pairOf(project: Project, options: Options): [Zone, Zone | undefined] {
  const zones = zonesOf(project, options);
  const side = (text: string): Zone => {
    const zone = zones.find(({ name }) => name === text);
    if (zone) return zone;
    const areas = namedAreas(project.study, text);
    return {
      name: formatList(project.study.areas.filter(({ id }) => areas.includes(id)).map(({ name }) => name)),
      areas,
    };
  };
  return [side(options.a), options.b === undefined ? undefined : side(options.b)];
}

async function run(options: Options): Promise<void> {
  const { analysis, project } = await loadAnalysis(options, (unfitted) => {
    queryOf(unfitted, options);
    pairOf(unfitted, options);
  });
  const comparison = compare(analysis, ...pairOf(project, options), queryOf(project, options));
  print(comparisonCsv(comparison));
  comparisonSentences(comparison).forEach((sentence) => say(sentence));
}

export function compareCommand(): Command {
  return addZoneOptions(new Command('compare').description(t('priorities.cli.compare')))
    .requiredOption('--a <areas>', t('priorities.cli.a'))
    .option('--b <areas>', t('priorities.cli.b'))
    .action(run);
}
