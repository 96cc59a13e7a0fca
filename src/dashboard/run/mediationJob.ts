import { mediate, type MediationSettings } from '../../analysis/mediation/mediate.ts';
import type { Mediation } from '../../measures/results/mediationResults.ts';
import type { Behaviour } from '../../study/behaviour.ts';
import type { JobContext } from './jobs.ts';

/** It takes the study, period, cause and seed from the fit on view, and none of its draws. */
export function mediation(
  { analysis: { study, settings }, hosts, report }: JobContext<Mediation>,
  { behaviour, by, poorest }: Pick<MediationSettings, 'by' | 'poorest'> & { behaviour: Behaviour },
): Promise<Mediation> {
  const { seed, years, cause } = settings;
  return mediate(
    study,
    behaviour,
    { by, poorest, seed, years, cause },
    { hosts, onProgress: ({ fraction }) => report(fraction) },
  );
}
