import { Command } from 'commander';
import { zoneEstimates } from '../../analysis/priorities/zones.ts';
import { zonesCsv } from '../../export/csv/prioritiesCsv.ts';
import { firstFew, refuse } from '../../messages/refusal.ts';
import { t } from '../../messages/catalogue.ts';
import { loadAnalysis } from '../projectAnalysis.ts';
import { queryOf } from '../options/subjectOptions.ts';
import { print, say } from '../terminal.ts';
import { addZoneOptions, zonesOf, type ZoneOptions } from '../options/zoneOptions.ts';

async function run(options: ZoneOptions): Promise<void> {
  const { analysis, project } = await loadAnalysis(options, (unfitted) => {
    queryOf(unfitted, options);
    if (zonesOf(unfitted, options).length === 0) refuse('priorities.refused.noZones');
  });
  const zones = zonesOf(project, options);
  print(zonesCsv(zoneEstimates(analysis, zones, queryOf(project, options))));
  const zoned = new Set(zones.flatMap(({ areas }) => areas));
  const left = project.study.areas.filter(({ id }) => !zoned.has(id)).map(({ name }) => name);
  if (left.length > 0) say(t('priorities.cli.unzoned', { count: left.length, areas: firstFew(left) }));
}

export function zonesCommand(): Command {
  return addZoneOptions(new Command('zones').description(t('priorities.cli.zones'))).action(run);
}
