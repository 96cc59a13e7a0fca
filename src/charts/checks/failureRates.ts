import { bisectRight, groups, sum } from 'd3';
import type { MethodComparison } from '../../measures/results/methodResults.ts';
import { t } from '../../messages/catalogue.ts';
import { formatNumber, formatPercent } from '../../messages/numbers.ts';
import { poolSeries, sizeLabel } from './precision.ts';
import type { Series } from '../parts/scatter.ts';
import type { ChartTable } from '../parts/scatterTable.ts';

const EDGES = [500, 1000, 2000, 5000, 10_000, 25_000, 50_000, 100_000];

/** How often the raw method fails, in classes of population. */
export interface FailureRates {
  description: string;
  across: string;
  series: Series[];
  /** Those that hold an area, smallest first. `failed` has a count for each series. */
  classes: { text: string; short: string; areas: number; failed: number[] }[];
}

function classNames(position: number): { text: string; short: string } {
  const [from, to] = [EDGES[position - 1], EDGES[position]].map((edge) => edge && formatNumber(edge));
  const short = from ? t('traditional.failures.from', { from }) : t('traditional.failures.under', { to });
  return { text: from && to ? t('traditional.failures.between', { from, to }) : short, short };
}

/** A failure is any flag on the raw figure, or no figure at all. Only the areas that are `kept` count. */
export function failureRates(comparison: MethodComparison, kept: (area: number) => boolean = () => true): FailureRates {
  const { estimates, sizes, current, pooled } = comparison;
  const pools = [...pooled.filter(({ period }) => period !== current.period), current].sort(
    (a, b) => a.years - b.years,
  );
  const areas = [...sizes.keys()].filter((area) => estimates.areas[area].smoothed && kept(area));
  const failed = (pool: typeof current, among: number[]): number =>
    sum(among, (area) => Number(!pool.areas[area].summary || pool.areas[area].failures.length > 0));
  const classes = groups(areas, (area) => bisectRight(EDGES, sizes[area]))
    .sort(([a], [b]) => a - b)
    .map(([position, members]) => ({
      ...classNames(position),
      areas: members.length,
      failed: pools.map((pool) => failed(pool, members)),
    }));
  const counts = { failed: formatNumber(failed(current, areas)), areas: formatNumber(areas.length) };
  return {
    description: t('traditional.failures.description', counts),
    across: sizeLabel(comparison),
    series: pools.map(poolSeries),
    classes,
  };
}

export function failureTable({ across, series, classes }: FailureRates): ChartTable {
  return {
    caption: t('traditional.failures.axis'),
    headings: [across, t('traditional.failures.areas'), ...series.map(({ text }) => text)],
    rows: classes.map(({ text, areas, failed }) => [
      text,
      formatNumber(areas),
      ...failed.map((count) =>
        t('traditional.failures.cell', { failed: formatNumber(count), share: formatPercent(count / areas) }),
      ),
    ]),
  };
}
