import { extent, leastIndex, line, range } from 'd3';
import type { AgeGroupRates, VariationSplit } from '../../measures/results/ageResults.ts';
import { t } from '../../messages/catalogue.ts';
import { bandMiddle, type AgeBands } from '../../study/ages.ts';
import { PER } from './ageFigures.ts';
import { linearAxis, logAxis, plotBox, type Axis, type Box, type Size } from '../parts/axes.ts';
import type { Point } from '../maps/mapShapes.ts';

/** A line over age for every area. */
export interface AgeLines {
  title: string;
  caption: string;
  axis: string;
  ages: AgeBands;
  /** For each band, every area's value. NaN breaks a line, and 0 is drawn on the axis. */
  values: readonly Float64Array[];
  /** A dashed line to compare them with. */
  reference: readonly number[];
  /** The least and the most that the axis must hold. */
  span: readonly number[];
}

export interface AgeLinesLayout extends Size {
  box: Box;
  x: Axis;
  y: Axis;
  /** Where a value of a band is drawn. */
  place: (value: number, band: number) => Point;
  path: (values: readonly number[]) => string;
  /** The area whose line is nearest to a point, if any is near. */
  at: (point: Point) => number | null;
}

function positiveSpan(values: readonly Float64Array[]): number[] {
  const ends = values.flatMap((band) => extent(band.filter((value) => value > 0)));
  return extent(ends, (end) => end).map((end) => end ?? 1);
}

const NEAR = 12;

export function ageLinesLayout({ ages, values, span, axis }: AgeLines, size: Size): AgeLinesLayout {
  const box = plotBox(size, { left: span[1] >= 10_000 ? 56 : 44, right: 8 });
  const x = linearAxis([ages[0], bandMiddle(ages, ages.length - 1) + 2], [box.left, box.right], {
    label: t('charts.age'),
  });
  const y = logAxis(span, [box.bottom - 8, box.top], axis);
  const across = ages.map((_, band) => x.scale(bandMiddle(ages, band)));
  const place = (value: number, band: number): Point => [across[band], value === 0 ? box.bottom : y.scale(value)];
  const through = line()
    .defined(([, height]) => Number.isFinite(height))
    .digits(1);
  const at = ([pointX, pointY]: Point): number | null => {
    const band = Math.max(
      0,
      across.slice(0, -1).findLastIndex((start) => start <= pointX),
    );
    const share = Math.max(0, Math.min(1, (pointX - across[band]) / (across[band + 1] - across[band])));
    const distances = range(values[0].length).map((area) => {
      const [from, to] = [band, band + 1].map((end) => place(values[end][area], end)[1]);
      const distance = Math.abs(from + share * (to - from) - pointY);
      return Number.isNaN(distance) ? Infinity : distance;
    });
    const area = leastIndex(distances)!;
    return distances[area] <= NEAR ? area : null;
  };
  return { ...size, box, x, y, place, at, path: (own) => through(own.map(place)) ?? '' };
}

/** Raw and smoothed rates, on one scale. */
export function rateLines(ages: AgeBands, bands: readonly AgeGroupRates[]): Record<'raw' | 'smoothed', AgeLines> {
  const raw = bands.map((band) => band.raw.map((rate) => PER * rate));
  const smoothed = bands.map((band) => band.rate.estimate.map((rate) => PER * rate));
  const shared = {
    ages,
    axis: t('agePatterns.curves.axis'),
    reference: bands.map(({ region }) => PER * region),
    span: positiveSpan([...raw, ...smoothed]),
  };
  const lines = (kind: 'raw' | 'smoothed', values: Float64Array[]): AgeLines => ({
    ...shared,
    values,
    title: t(`agePatterns.curves.${kind}`),
    caption: t(`agePatterns.curves.${kind}Caption`),
  });
  return { raw: lines('raw', raw), smoothed: lines('smoothed', smoothed) };
}

/** The axis is never narrower than the place term's range, so that a trifling interaction looks it. */
export function interactionLines(ages: AgeBands, { interaction, place }: VariationSplit): AgeLines {
  return {
    ages,
    title: t('agePatterns.split.linesTitle'),
    caption: t('agePatterns.split.linesCaption'),
    axis: t('agePatterns.split.linesAxis'),
    values: interaction,
    reference: ages.map(() => 1),
    span: positiveSpan([...interaction, place.estimate]),
  };
}
