import type { Estimates } from '../../measures/results/estimates.ts';
import { wordingOf } from '../../measures/wording.ts';
import { t } from '../../messages/catalogue.ts';
import { formatNumber, formatYears } from '../../messages/numbers.ts';
import { ink } from '../parts/ink.ts';
import type { Dot, Scatter, ScatterAxis } from '../parts/scatter.ts';
import { errorRatio, miss, pairsOf, type Pair, type Smoothing } from '../areas/smoothing.ts';

const populationAxis = (): ScatterAxis => ({ label: t('charts.population'), kind: 'log', whole: true });

function dot(pair: Pair, y: number, figure = formatYears): Dot {
  const values = {
    area: pair.name,
    raw: figure(pair.raw.estimate),
    smoothed: figure(pair.smoothed.estimate),
  };
  return { id: pair.id, x: pair.personYears, y, colour: ink.smoothed, text: t('charts.moves.dot', values) };
}

/** Each area's way from its raw to its smoothed figure, against its population. */
export function movesScatter(estimates: Estimates, { smallMove, largeMove, furthest }: Smoothing): Scatter {
  const { axis, unit, figure } = wordingOf(estimates);
  const region = estimates.region.smoothed.estimate;
  return {
    title: t('charts.moves.title'),
    description: t(`charts.moves.description.${unit}`, {
      small: wordingOf(estimates).number(smallMove),
      large: wordingOf(estimates).number(largeMove),
      area: furthest.name,
      raw: figure(furthest.raw.estimate),
      smoothed: figure(furthest.smoothed.estimate),
    }),
    dots: pairsOf(estimates).map((pair) => ({ ...dot(pair, pair.smoothed.estimate, figure), from: pair.raw.estimate })),
    x: populationAxis(),
    y: { label: axis },
    rules: [{ value: region, text: t('charts.region') }],
  };
}

export function errorRatioScatter(estimates: Estimates, { medianErrorRatio }: Smoothing): Scatter {
  return {
    title: t('charts.errorRatio.title'),
    description:
      medianErrorRatio === null
        ? t('charts.errorRatio.none')
        : t('charts.errorRatio.description', { ratio: formatNumber(medianErrorRatio, 1) }),
    dots: pairsOf(estimates).flatMap((pair) => {
      const ratio = errorRatio(pair);
      if (ratio === null) return [];
      return {
        ...dot(pair, ratio),
        text: t('charts.errorRatio.dot', { area: pair.name, ratio: formatNumber(ratio, 1) }),
      };
    }),
    x: populationAxis(),
    y: { label: t('charts.errorRatio.axis'), kind: 'log' },
    rules: [{ value: 1, text: t('charts.errorRatio.equal') }],
  };
}

/** In a simulated study: how much closer to the truth smoothing came in each area. */
export function truthScatter(estimates: Estimates): Scatter {
  return {
    title: t('charts.truth.title'),
    description: t('charts.truth.description'),
    dots: pairsOf(estimates).flatMap((pair) => {
      const [raw, smoothed] = [miss(pair, 'raw'), miss(pair, 'smoothed')];
      if (Number.isNaN(raw)) return [];
      const text = t('charts.truth.dot', {
        area: pair.name,
        raw: wordingOf(estimates).number(raw),
        smoothed: wordingOf(estimates).number(smoothed),
      });
      return { ...dot(pair, raw - smoothed), colour: smoothed < raw ? ink.smoothed : ink.raw, text };
    }),
    x: populationAxis(),
    y: { label: t(`charts.truth.axis.${wordingOf(estimates).unit}`), kind: 'signed' },
    rules: [{ value: 0, text: '' }],
    corners: {
      top: t('charts.truth.smoothedCloser'),
      topColour: ink.smoothed,
      bottom: t('charts.truth.rawCloser'),
      bottomColour: ink.quiet,
    },
  };
}
