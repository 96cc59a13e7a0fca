import {
  gapSentences,
  measureCaveats,
  regionSentences,
  writtenPeriod,
} from '../../../charts/sentences/changeSentences.ts';
import { TrendChart } from '../../../charts/change/TrendChart.tsx';
import { regionLines } from '../../../charts/change/trendLines.ts';
import type { Summary } from '../../../measures/results/estimates.ts';
import { wordingOf } from '../../../measures/wording.ts';
import { t } from '../../../messages/catalogue.ts';
import { ChartOnSlide } from '../figures/ChartOnSlide.tsx';
import type { SlideData, SlideParts } from '../slideParts.ts';

/** The region over the periods, and whether the gap narrowed. */
export function changeSlide({ change }: SlideData): SlideParts {
  if (!change) return { title: t('change.section.invite'), text: [t('change.slide.none')], notes: '' };
  const { figure, number, name } = wordingOf(change);
  const [title, range, areas] = regionSentences(change);
  const written = ({ estimate, lower, upper }: Summary): string =>
    t('change.table.figure', { estimate: number(estimate), lower: number(lower), upper: number(upper) });
  const { trend, gap } = change;
  return {
    title,
    text: [areas, ...(gap ? [gapSentences(change).join(' ')] : []), ...measureCaveats(change)],
    notes: `${range} ${t('change.chart.bands')}`,
    figure: (width, height) => (
      <ChartOnSlide
        width={width}
        height={height}
        label={title}
        chart={(size) => <TrendChart {...size} title={name} lines={regionLines(change, false)} figure={figure} />}
      />
    ),
    table: {
      columns: [t('change.table.period'), t('change.region'), ...(gap ? [t('change.section.gapLine')] : [])],
      rows: trend.map(({ period, smoothed }, k) => [
        writtenPeriod(period),
        written(smoothed!),
        ...(gap ? [written(gap.trend[k].smoothed!)] : []),
      ]),
    },
  };
}
