import type { Summary } from '../../measures/results/estimates.ts';
import type { Inequality, Statistic } from '../../measures/inequality/inequality.ts';
import { wordingOf } from '../../measures/wording.ts';
import { t } from '../../messages/catalogue.ts';
import { formatNumber } from '../../messages/numbers.ts';

/** A difference with its sign and its unit. */
function signedDifference(result: Inequality, value: number): string {
  return t(`measure.${wordingOf(result).unit}.difference`, { value: wordingOf(result).signed(value) });
}

/** 1 where the likely range lies above zero, −1 where it lies below, and 0 where it holds zero. */
function direction({ lower, upper }: Summary): number {
  return lower > 0 ? 1 : upper < 0 ? -1 : 0;
}

/** Which end is worse off, as a heading. */
export function inequalityFinding(result: Inequality): string {
  const { by, slopeIndex, gap, higherIsWorse } = result;
  const { difference } = wordingOf(result);
  if (by === null || !slopeIndex) return t('inequality.finding.own', { amount: difference(gap.estimate) });
  const way = direction(slopeIndex) * (higherIsWorse ? -1 : 1);
  return t(`inequality.finding.${way > 0 ? 'lowWorse' : way < 0 ? 'highWorse' : 'unclear'}`, { by });
}

/** The size of the finding, with its likely range. */
export function inequalityLead(result: Inequality): string {
  const { by, slopeIndex, gap, tenths, higherIsWorse } = result;
  const { name: measure, amount, difference } = wordingOf(result);
  if (by === null || !slopeIndex) {
    const ends = [tenths[0], tenths.at(-1)!].map(({ estimate }) => amount(estimate));
    const [worst, best] = higherIsWorse ? ends.reverse() : ends;
    return t('inequality.lead.own', {
      measure,
      worst,
      best,
      lower: wordingOf(result).number(gap.lower),
      upper: difference(gap.upper),
    });
  }
  const way = direction(slopeIndex);
  const { estimate, lower, upper } = slopeIndex;
  if (way === 0)
    return t('inequality.lead.unclear', {
      by,
      lower: wordingOf(result).signed(lower),
      upper: signedDifference(result, upper),
    });
  const [least, most] = way > 0 ? [lower, upper] : [-upper, -lower];
  const values = {
    measure,
    by,
    amount: difference(way * estimate),
    lower: wordingOf(result).number(least),
    upper: wordingOf(result).number(most),
  };
  return t(`inequality.lead.${way > 0 ? 'rises' : 'falls'}`, values);
}

export interface WrittenIndex {
  name: string;
  value: string;
  lower: string;
  upper: string;
  /** Which end is taken from which. */
  meaning: string;
  truth?: string;
}

/** The gap and the two indices, where there are any, written out. */
export function writtenIndices(result: Inequality): WrittenIndex[] {
  const { by, gap, slopeIndex, relativeIndex } = result;
  const { difference } = wordingOf(result);
  const signed = (value: number): string => signedDifference(result, value);
  const written = (
    kind: 'gap' | 'slope' | 'relative',
    { estimate, lower, upper, truth }: Statistic,
    figure: (value: number) => string,
    withUnit: (value: number) => string,
  ): WrittenIndex => ({
    name: t(`inequality.${kind}.name`),
    value: withUnit(estimate),
    lower: figure(lower),
    upper: figure(upper),
    meaning: t(by === null ? 'inequality.gap.own' : `inequality.${kind}.meaning`, { by: by ?? '' }),
    ...(truth !== undefined && { truth: figure(truth) }),
  });
  const ratio = (value: number): string => formatNumber(value, 3);
  const times = (value: number): string => t('inequality.times', { value: ratio(value) });
  return [
    ...(slopeIndex ? [written('slope', slopeIndex, wordingOf(result).signed, signed)] : []),
    ...(relativeIndex ? [written('relative', relativeIndex, ratio, times)] : []),
    by === null
      ? written('gap', gap, wordingOf(result).number, difference)
      : written('gap', gap, wordingOf(result).signed, signed),
  ];
}

export const FIFTHS = ['lowest', 'second', 'middle', 'fourth', 'highest'] as const;

/** The words around the chart of fifths. */
export function fifthsWording(result: Inequality): Record<'title' | 'caption' | 'axis', string> {
  const { by } = result;
  const values = { measure: wordingOf(result).name, by: by ?? '' };
  return {
    title: t(by === null ? 'inequality.chart.ownTitle' : 'inequality.chart.title', values),
    caption: t(by === null ? 'inequality.chart.ownCaption' : 'inequality.chart.caption'),
    axis: t(by === null ? 'inequality.chart.ownAxis' : 'inequality.chart.axis', values),
  };
}

/** The covariate's range in each fifth, with three figures for the largest value and more if the fifths need them. */
export function writtenSpans({ fifths }: Inequality): string[] {
  const ends = fifths.flatMap(({ from, to }) => (from === undefined || to === undefined ? [] : [[from, to]]));
  const values = [...new Set(ends.flat())];
  const readable = (decimals: number): boolean =>
    values.every((value) => Number(value.toFixed(decimals)) === value) ||
    (Math.max(...values.map(Math.abs)) * 10 ** decimals >= 100 &&
      new Set(values.map((value) => value.toFixed(decimals))).size === values.length);
  const decimals = [0, 1, 2, 3, 4, 5].find(readable) ?? 6;
  return ends.map((span) => {
    const [lower, upper] = span.map((value) => formatNumber(value, decimals));
    return lower === upper ? lower : t('inequality.table.span', { lower, upper });
  });
}
