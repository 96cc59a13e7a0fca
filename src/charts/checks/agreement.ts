import { deviation, mean, median } from 'd3';
import type { Estimates, Summary } from '../../measures/results/estimates.ts';
import type { MethodComparison, RawMethod } from '../../measures/results/methodResults.ts';
import { wordingOf } from '../../measures/wording.ts';
import { t } from '../../messages/catalogue.ts';
import { formatNumber, formatPercent, formatSigned } from '../../messages/numbers.ts';
import type { Span } from '../parts/axes.ts';
import { ink } from '../parts/ink.ts';
import type { Scatter } from '../parts/scatter.ts';

/** One method's figure for each area. */
export interface Side {
  method: RawMethod | 'raw' | 'smoothed';
  areas: (Summary | null)[];
}

/** The methods that can be compared, the smoothed estimate first. An area with no estimate is in none of them. */
export function sidesOf({ estimates, methods }: Pick<MethodComparison, 'estimates' | 'methods'>): Side[] {
  const smoothed = estimates.areas.map((area) => area.smoothed);
  const raw: Side[] = methods.length > 0 ? methods : [{ method: 'raw', areas: estimates.areas.map(({ raw }) => raw) }];
  return [
    { method: 'smoothed', areas: smoothed },
    ...raw.map(({ method, areas }) => ({ method, areas: areas.map((figure, area) => smoothed[area] && figure) })),
  ];
}

export interface Agreement {
  pairs: { area: number; one: Summary; other: Summary; difference: number }[];
  /** Bland and Altman's mean difference, with their 95% limits of agreement. */
  bias: number;
  limits: Span;
  /** The median ratio of the standard errors. */
  errorRatio?: number;
}

/** One method less the other. Null unless two areas have both figures. */
export function agreementOf(first: Side, second: Side): Agreement | null {
  const pairs = first.areas.flatMap((one, area) => {
    const other = second.areas[area];
    return one && other ? [{ area, one, other, difference: one.estimate - other.estimate }] : [];
  });
  if (pairs.length < 2) return null;
  const bias = mean(pairs, (pair) => pair.difference)!;
  const reach = 1.96 * deviation(pairs, (pair) => pair.difference)!;
  const errorRatio = median(pairs, ({ one, other }) => (other.sd > 0 ? one.sd / other.sd : undefined));
  return { pairs, bias, limits: [bias - reach, bias + reach], errorRatio };
}

/** Bland and Altman's plot: the difference between two methods' figures, against their mean. */
export function agreementScatter(estimates: Estimates, first: Side, second: Side): Scatter | null {
  const agreement = agreementOf(first, second);
  if (!agreement) return null;
  const { pairs, bias, limits, errorRatio } = agreement;
  const { unit, figure } = wordingOf(estimates);
  const names = { one: t(`traditional.method.${first.method}`), other: t(`traditional.method.${second.method}`) };
  // Two life tables can differ by hundredths of a year, which would otherwise all be written as zero.
  const widest = Math.max(...limits.map(Math.abs));
  const decimals = widest >= 1 ? 1 : widest >= 0.05 ? 2 : 3;
  const [middle, lower, upper] = [bias, ...limits].map((value) => formatSigned(value, decimals));
  const gap = t(`measure.${unit}.difference`, { value: formatNumber(Math.abs(bias), decimals) });
  const direction = Math.abs(bias) < 0.5 / 10 ** decimals ? 'level' : bias > 0 ? 'higher' : 'lower';
  const sentences = [
    ...(widest === 0
      ? [t('traditional.agreement.identical', names)]
      : [
          t(`traditional.agreement.${direction}`, { ...names, gap }),
          t('traditional.agreement.limits', { lower, upper }),
        ]),
    ...(errorRatio ? [t('traditional.agreement.errors', { ...names, share: formatPercent(errorRatio) })] : []),
  ];
  const rules = limits.map((value, end) => ({
    value,
    text: t('charts.agreement.limit', { value: end === 0 ? lower : upper }),
    dashed: true,
  }));
  return {
    title: t('traditional.agreement.title', names),
    description: sentences.join(' '),
    dots: pairs.map(({ area, one, other, difference }) => {
      const { id, name } = estimates.areas[area];
      const values = {
        area: name,
        one: figure(one.estimate),
        other: figure(other.estimate),
        difference: formatSigned(difference, decimals),
      };
      const x = (one.estimate + other.estimate) / 2;
      return { id, x, y: difference, colour: ink.smoothed, text: t('traditional.agreement.dot', values) };
    }),
    x: { label: t('traditional.agreement.across') },
    y: { label: t(`traditional.agreement.axis.${unit}`, names), kind: 'signed' },
    rules: [{ value: bias, text: t('charts.agreement.mean', { value: middle }) }, ...(widest > 0 ? rules : [])],
  };
}
