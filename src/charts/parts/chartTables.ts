import { max, mean, min } from 'd3';
import type { Checks } from '../../measures/results/checks.ts';
import type { BandRates, Summary } from '../../measures/results/estimates.ts';
import { t } from '../../messages/catalogue.ts';
import { formatChance, formatNumber, formatYears } from '../../messages/numbers.ts';
import { bandLabel, type AgeBands } from '../../study/ages.ts';
import type { GroupRow } from '../priorities/groupComparison.ts';
import type { HealthYears } from '../areas/healthYears.ts';
import type { ChartTable } from './scatterTable.ts';
import { isOutside } from '../checks/verdict.ts';

type Interval = Pick<Summary, 'estimate' | 'lower' | 'upper'>;
type Write = (value: number) => string;

const NONE = '–';
const bandName = (ages: AgeBands, band: number): string => bandLabel(ages, band).replace('-', '–');
const intervalHeadings = (): string[] =>
  (['estimate', 'lower', 'upper'] as const).map((part) => t(`access.table.${part}`));
const intervalCells = ({ estimate, lower, upper }: Interval, write: Write): string[] =>
  [estimate, lower, upper].map((value) => (Number.isFinite(value) ? write(value) : NONE));

/** For any chart of named estimates with their intervals. `heading` says what the names are. */
export function intervalsTable(
  heading: string,
  rows: readonly (Interval & { label: string })[],
  write: Write,
  caption?: string,
): ChartTable {
  return {
    caption,
    headings: [heading, ...intervalHeadings()],
    rows: rows.map((row) => [row.label, ...intervalCells(row, write)]),
  };
}

export function rankChancesTable(chances: Float64Array): ChartTable {
  return {
    headings: [t('charts.ranks.axis'), t('access.table.chance')],
    rows: Array.from(chances, (chance, place) => [formatNumber(place + 1), formatChance(chance)]),
  };
}

export function ratesTable(ages: AgeBands, rates: readonly BandRates[]): ChartTable {
  const perThousand: Write = (rate) => formatNumber(1000 * rate, rate < 0.01 ? 2 : 1);
  return {
    caption: t('charts.rates.axis'),
    headings: [t('charts.age'), t('charts.raw'), ...intervalHeadings(), t('charts.region')],
    rows: rates.map(({ band, raw, smoothed, region }) => [
      bandName(ages, band),
      raw === null ? NONE : perThousand(raw),
      ...intervalCells(smoothed, perThousand),
      perThousand(region),
    ]),
  };
}

export function healthYearsTable(rows: readonly HealthYears[]): ChartTable {
  return {
    headings: [
      t('access.table.place'),
      t('charts.healthYears.healthy'),
      t('charts.healthYears.unhealthy'),
      t('access.table.whole'),
    ],
    rows: rows.map(({ place, healthy, unhealthy, whole }) => [place, ...[healthy, unhealthy, whole].map(formatYears)]),
  };
}

export function bandDeathsTable(ages: AgeBands, rows: Checks['deathsByBand']): ChartTable {
  return {
    headings: [t('charts.age'), t('access.table.observed'), t('charts.deaths.expected'), t('access.table.allowed')],
    rows: rows.map((row) => {
      const [band, deaths] = [bandName(ages, row.band), formatNumber(row.observed)];
      return [
        row.sex === 'all' ? band : t('access.table.bandOfSex', { band, sex: t(`sex.${row.sex}`) }),
        isOutside(row) ? t('access.table.outside', { deaths }) : deaths,
        formatNumber(row.expected, 1),
        t('access.table.range', { lower: formatNumber(row.lower), upper: formatNumber(row.upper) }),
      ];
    }),
  };
}

export function groupsTable(rows: readonly GroupRow[], write: Write): ChartTable {
  return {
    headings: [
      t('access.table.group'),
      ...intervalHeadings(),
      t('access.table.lowestArea'),
      t('access.table.highestArea'),
    ],
    rows: rows.map(({ name, whole, areas }) => [
      name,
      ...intervalCells(whole, write),
      write(areas[0]),
      write(areas.at(-1)!),
    ]),
  };
}

/** What the eye looks for in a trace: whether a chain drifts, and whether the chains overlap. */
export function traceTable(chains: readonly Float32Array[]): ChartTable {
  const columns = ['chain', 'firstHalf', 'secondHalf', 'lowest', 'highest'] as const;
  return {
    headings: columns.map((column) => t(`access.table.${column}`)),
    rows: chains.map((chain, k) => {
      const half = Math.floor(chain.length / 2);
      const values = [mean(chain.subarray(0, half)), mean(chain.subarray(half)), min(chain), max(chain)];
      return [formatNumber(k + 1), ...values.map((value) => (value === undefined ? NONE : formatNumber(value, 2)))];
    }),
  };
}
