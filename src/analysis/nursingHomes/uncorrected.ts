import { refuse } from '../../messages/refusal.ts';
import type { Study } from '../../study/study.ts';
import { analyse, type RunOptions } from '../analyse.ts';
import type { Analysis } from '../analysis.ts';
import { homeCorrection } from './homeShares.ts';
import type { Settings } from '../input/settings.ts';

/** The same study and settings, with nothing done about nursing homes. */
export function withoutCorrection(study: Study, settings: Settings): { study: Study; settings: Settings } {
  if (!homeCorrection(study, settings)) refuse('homes.compare.noCorrection');
  if (study.countsRemoved) refuse('project.noCounts.refit');
  const { residents, ...rest } = study;
  if (residents && !residents.registered) refuse('homes.compare.noRegistered');
  return {
    study: { ...rest, counts: residents?.registered ?? study.counts },
    settings: { ...settings, nursingHomes: undefined, nursingHomesAs: undefined },
  };
}

/** Fits again with no correction for nursing homes. */
export async function uncorrected(corrected: Analysis, options?: RunOptions): Promise<Analysis> {
  const { study, settings } = withoutCorrection(corrected.study, corrected.settings);
  return (await analyse(study, settings, options)).withReading(corrected.reading);
}
