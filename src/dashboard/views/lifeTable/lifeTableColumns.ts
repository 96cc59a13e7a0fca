import type { AreaLifeTable } from '../../../measures/results/methodResults.ts';
import { t } from '../../../messages/catalogue.ts';
import { formatNumber, formatYears } from '../../../messages/numbers.ts';

type Row = AreaLifeTable['rows'][number];

interface Column {
  heading: 'deaths' | 'personYears' | 'rate' | 'chance' | 'survivors' | 'yearsLived' | 'expectancy' | 'se' | 'interval';
  cell: (row: Row) => string;
}

const RADIX = 100_000;

const written = (value = NaN, decimals = 0, scale = 1): string =>
  Number.isFinite(value) ? formatNumber(scale * value, decimals) : '–';

/** Whether the region's rate stands in for the area's. */
export const borrowsRate = ({ raw }: Row): boolean => raw !== null && raw.exposure !== raw.population;

const raw: Column[] = [
  { heading: 'deaths', cell: (row) => written(row.raw?.deaths) },
  { heading: 'personYears', cell: (row) => written(row.personYears) },
  { heading: 'rate', cell: (row) => `${borrowsRate(row) ? '*' : ''}${written(row.raw?.rate, 2, 1000)}` },
  { heading: 'chance', cell: (row) => written(row.raw?.chanceOfDying, 2, 100) },
  { heading: 'survivors', cell: (row) => written(row.raw?.survivors, 0, RADIX) },
  { heading: 'yearsLived', cell: (row) => written(row.raw?.yearsLived, 0, RADIX) },
  { heading: 'expectancy', cell: (row) => written(row.raw?.expectancy, 1) },
  { heading: 'se', cell: (row) => written(row.raw?.se, 2) },
];

const smoothed: Column[] = [
  { heading: 'rate', cell: (row) => written(row.smoothedRate, 2, 1000) },
  { heading: 'expectancy', cell: (row) => written(row.smoothed.estimate, 1) },
  {
    heading: 'interval',
    cell: ({ smoothed: { lower, upper } }) =>
      t('traditional.table.span', { lower: formatYears(lower), upper: formatYears(upper) }),
  },
];

/** A life table's columns on screen: the raw ones, where there are counts, and then the smoothed. */
export function columnGroups({ flags, method, nursingHomes }: AreaLifeTable): { title: string; columns: Column[] }[] {
  const groups = [
    { title: t('traditional.table.raw', { method: t(`traditional.method.${method}`) }), columns: raw },
    {
      title: t(nursingHomes === 'model' ? 'traditional.table.corrected' : 'traditional.table.smoothed'),
      columns: smoothed,
    },
  ];
  return flags.includes('counts-removed') ? groups.slice(1) : groups;
}
