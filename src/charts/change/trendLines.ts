import type { Change, GroupChange, TrendPoint } from '../../measures/results/changeResults.ts';
import { t } from '../../messages/catalogue.ts';
import { ink } from '../parts/ink.ts';

export interface TrendLine {
  name: string;
  points: readonly TrendPoint[];
  colour: string;
  /** Whether to mark the points' raw figures, and their true values. */
  raw?: boolean;
  truth?: boolean;
}

export function regionLines({ trend }: Change, raw: boolean): TrendLine[] {
  return [{ name: t('change.region'), points: trend, colour: ink.smoothed, raw }];
}

export function gapLines({ gap, slopeIndex }: Change): TrendLine[] {
  return [
    ...(gap ? [{ name: t('change.section.gapLine'), points: gap.trend, colour: ink.smoothed }] : []),
    ...(slopeIndex ? [{ name: t('change.section.slopeLine'), points: slopeIndex.trend, colour: ink.worse }] : []),
  ];
}

export function groupLines({ name, trend, restTrend }: GroupChange): TrendLine[] {
  return [
    { name, points: trend, colour: ink.worse },
    { name: t('change.rest'), points: restTrend, colour: ink.smoothed },
  ];
}
