import { groupRows, groupSentences } from '../../../charts/priorities/groupComparison.ts';
import { GroupsChart, groupsChartHeight } from '../../../charts/priorities/GroupsChart.tsx';
import { ink } from '../../../charts/parts/ink.ts';
import { wordingOf } from '../../../measures/wording.ts';
import { t } from '../../../messages/catalogue.ts';
import { canvasSize, LETTER, SlideCanvas } from '../figures/SlideCanvas.tsx';
import type { SlideData, SlideParts } from '../slideParts.ts';

/** The study's groups, such as cities, on one scale. */
export function groupsSlide({ estimates, zones, warnings = [t('groups.slide.none')] }: SlideData): SlideParts {
  const rows = zones ? groupRows(zones, estimates) : [];
  if (rows.length < 2) return { title: t('groups.chart.title'), text: warnings, notes: '' };
  const { figure } = wordingOf(estimates);
  const [title, ...text] = groupSentences(rows, estimates);
  const range = (lower: number, upper: number): string =>
    t('views.ranking.range', { lower: figure(lower), upper: figure(upper) });
  return {
    title,
    text: [...text, t('groups.chart.caption')],
    notes: t('groups.slide.notes'),
    figure(width, height) {
      const canvas = canvasSize({ width, height });
      const tall = groupsChartHeight(rows);
      const zoom = Math.min(LETTER / ink.fontSize, canvas.height / tall);
      return (
        <SlideCanvas width={width} height={height} label={title}>
          <g transform={`translate(0,${(canvas.height - zoom * tall) / 2}) scale(${zoom})`}>
            <GroupsChart rows={rows} width={canvas.width / zoom} figure={figure} />
          </g>
        </SlideCanvas>
      );
    },
    table: {
      columns: [
        t('groups.slide.group'),
        t('views.ranking.estimate'),
        t('documents.columns.range'),
        t('groups.slide.areas'),
      ],
      rows: rows.map(({ name, whole, areas }) => [
        name,
        figure(whole.estimate),
        range(whole.lower, whole.upper),
        range(areas[0], areas.at(-1)!),
      ]),
    },
  };
}
