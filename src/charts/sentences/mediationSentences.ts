import type { Summary } from '../../measures/results/estimates.ts';
import type { Gradient, Mediation, WhatIf } from '../../measures/results/mediationResults.ts';
import { t } from '../../messages/catalogue.ts';
import { formatList, formatNumber, formatPercent } from '../../messages/numbers.ts';

type Interval = Pick<Summary, 'estimate' | 'lower' | 'upper'>;

export const oddsText = (ratio: number): string => formatNumber(ratio, 2);
/** Rounded first, so that a trifle below zero is not written with a minus. */
export const shareText = (share: number): string => formatPercent(Math.round(100 * share) / 100 + 0);
export const deathsText = (deaths: number): string => formatNumber(deaths, Math.abs(deaths) < 10 ? 1 : 0);

function written({ estimate, lower, upper }: Interval, format: (value: number) => string): Record<string, string> {
  return { estimate: format(estimate), lower: format(lower), upper: format(upper) };
}

export function rangeText(interval: Interval | null | undefined, format: (value: number) => string): string {
  return interval ? t('records.range', written(interval, format)) : '–';
}

/** The poorest fifth against the richest, with the sexes together. */
export function headlineGradient({ gradients }: Mediation): Gradient {
  return gradients.findLast(({ fifth }) => fifth === 0)!;
}

/** The result in one sentence. It gives a share only where there is a gap, and behaviour clearly adds to it. */
export function mediationFinding(result: Mediation): string {
  const { total, pathways } = headlineGradient(result);
  const { share } = pathways[0];
  if (total.upper < 0) return t('records.says.reversed', { by: result.by });
  if (!share) return t('records.says.noGap');
  const kind = share.lower > 0 ? 'share' : share.upper < 0 ? 'against' : 'unclear';
  return t(`records.says.${kind}`, written(share, shareText));
}

export function mediationDetail(result: Mediation): string {
  const gradient = headlineGradient(result);
  const [total, direct] = [gradient.total, gradient.direct].map(({ estimate }) => oddsText(Math.exp(estimate)));
  return t('records.says.detail', {
    age: result.ages[0],
    by: result.by,
    factors: formatList(result.factors),
    total,
    direct,
  });
}

/** What must be said wherever the result is shown. */
export function mediationMarks({ simulated, state, gradients }: Mediation): string[] {
  return [
    ...(state === 'converged' ? [] : [t('records.says.notConverged')]),
    ...(gradients.some(({ sex }) => sex !== gradients[0].sex) ? [t('records.says.together')] : []),
    ...(simulated ? [t('records.says.simulated')] : []),
  ];
}

export function whatIfSentence({ factors }: Mediation, { factor, target, region }: WhatIf): string {
  const { estimate: avoided, ...ends } = written(region.avoided, deathsText);
  const name = factor === null ? t('records.says.everyFactor') : factors[factor];
  const key = region.avoided.estimate < 0 ? 'harm' : target;
  return t(`records.says.whatIf.${key}`, { factor: name, avoided, ...ends, fall: shareText(region.fall.estimate) });
}

/** The words of a saved figure, which must stand without the page round it. */
export function savedWords(
  result: Mediation,
  caption: string,
): { subject: string; caption: string; method: string; sex: Gradient['sex']; sexless: true } {
  return {
    subject: t('records.subject', { age: result.ages[0], by: result.by }),
    caption: [caption, t('records.says.caveat'), ...mediationMarks(result)].join(' '),
    method: t('records.method'),
    sex: headlineGradient(result).sex,
    sexless: true,
  };
}
