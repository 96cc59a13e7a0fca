import { Command } from 'commander';
import { zoneEstimates } from '../analysis/zones.ts';
import { namedAreas, savedZones, zonesBy } from '../analysis/zoning.ts';
import { groupZones } from '../charts/groupComparison.ts';
import { zonesCsv } from '../export/prioritiesCsv.ts';
import { stateOf } from '../export/project/namedState.ts';
import type { Project } from '../export/project/project.ts';
import { excerpt, firstFew, refuse } from '../intake/refusal.ts';
import type { Zone } from '../measures/priorities.ts';
import { t } from '../messages/catalogue.ts';
import { repeated } from './options.ts';
import { loadAnalysis } from './projectAnalysis.ts';
import { addSubjectOptions, queryOf, type SubjectOptions } from './subjectOptions.ts';
import { print, say } from './terminal.ts';

export interface ZoneOptions extends SubjectOptions {
  by?: string;
  zone?: string[];
}

export function addZoneOptions(command: Command): Command {
  return addSubjectOptions(command)
    .option('--by <column>', t('priorities.cli.by'))
    .option('--zone <name=areas>', t('priorities.cli.zone'), repeated);
}

/** The flags' zones or, if there are none, those saved in the project, or else the study's groups. */
export function zonesOf({ study, state }: Project, { by, zone, project }: ZoneOptions): Zone[] {
  if (by === undefined && !zone) {
    const saved = stateOf(state, savedZones, project)?.zones ?? [];
    return saved.length > 0 ? saved : groupZones(study);
  }
  const listed = (zone ?? []).map((text) => {
    const [, name, areas] =
      /^([^=]+)=(.+)$/s.exec(text) ?? refuse('priorities.refused.zoneForm', { text: excerpt(text) });
    return { name, areas: [...new Set(namedAreas(study, areas))] };
  });
  const zones = [...(by === undefined ? [] : zonesBy(study, by)), ...listed];
  const twice = listed.find(({ name }) => zones.filter((other) => other.name === name).length > 1);
  return twice ? refuse('priorities.refused.zoneTwice', { zone: excerpt(twice.name) }) : zones;
}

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
