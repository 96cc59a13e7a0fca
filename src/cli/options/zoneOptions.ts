import { Command } from 'commander';
import { namedAreas, savedZones, zonesBy } from '../../analysis/priorities/zoning.ts';
import { groupZones } from '../../charts/priorities/groupComparison.ts';
import { stateOf } from '../../export/project/namedState.ts';
import type { Project } from '../../export/project/project.ts';
import { excerpt, refuse } from '../../messages/refusal.ts';
import type { Zone } from '../../measures/results/priorityResults.ts';
import { t } from '../../messages/catalogue.ts';
import { repeated } from './values.ts';
import { addSubjectOptions, type SubjectOptions } from './subjectOptions.ts';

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
