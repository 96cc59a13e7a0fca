import { exampleBehaviour } from '../simulation/behaviour.ts';
import { exampleCity } from '../simulation/exampleCity.ts';
import { simulatedBehaviourFiles } from './behaviourFiles.ts';
import { countsCsv } from './countsCsv.ts';
import { csv } from './csv.ts';

const BY = 'income_index';

/** The example city and its simulated people as files, and the command that analyses them. */
export function mediationExample(): { files: Record<string, string>; command: string } {
  const study = exampleCity();
  const behaviour = exampleBehaviour(study, { by: BY });
  const { values } = study.covariates!.find(({ name }) => name === BY)!;
  const features = study.areas.map(({ id, name, geometry }) => ({
    type: 'Feature',
    properties: { id, name },
    geometry,
  }));
  const byFlag = {
    areas: JSON.stringify({ type: 'FeatureCollection', features }),
    counts: countsCsv({ ...study.counts, causes: undefined }),
    covariates: csv<number>({ area: (area) => study.areas[area].id, [BY]: (area) => values[area] }, [...values.keys()]),
    ...simulatedBehaviourFiles(study, behaviour),
  };
  const nameOf = (flag: string): string => (flag === 'areas' ? 'areas.geojson' : `simulated-${flag}.csv`);
  const flags = Object.keys(byFlag).map((flag) => `--${flag} ${nameOf(flag)}`);
  return {
    files: Object.fromEntries(Object.entries(byFlag).map(([flag, text]) => [nameOf(flag), text])),
    command: `lifemap mediate ${flags.join(' ')} --by ${BY} --follow-up ${behaviour.followUp}`,
  };
}
