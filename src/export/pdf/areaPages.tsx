import { mapColouring } from '../../charts/maps/mapColouring.ts';
import { MapFigure } from '../../charts/maps/MapFigure.tsx';
import { PosteriorChart } from '../../charts/areas/PosteriorChart.tsx';
import { RankChancesChart } from '../../charts/areas/RankChancesChart.tsx';
import { areaSentences } from '../../charts/sentences/sentences.ts';
import { wordingOf } from '../../measures/wording.ts';
import { locale, t } from '../../messages/catalogue.ts';
import { rankingColumns } from '../text/findings.ts';
import { subtitle } from '../story/wording.ts';
import type { Report } from './report.ts';

/** A page for each area, in alphabetical order. It maps the area's neighbours only, so its size is the same in any study. */
export function areaPages({ pages, input, estimates, tables }: Report, onProgress: (fraction: number) => void): void {
  const { analysis, query } = input;
  const { areas, region, worst } = estimates;
  const { posterior } = analysis.reported(query);
  const colouring = mapColouring(estimates, 'estimate');
  const { head, cells } = rankingColumns(estimates, true);
  const inhabited = areas.filter(({ smoothed }) => smoothed).length;
  const { compare } = new Intl.Collator(locale(), { numeric: true });
  const order = [...areas.keys()].sort((a, b) => compare(areas[a].name, areas[b].name));
  const neighbours = areas.map((): number[] => []);
  for (const { a, b } of analysis.study.links.filter(({ kind }) => kind === 'border')) {
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  const withoutName = (row: string[]): string[] => row.filter((_, k) => k !== 1);

  order.forEach((position, done) => {
    onProgress(done / order.length);
    const area = areas[position];
    const { smoothed } = area;
    pages.section(area.name, smoothed ? Infinity : 90);
    pages.text(subtitle(estimates), 'note');
    pages.text(areaSentences(estimates, area).join(' '), 'lead');
    const detail = posterior.detail(position);
    if (!smoothed || !detail) return;
    pages.table({
      head: [t('documents.columns.group'), ...withoutName(head)],
      rows: tables.map((table) => [t(`sex.${table.sex}`), ...withoutName(cells(table.areas[position]))]),
    });
    const hidden = tables.some((table) => table.areas[position].flags.includes('counts-hidden'));
    for (const flag of new Set([...area.flags, ...(hidden ? (['counts-hidden'] as const) : [])])) {
      if (flag !== 'simulated' && flag !== 'not-converged') pages.text(t(`flag.${flag}`), 'note');
    }

    const ranks = { rank: smoothed.rank, lower: smoothed.rankLower, upper: smoothed.rankUpper, ranked: inhabited };
    const { axis: label, figure } = wordingOf(estimates);
    pages.text(t('documents.report.howSure'), 'heading');
    pages.text(`${t('views.area.posterior')} ${t('views.area.rank', ranks)}`, 'note');
    pages.figures(
      [
        (width, height) => (
          <PosteriorChart
            {...{ width, height, smoothed, label, figure }}
            draws={detail.draws}
            region={region.smoothed}
          />
        ),
        (width, height) => (
          <RankChancesChart {...{ width, height, worst }} chances={detail.rankChances} pWorst={smoothed.pWorst} />
        ),
      ],
      115,
    );

    if (!analysis.study.areas[position].geometry) return;
    const shown = [position, ...neighbours[position]];
    const local = {
      study: { areas: shown.map((each) => analysis.study.areas[each]) },
      colouring: {
        ...colouring,
        fills: shown.map((each) => colouring.fills[each]),
        flagged: shown.map((each) => colouring.flagged[each]),
      },
    };
    pages.need(200);
    pages.text(t('documents.report.surroundings'), 'heading');
    pages.figures(
      [(width, height) => <MapFigure {...{ ...local, width, height }} marked={[0]} />],
      Math.min(pages.room, 340),
    );
  });
}
