import { exampleBehaviour } from '../../simulation/behaviour.ts';
import { exampleCity } from '../../simulation/exampleCity.ts';
import { simulatedBehaviourFiles } from './behaviourFiles.ts';
import { EXAMPLE_COVARIATE as BY, exampleFiles } from './exampleFiles.ts';

/** The example city and its simulated people as files, and the command that analyses them. */
export function mediationExample(): { files: Record<string, string>; command: string } {
  const study = exampleCity();
  const behaviour = exampleBehaviour(study, { by: BY });
  const byFlag = { ...exampleFiles(study), ...simulatedBehaviourFiles(study, behaviour) };
  const nameOf = (flag: string): string => (flag === 'areas' ? 'areas.geojson' : `simulated-${flag}.csv`);
  const flags = Object.keys(byFlag).map((flag) => `--${flag} ${nameOf(flag)}`);
  return {
    files: Object.fromEntries(Object.entries(byFlag).map(([flag, text]) => [nameOf(flag), text])),
    command: `lifemap mediate ${flags.join(' ')} --by ${BY} --follow-up ${behaviour.followUp}`,
  };
}
