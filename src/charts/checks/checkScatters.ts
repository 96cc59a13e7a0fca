import type { AreaDiagnostics, Checks } from '../../measures/results/checks.ts';
import { t } from '../../messages/catalogue.ts';
import { formatNumber } from '../../messages/numbers.ts';
import type { Area } from '../../study/study.ts';
import { ink } from '../parts/ink.ts';
import type { Scatter } from '../parts/scatter.ts';
import { isOutside, misfit } from './verdict.ts';

type Named = Pick<Area, 'id' | 'name'>;

/** An area, with the sex and period where the check is for one. */
export function checkedName(
  areas: readonly Named[],
  { area, sex, period }: Pick<AreaDiagnostics, 'area' | 'sex' | 'period'>,
): string {
  const name = t(`charts.areaSex.${sex}`, { area: areas[area].name });
  return period ? t('change.checked', { area: name, period: period.replace('-', '–') }) : name;
}

/** Deaths counted over deaths expected, in each area. */
export function areaDeathsScatter({ deathsByArea }: Checks, areas: readonly Named[]): Scatter {
  const { outside, total } = misfit(deathsByArea);
  return {
    title: t('charts.deaths.byArea'),
    description: t('charts.deaths.outside', { outside, total }),
    dots: deathsByArea.map((row) => ({
      id: areas[row.area].id,
      x: row.expected,
      y: row.observed / row.expected,
      colour: isOutside(row) ? ink.worse : ink.smoothed,
      shape: isOutside(row) ? ('diamond' as const) : undefined,
      text: t('charts.deaths.dot', {
        area: checkedName(areas, row),
        observed: formatNumber(row.observed),
        expected: formatNumber(row.expected),
      }),
    })),
    x: { label: t('charts.deaths.expected'), kind: 'log', whole: true },
    y: { label: t('charts.deaths.ratio'), whole: true },
    rules: [{ value: 1, text: '' }],
  };
}
