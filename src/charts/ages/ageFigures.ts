import { sum } from 'd3';
import type { AgeGroupRates, Interval, VariationSplit } from '../../measures/results/ageResults.ts';
import { t } from '../../messages/catalogue.ts';
import { formatNumber, formatPercent, formatSigned } from '../../messages/numbers.ts';
import type { Panel } from '../maps/smallMaps.ts';

export const PER = 100_000;

/** An area that is picked out, in the same colour on every figure. */
export interface PickedArea {
  area: number;
  name: string;
  colour: string;
}

/** Dark enough to write a name in, and unlike the maps' rust and teal. */
export const PICK_COLOURS = ['#6b3fa0', '#00714f', '#b3246b', '#1c5fc4'];

/** A ratio as its distance from 1: 1.25 is +25%. */
export function formatRatio(ratio: number): string {
  return t('agePatterns.percent', { value: formatSigned(100 * (ratio - 1), 0) });
}

/** A rate for each person-year, per 100,000. */
export function formatRate(rate: number): string {
  return formatNumber(rate * PER, rate * PER < 1 ? 2 : rate * PER < 100 ? 1 : 0);
}

export function agesTitle({ label }: AgeGroupRates): string {
  return t(/[-+]/.test(label) ? 'agePatterns.ages' : 'agePatterns.age', { ages: label.replace('-', '–') });
}

/** One area's figure and its interval, or nothing where it has none. */
export function withRange(values: Interval<Float64Array>, area: number, format: (value: number) => string): string {
  if (Number.isNaN(values.estimate[area])) return '';
  const [estimate, lower, upper] = [values.estimate, values.lower, values.upper].map((each) => format(each[area]));
  return t('agePatterns.table.figure', { estimate, lower, upper });
}

/** Judged by the smoothed rate, so that it tells nothing of a small count. */
export function hasFewDeaths({ region, personYears }: AgeGroupRates): boolean {
  return region * sum(personYears) < personYears.length;
}

export function agePanel(group: AgeGroupRates): Panel {
  const note = t('agePatterns.maps.region', { rate: formatRate(group.region) });
  const title = hasFewDeaths(group) ? t('agePatterns.maps.few', { ages: agesTitle(group) }) : agesTitle(group);
  return { title, note, ratio: group.ratio };
}

export function leadSentence({ betweenAreas: { estimate, lower, upper } }: VariationSplit): string {
  const values = { share: formatPercent(estimate), lower: formatPercent(lower), upper: formatPercent(upper) };
  if (upper < 0.02) return t('agePatterns.lead.same');
  if (upper - lower > 0.5) return t('agePatterns.lead.unsure', values);
  return t(estimate < 1 / 3 ? 'agePatterns.lead.little' : 'agePatterns.lead.much', values);
}

/** The areas whose place terms are the highest and the lowest. */
export function extremes({ estimate }: Interval<Float64Array>): number[] {
  const order = [...estimate.keys()].filter((area) => estimate[area] > 0).sort((a, b) => estimate[b] - estimate[a]);
  return [...new Set([order[0], order[order.length - 1]])];
}

/** Age takes nearly all the variation, so the other shares need decimals. */
export function formatShare(share: number): string {
  return t('agePatterns.percent', { value: formatNumber(100 * share, 2) });
}
