import { useEffect, useState } from 'react';
import type { WhatIf } from '../../../../export/project/savedScenario.ts';
import type { Impact, ImpactAxis } from '../../../../measures/results/impactResults.ts';
import { sideJob } from '../../../run/sideJob.ts';
import { useDashboard } from '../../../store.ts';

export const impactJob = sideJob('impact');

/** Long enough to type a number in. */
const PAUSE_MILLISECONDS = 300;

export interface Shown {
  whatIf: WhatIf;
  impact: Impact;
}

/**
 * Works a scenario out once the fit has finished, unless it is `null`. The last result stays until the next is ready,
 * and `current` says whether it is the one asked for.
 */
export function useImpact(whatIf: WhatIf | null, axis: ImpactAxis): { shown?: Shown; current: boolean } {
  const finished = useDashboard(({ run }) => (run.status === 'finished' ? run : null));
  const { input, result } = impactJob.useJob();
  const [shown, setShown] = useState<Shown>();
  const asked = whatIf && JSON.stringify({ whatIf, axis });
  if (input && result && result !== shown?.impact) setShown({ whatIf: input.whatIf, impact: result });

  useEffect(() => {
    if (!finished || !asked || JSON.stringify(impactJob.useJob.getState().input) === asked) return;
    const timer = setTimeout(
      () => void impactJob.start(JSON.parse(asked) as NonNullable<typeof input>),
      PAUSE_MILLISECONDS,
    );
    return () => clearTimeout(timer);
  }, [finished, asked]);

  return { shown, current: result !== undefined && JSON.stringify(input) === asked };
}
