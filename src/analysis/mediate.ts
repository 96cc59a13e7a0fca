import type { Mediation } from '../measures/mediationResults.ts';
import type { Behaviour } from '../study/behaviour.ts';
import type { Study } from '../study/study.ts';
import type { SampleOptions } from './sample.ts';
import type { Settings } from './settings.ts';

export interface MediationSettings extends Partial<Pick<Settings, 'seed' | 'ess' | 'maxDraws' | 'years' | 'cause'>> {
  /** The covariate, such as income, that sorts the areas into fifths. */
  by: string;
  /** Which end of it is poor: `low` if absent, as for income; `high` for an index of deprivation. */
  poorest?: 'low' | 'high';
}

export type MediationOptions = Omit<SampleOptions, 'onPreview'>;

export declare function mediate(
  study: Study,
  behaviour: Behaviour,
  settings: MediationSettings,
  options?: MediationOptions,
): Promise<Mediation>;
