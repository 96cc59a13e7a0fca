import { median } from 'd3';
import type { Summary } from '../../measures/results/estimates.ts';
import type { MethodComparison, PooledFigures } from '../../measures/results/methodResults.ts';
import { wordingOf } from '../../measures/wording.ts';
import { t } from '../../messages/catalogue.ts';
import { formatList, formatNumber } from '../../messages/numbers.ts';
import { SHAPES } from '../parts/DotShape.tsx';
import { ink } from '../parts/ink.ts';
import type { Scatter, Series } from '../parts/scatter.ts';

type Figures = (Summary | null)[];

// The key writes in these colours, so each is dark enough for text.
const RAW_COLOUR = '#6e7781';
const POOL_COLOURS = new Map([
  [1, '#b06000'],
  [3, '#00805c'],
  [5, '#6b3fa0'],
]);

export const sizeLabel = ({ sizedBy, estimates }: MethodComparison): string =>
  t(sizedBy === 'people' ? `traditional.precision.people.${estimates.sex}` : 'charts.population');

export function poolSeries({ years, period }: PooledFigures): Series {
  return {
    text:
      years === 0
        ? t('traditional.method.raw')
        : t('traditional.pool.series', { count: years, period: period.replace('-', '–') }),
    colour: POOL_COLOURS.get(years) ?? RAW_COLOUR,
  };
}

/** A standard error of zero, from no deaths at all, says nothing of precision and has no place on a ratio axis. */
function errorsOf({ estimates }: MethodComparison, figures: Figures): (number | undefined)[] {
  return figures.map((figure, area) => (estimates.areas[area].smoothed && figure?.sd) || undefined);
}

function errorScatter(
  comparison: MethodComparison,
  series: (Series & { figures: Figures })[],
): Omit<Scatter, 'title' | 'description'> {
  const { estimates, sizes } = comparison;
  const { unit, number, family } = wordingOf(estimates);
  const errors = series.map(({ figures }) => errorsOf(comparison, figures));
  const dots = estimates.areas.flatMap(({ id, name }, area) => {
    const known = series.flatMap((one, k) =>
      errors[k][area] ? [{ ...one, shape: SHAPES[k], y: errors[k][area] }] : [],
    );
    const values = errors.map((own) => (own[area] ? number(own[area]) : '–'));
    const text = t('traditional.precision.dot', { area: name, values: formatList(values) });
    return known.map(({ y, colour, shape }) => ({ id, x: sizes[area], y, colour, shape, text }));
  });
  return {
    dots,
    key: series.map(({ text, colour }, k) => ({ text, colour, shape: SHAPES[k] })),
    x: { label: sizeLabel(comparison), kind: 'log', whole: true },
    y: { label: t(unit === 'years' ? 'traditional.precision.axisYears' : 'traditional.precision.axis'), kind: 'log' },
    rules: family === 'le' ? [{ value: 1, text: t('traditional.precision.oneYear'), dashed: true }] : [],
  };
}

/** The raw and the smoothed standard error, against population. Null where no area has both. */
export function precisionScatter(comparison: MethodComparison): Scatter | null {
  const { areas } = comparison.estimates;
  const series = (['raw', 'smoothed'] as const).map((kind) => ({
    text: t(`traditional.method.${kind}`),
    colour: kind === 'raw' ? RAW_COLOUR : ink.smoothed,
    figures: areas.map((area) => area[kind]),
  }));
  const [raw, smoothed] = series.map(({ figures }) => median(errorsOf(comparison, figures)));
  if (!raw || !smoothed) return null;
  const { difference } = wordingOf(comparison.estimates);
  return {
    title: t('traditional.precision.title'),
    description: t('traditional.precision.description', { raw: difference(raw), smoothed: difference(smoothed) }),
    ...errorScatter(comparison, series),
  };
}

/** The population at which a typical area's standard error is 1, given that it falls with the root of population. */
export function sizeForUnitError(errors: readonly (number | undefined)[], sizes: readonly number[]): number {
  return median(errors, (error, area) => error && error ** 2 * sizes[area]) ?? NaN;
}

/** The raw standard error from 1, 3 and 5 years, as in Stephens et al. Null unless the counts give two of them. */
export function poolingScatter(comparison: MethodComparison): Scatter | null {
  const { difference, family } = wordingOf(comparison.estimates);
  const series = comparison.pooled
    .map((pool) => ({ ...poolSeries(pool), count: pool.years, figures: pool.areas.map(({ summary }) => summary) }))
    .filter(({ figures }) => errorsOf(comparison, figures).some(Boolean));
  if (series.length < 2) return null;
  const sentences = series.map(({ count, figures }) => {
    const errors = errorsOf(comparison, figures);
    if (family !== 'le') return t('traditional.pooling.typical', { count, error: difference(median(errors)!) });
    const people = formatNumber(Number(sizeForUnitError(errors, comparison.sizes).toPrecision(2)));
    return t('traditional.pooling.needed', { count, people });
  });
  return {
    title: t('traditional.pooling.title'),
    description: [...sentences, t('traditional.pooling.description')].join(' '),
    ...errorScatter(comparison, series),
  };
}
