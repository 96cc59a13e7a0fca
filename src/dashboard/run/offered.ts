import { measureSource } from '../../analysis/input/measureSource.ts';
import type { Settings } from '../../analysis/input/settings.ts';
import { attempt } from '../../messages/refusal.ts';
import { findMeasure, offeredMeasure, type MeasureSource } from '../../measures/measures.ts';
import { reportedSexes } from '../../study/counts.ts';
import { poolYears } from '../../study/regroup.ts';
import type { Study } from '../../study/study.ts';
import { useDashboard, type Dashboard } from '../store.ts';

let latest: { study: Study; settings: Settings; source: MeasureSource } | undefined;

/** Pooling a nation's counts is slow, so the last is kept. Settings that are refused are left for the fit to report. */
function sourceOf({ study, settings }: Pick<Dashboard, 'study' | 'settings'>): MeasureSource {
  if (latest?.study !== study || latest.settings !== settings) {
    const source = attempt([], () => measureSource(study, settings)) ?? { counts: poolYears(study.counts) };
    latest = { study, settings, source };
  }
  return latest.source;
}

/** The counts as they are analysed, with the survey and the model. */
export const useMeasureSource = (): MeasureSource => useDashboard(sourceOf);

/** The measure and sex as they stand, or the usual ones where the cause or the model does not give them. */
export function offeredView(state: Dashboard): Pick<Dashboard, 'measure' | 'sex'> {
  const source = sourceOf(state);
  const sexes = reportedSexes(source.counts);
  return {
    measure: offeredMeasure(source, state.measure) ?? findMeasure(source).id,
    sex: sexes.includes(state.sex) ? state.sex : sexes.at(-1)!,
  };
}
