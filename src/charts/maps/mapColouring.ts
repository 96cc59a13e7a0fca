import type { AreaEstimate, Estimates, Smoothed } from '../../measures/results/estimates.ts';
import { wordingOf } from '../../measures/wording.ts';
import { t } from '../../messages/catalogue.ts';
import { formatChance } from '../../messages/numbers.ts';
import {
  chanceScale,
  colourOf,
  differenceScale,
  estimateScale,
  evenChanceScale,
  neutralScale,
  type ClassScale,
} from '../parts/colours.ts';
import { hatchingKey, isImprecise } from '../sentences/ruleSentences.ts';

export type ColourBy = 'estimate' | 'difference' | 'worst' | 'region' | 'width' | 'truth';

/** One way to colour the map. */
interface Colouring {
  name: string;
  /** The legend's title, where it says more than the name. */
  title?: string;
  value: (smoothed: Smoothed, area: AreaEstimate) => number | undefined;
  scale: (values: number[]) => ClassScale;
  format: (value: number) => string;
}

function colourings(estimates: Estimates): Record<ColourBy, Colouring> {
  const { region, worst, higherIsWorse } = estimates;
  const { name, unit, figure, number, signed } = wordingOf(estimates);
  const ofEstimates = (values: number[]): ClassScale => estimateScale(values, higherIsWorse);
  return {
    estimate: {
      name: t('dashboard.colouring.estimate'),
      title: t(`dashboard.colouring.estimateTitle.${unit}`, { measure: name }),
      value: ({ estimate }) => estimate,
      scale: ofEstimates,
      format: figure,
    },
    difference: {
      name: t('dashboard.colouring.difference'),
      title: t(`dashboard.colouring.differenceTitle.${unit}`),
      value: ({ estimate }) => estimate - region.smoothed.estimate,
      scale: (values) => differenceScale(values, higherIsWorse),
      format: signed,
    },
    worst: {
      name: t('dashboard.colouring.worst', { worst }),
      value: ({ pWorst }) => pWorst,
      scale: chanceScale,
      format: formatChance,
    },
    region: {
      name: t(higherIsWorse ? 'dashboard.colouring.above' : 'dashboard.colouring.below'),
      value: ({ pWorseThanRegion }) => pWorseThanRegion,
      scale: evenChanceScale,
      format: formatChance,
    },
    width: {
      name: t('dashboard.colouring.width'),
      title: t(`dashboard.colouring.widthTitle.${unit}`),
      value: ({ lower, upper }) => upper - lower,
      scale: neutralScale,
      format: number,
    },
    truth: {
      name: t('dashboard.colouring.truth'),
      title: t(`dashboard.colouring.truthTitle.${unit}`),
      value: (_, { truth }) => truth,
      scale: ofEstimates,
      format: figure,
    },
  };
}

export function colourChoices(estimates: Estimates, withTruth: boolean): { value: ColourBy; label: string }[] {
  return Object.entries(colourings(estimates))
    .map(([value, { name }]) => ({ value: value as ColourBy, label: name }))
    .filter(({ value }) => withTruth || value !== 'truth');
}

export interface MapColouring {
  title: string;
  scale: ClassScale;
  /** For each area; null where it has no estimate. */
  fills: (string | null)[];
  /** For each area, whether to hatch it over its colour. */
  flagged: boolean[];
  /** What hatching means. */
  hatching: string;
  /** The figure that an area's colour stands for. */
  figure: (area: number) => string | null;
}

function valuesOf(estimates: Estimates, by: ColourBy): number[] {
  const { value } = colourings(estimates)[by];
  return estimates.areas.map((area) => (area.smoothed && value(area.smoothed, area)) ?? NaN);
}

/** The classes span all of `periods`, so that a colour means the same in each. */
export function mapColouring(estimates: Estimates, by: ColourBy, periods = [estimates]): MapColouring {
  const { name, title = name, scale: scaleOf, format } = colourings(estimates)[by];
  const values = valuesOf(estimates, by);
  // The truth takes the estimates' classes, so that the two maps can be compared.
  const scale = scaleOf(periods.flatMap((period) => valuesOf(period, by === 'truth' ? 'estimate' : by)));
  const figure = (area: number): string | null => (Number.isNaN(values[area]) ? null : format(values[area]));
  return {
    title,
    scale,
    fills: values.map((each) => colourOf(scale, each)),
    flagged: estimates.areas.map(isImprecise),
    hatching: hatchingKey(estimates),
    figure,
  };
}
