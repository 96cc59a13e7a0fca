import { extent, precisionFixed, scaleLinear, tickStep } from 'd3';
import { starred } from '../../../charts/sentences/ruleSentences.ts';
import type { AreaEstimate, Estimates, Smoothed } from '../../../measures/results/estimates.ts';

export interface RankedRow extends AreaEstimate {
  area: number;
  smoothed: Smoothed;
}

export interface RankedRows {
  /** Worst first. Areas where nobody lives have no rank, and no row. */
  rows: RankedRow[];
  ticks: number[];
  tickDecimals: number;
  /** A value's place across the chart, as a CSS percentage. */
  place: (value: number) => string;
  /** A raw figure can lie far outside the scale, which is not stretched for it. */
  holds: (value: number) => boolean;
}

export function rankedRows({ areas, region }: Estimates, withTruth: boolean): RankedRows {
  const rows = areas
    .flatMap((row, area) =>
      row.smoothed ? [{ ...row, name: starred(row, row.name), smoothed: row.smoothed, area }] : [],
    )
    .sort((a, b) => a.smoothed.rank - b.smoothed.rank);
  const values = rows.flatMap(({ smoothed, truth }) => [smoothed.lower, smoothed.upper, withTruth ? truth : undefined]);
  const [low, high] = extent([region.smoothed.estimate, ...values], (value) => value) as [number, number];
  const scale = scaleLinear([low, high], [3, 97]).clamp(true);
  return {
    rows,
    ticks: scale.ticks(4),
    tickDecimals: precisionFixed(tickStep(low, high, 4)) || 0,
    place: (value) => `${scale(value).toFixed(2)}%`,
    holds: (value) => value >= low && value <= high,
  };
}
