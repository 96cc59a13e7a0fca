import { bisectRight, interpolateLab, lab, piecewise, quantile, range, rgb, tickStep } from 'd3';
import { formatNumber, formatPercent, formatSigned } from '../../messages/numbers.ts';

/** The page's colours, for charts that must also stand alone. Worse health is always rust, better always teal. */
export const COLOURS = {
  ink: '#1b1f24',
  muted: '#59616b',
  rule: '#dfe2e5',
  accent: '#14507d',
  worse: '#a63a14',
  better: '#2b7489',
} as const;

/** Class `i` runs from `breaks[i - 1]` up to, but not including, `breaks[i]`. The first and last are open. */
export interface ClassScale {
  breaks: number[];
  /** The breaks, as a legend writes them. */
  labels: string[];
  /** One more than the breaks. */
  colours: string[];
}

// Each ramp darkens steadily, so its order survives colour blindness and a grey printer.
const WORSE = ['#fcf0dc', '#f7cd96', '#ec9c58', '#d2662b', '#a63a14', '#6b200c'];
const BETTER = ['#e3f0f0', '#a9d2d6', '#63a7b5', '#2b7489', '#154a60'];
const NEUTRAL = ['#f0eef5', '#c9c3de', '#9a90c0', '#6b5c9e', '#41326e'];
const MIDDLE = '#e4e2dc';

function shades(ramp: string[], count: number, from = 0, to = 1): string[] {
  const at = piecewise(interpolateLab, ramp);
  return range(count).map((i) => rgb(at(from + (to - from) * (count > 1 ? i / (count - 1) : 0.4))).formatHex());
}

function decimalsOf(step: number): number {
  return Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
}

/** At most eight round, even breaks over the bulk of the values, so that an outlier cannot flatten the map. */
function evenBreaks(values: readonly number[]): Omit<ClassScale, 'colours'> {
  const finite = values.filter(Number.isFinite);
  const [low = 0, high = 0] = [quantile(finite, 0.02), quantile(finite, 0.98)];
  const step = high > low ? tickStep(low, high, 5) : 1;
  const decimals = decimalsOf(step);
  const steps = high > low ? range(Math.floor(low / step) + 1, Math.ceil(high / step)) : [];
  const breaks = (steps.length > 0 ? steps : [Math.round(low / step)]).map((i) => Number((i * step).toFixed(decimals)));
  return { breaks, labels: breaks.map((value) => formatNumber(value, decimals)) };
}

/** For a measure's own values. Darker is worse. */
export function estimateScale(values: readonly number[], higherIsWorse: boolean): ClassScale {
  const classes = evenBreaks(values);
  const colours = shades(WORSE, classes.breaks.length + 1);
  return { ...classes, colours: higherIsWorse ? colours : colours.reverse() };
}

/** For amounts that are neither good nor bad, such as the width of an interval. */
export function neutralScale(values: readonly number[]): ClassScale {
  const classes = evenBreaks(values);
  return { ...classes, colours: shades(NEUTRAL, classes.breaks.length + 1) };
}

function diverging(side: number, higherIsWorse: boolean): string[] {
  const colours = [...shades(BETTER, side, 0.22, 0.85).reverse(), MIDDLE, ...shades(WORSE, side, 0.22, 0.85)];
  return higherIsWorse ? colours : colours.reverse();
}

/** For differences, with a neutral class around zero. */
export function differenceScale(differences: readonly number[], higherIsWorse: boolean): ClassScale {
  const reach = quantile(differences.filter(Number.isFinite).map(Math.abs), 0.95) || 1;
  const step = tickStep(0, reach, 3.5);
  const decimals = decimalsOf(step);
  const breaks = [-3, -2, -1, 1, 2, 3].map((i) => Number((i * step).toFixed(decimals)));
  return { breaks, labels: breaks.map((value) => formatSigned(value, decimals)), colours: diverging(3, higherIsWorse) };
}

/** For the chance of something bad and rare, such as being among the worst five. */
export function chanceScale(): ClassScale {
  const breaks = [0.05, 0.2, 0.5, 0.8, 0.95];
  return { breaks, labels: breaks.map(formatPercent), colours: [MIDDLE, ...shades(WORSE, 5, 0.2)] };
}

/** For the chance of being on the worse side, where a half says nothing either way. */
export function evenChanceScale(): ClassScale {
  const breaks = [0.05, 0.2, 0.8, 0.95];
  return { breaks, labels: breaks.map(formatPercent), colours: diverging(2, true) };
}

/** Null, which a map hatches, where there is no value. */
export function colourOf(scale: ClassScale, value: number | null | undefined): string | null {
  return value == null || Number.isNaN(value) ? null : scale.colours[bisectRight(scale.breaks, value)];
}

export function isDark(colour: string): boolean {
  return lab(colour).l < 54;
}
