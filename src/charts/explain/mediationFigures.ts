import type { Summary } from '../../measures/results/estimates.ts';
import type { Change, Mediation, WhatIf } from '../../measures/results/mediationResults.ts';
import { t } from '../../messages/catalogue.ts';
import { formatChance, formatNumber } from '../../messages/numbers.ts';
import { deathsText, headlineGradient, oddsText, rangeText, shareText } from '../sentences/mediationSentences.ts';
import type { ChartTable } from '../parts/scatterTable.ts';

export type Interval = Pick<Summary, 'estimate' | 'lower' | 'upper'>;

/** Intervals in rows, with one for each series in every row. */
export interface Forest {
  title: string;
  caption: string;
  axis: string;
  /** Ratios stand on a log axis, round 1. Otherwise the axis is linear, round 0. */
  ratios: boolean;
  series: string[];
  rows: { label: string; intervals: Interval[] }[];
  table: ChartTable;
}

const SHOWN = ['combined', 'individual', 'ecological'] as const;

function changed({ estimate, lower, upper }: Interval, change: (value: number) => number): Interval {
  return { estimate: change(estimate), lower: change(lower), upper: change(upper) };
}

export function oddsForest({ factors, models }: Mediation): Forest {
  const rows: Forest['rows'] = [
    ...factors.map((label, factor) => ({
      label,
      intervals: SHOWN.map((model) => models[model].factors[factor]),
    })),
    ...models.combined.fifths.flatMap(({ sex, fifth }, k) =>
      fifth > 0
        ? []
        : {
            label: t(`records.odds.poorest.${sex}`),
            intervals: SHOWN.map((model) => models[model].fifths[k].oddsRatio),
          },
    ),
  ];
  const series = SHOWN.map((model) => t(`records.model.${model}`));
  return {
    title: t('records.odds.title'),
    caption: t('records.odds.caption'),
    axis: t('records.odds.axis'),
    ratios: true,
    series,
    rows,
    table: {
      caption: t('records.odds.axis'),
      headings: [t('records.odds.term'), ...series],
      rows: rows.map(({ label, intervals }) => [label, ...intervals.map((one) => rangeText(one, oddsText))]),
    },
  };
}

/** The shares of the gap or, where there is no clear gap to share, the odds ratios that behaviour would make. */
export function sharesForest(result: Mediation): Forest {
  const { pathways } = headlineGradient(result);
  const ratios = pathways.some(({ share }) => !share);
  const labels = pathways.map(({ factor }) => (factor === null ? t('records.all') : result.factors[factor]));
  return {
    title: t('records.shares.title'),
    caption: t(ratios ? 'records.shares.effectCaption' : 'records.shares.caption'),
    axis: t(ratios ? 'records.odds.axis' : 'records.shares.axis'),
    ratios,
    series: [],
    rows: pathways.map(({ share, effect }, k) => ({
      label: labels[k],
      intervals: [ratios ? changed(effect, Math.exp) : changed(share!, (value) => 100 * value)],
    })),
    table: {
      headings: (['factor', 'share', 'effect', 'chance'] as const).map((key) => t(`records.shares.${key}`)),
      rows: pathways.map(({ share, effect, pPositive }, k) => [
        labels[k],
        rangeText(share, shareText),
        rangeText(changed(effect, Math.exp), oddsText),
        formatChance(pPositive),
      ]),
    },
  };
}

/** A forest's figure beside its first series. */
export function forestFigure({ ratios }: Forest, { estimate }: Interval): string {
  return ratios ? formatNumber(estimate, 2) : shareText(estimate / 100);
}

export function changeCells(change: Change | null): string[] {
  return [rangeText(change?.avoided, deathsText), rangeText(change?.fall, shareText)];
}

const FIFTH_KEYS = ['poorest', 'second', 'middle', 'fourth', 'richest'] as const;

export function whatIfTable({ areas }: Mediation, whatIf: WhatIf, by: 'fifth' | 'area'): ChartTable {
  const places: [string, Change | null][] =
    by === 'area'
      ? whatIf.areas.map((change, area) => [areas[area].name, change])
      : FIFTH_KEYS.map((key, fifth) => [t(`records.whatIf.fifths.${key}`), whatIf.fifths[fifth]]);
  if (by === 'area') places.sort(([, one], [, other]) => (other?.fall.estimate ?? -9) - (one?.fall.estimate ?? -9));
  else places.push([t('records.whatIf.fifths.all'), whatIf.region]);
  return {
    headings: (['fifth', 'avoided', 'fall'] as const).map((key) => t(`records.whatIf.${key}`)),
    rows: places.map(([name, change]) => [name, ...changeCells(change)]),
  };
}
