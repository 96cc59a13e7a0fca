import { extent, quantile, scaleLinear, scaleLog, tickStep, type ScaleContinuousNumeric } from 'd3';
import { formatNumber, formatSigned } from '../../messages/numbers.ts';

export type Span = readonly [number, number];

export interface Size {
  width: number;
  height: number;
}

/** The edges of the plotting area, in pixels. */
export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface Axis {
  /** Values beyond the axis are held at its ends. */
  scale: ScaleContinuousNumeric<number, number>;
  ticks: { value: number; text: string }[];
  label?: string;
}

export function plotBox({ width, height }: Size, margins: Partial<Box> = {}): Box {
  const { left = 44, right = 16, top = 28, bottom = 42 } = margins;
  return { left, right: width - right, top, bottom: height - bottom };
}

/** The range of the finite values, with a margin, and never of zero length. */
export function paddedSpan(values: readonly number[], share = 0.06): Span {
  const [low = 0, high = 0] = extent(values.filter(Number.isFinite));
  const margin = (high - low) * share || 0.5;
  return [low - margin, high + margin];
}

/** The values that are not far from the rest. One wild raw figure would otherwise flatten every other mark. */
export function withoutOutliers(values: readonly number[]): number[] {
  const finite = values.filter(Number.isFinite);
  const at = (share: number): number => quantile(finite, share) ?? 0;
  const reach = 4 * (at(0.75) - at(0.25));
  const [least, most] = [at(0.25) - reach, at(0.75) + reach];
  return reach > 0 ? finite.filter((value) => value >= least && value <= most) : finite;
}

/** A vertical range runs backwards, and its ticks can stand closer. */
function tickCount([from, to]: Span): number {
  return Math.max(3, Math.min(8, Math.floor(Math.abs(to - from) / (to > from ? 70 : 42))));
}

export function linearAxis(domain: Span, range: Span, options: { label?: string; signed?: boolean } = {}): Axis {
  const scale = scaleLinear(domain, range).clamp(true);
  const count = tickCount(range);
  const decimals = Math.min(10, Math.max(0, -Math.floor(Math.log10(tickStep(domain[0], domain[1], count)))));
  const format = options.signed ? formatSigned : formatNumber;
  const ticks = scale.ticks(count).map((value) => ({ value, text: format(value, decimals) }));
  return { scale, ticks, label: options.label };
}

/** An axis of ratios that holds every positive value given. */
export function logAxis(values: readonly number[], range: Span, label?: string): Axis {
  const [low, high] = paddedSpan(values.map(Math.log10), 0.04).map((power) => 10 ** power);
  const scale = scaleLog([low, high], range).clamp(true);
  if (high / low < 5) return { scale, ticks: linearAxis([low, high], range).ticks, label };
  const first = Math.floor(Math.log10(low));
  const powers = Array.from({ length: Math.ceil(Math.log10(high)) - first + 1 }, (_, k) => first + k);
  const ticksAt = (leads: number[]): Axis['ticks'] =>
    powers
      .flatMap((power) => leads.map((lead) => ({ value: lead * 10 ** power, power })))
      .filter(({ value }) => value >= low && value <= high)
      .map(({ value, power }) => ({ value, text: formatNumber(value, Math.max(0, -power)) }));
  const room = range[1] > range[0] ? 7 * formatNumber(high).length + 12 : 24;
  const fits = (ticks: Axis['ticks']): boolean =>
    ticks.every(({ value }, k) => k === 0 || Math.abs(scale(value) - scale(ticks[k - 1].value)) >= room);
  return { scale, ticks: [ticksAt([1, 2, 5]), ticksAt([1, 3])].find(fits) ?? ticksAt([1]), label };
}

/** -1 below the axis, 1 above it, and 0 on it. */
export function beyond({ scale }: Axis, value: number): -1 | 0 | 1 {
  const [low, high] = scale.domain();
  return value < low ? -1 : value > high ? 1 : 0;
}

/** Moves labels apart, keeping their order, until they are `gap` from one another and none lies past `limit`. */
export function spreadLabels(positions: readonly number[], gap: number, limit = Infinity): number[] {
  const order = [...positions.keys()].sort((a, b) => positions[a] - positions[b]);
  const spread = [...positions];
  let edge = -Infinity;
  for (const label of order) edge = spread[label] = Math.max(spread[label], edge + gap);
  edge = limit + gap;
  for (const label of order.reverse()) edge = spread[label] = Math.min(spread[label], edge - gap);
  return spread;
}
