import { groups, median } from 'd3';
import { t } from '../../messages/catalogue.ts';
import { formatNumber } from '../../messages/numbers.ts';
import type { Dot, Scatter } from './scatter.ts';

export interface ChartTable {
  /** What the figures are, where the headings name only their series. */
  caption?: string;
  headings: string[];
  /** The first cell names the row. */
  rows: string[][];
}

/** Enough decimals for a typical value of the column to show two or three digits. */
function columnFormat(values: number[]): (value?: number) => string {
  const typical = median(values, Math.abs) || 1;
  const decimals = typical >= 200 ? 0 : typical >= 10 ? 1 : typical >= 0.1 ? 2 : 3;
  return (value) => (value === undefined ? '–' : formatNumber(value, decimals));
}

/** A scatter's values: a row for each dot, or for each area where it has series. */
export function scatterTable({ dots, key, x, y }: Scatter, nameOf: (id: string) => string): ChartTable {
  const [across, up] = [dots.map((dot) => dot.x), dots.map((dot) => dot.y)].map(columnFormat);
  const tailed = dots.some((dot) => dot.from !== undefined);
  const values = (own: Dot[]): (number | undefined)[] =>
    key?.map(({ colour }) => own.find((dot) => dot.colour === colour)?.y) ??
    (tailed ? [own[0].from, own[0].y] : [own[0].y]);
  const series = key?.map(({ text }) => text) ?? (tailed ? [t('charts.raw'), t('charts.smoothed')] : undefined);
  const rows = key ? groups(dots, (dot) => dot.id).map(([, own]) => own) : dots.map((dot) => [dot]);
  return {
    caption: series && y.label,
    headings: [t('traditional.chart.area'), x.label, ...(series ?? [y.label])],
    rows: rows.map((own) => [nameOf(own[0].id), across(own[0].x), ...values(own).map(up)]),
  };
}
