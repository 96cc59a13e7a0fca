import type { Analysis, Query } from '../../analysis/analysis.ts';
import { change } from '../../analysis/change/change.ts';
import { fittedPair } from '../../analysis/change/timeline.ts';
import type { Change } from '../../measures/results/changeResults.ts';
import type { Slide } from './story.ts';

/** Undefined for a fit of one period. Raw figures are left out, since any of them may rest on a small count. */
export function changeFacts(slide: Slide, analysis: Analysis, query: Query): Change | undefined {
  const { periods } = analysis.settings;
  if (!periods) return undefined;
  const whole = change(analysis, { ...query, ...fittedPair(periods, slide.change) });
  return { ...whole, trend: whole.trend.map(({ period, year, smoothed }) => ({ period, year, smoothed })) };
}
