import { mapColouring, type ColourBy } from '../../charts/maps/mapColouring.ts';
import { MapFigure } from '../../charts/maps/MapFigure.tsx';
import { RankedFigure } from '../../charts/areas/RankedFigure.tsx';
import { rankingSentences } from '../../charts/sentences/sentences.ts';
import type { Estimates, Flag } from '../../measures/results/estimates.ts';
import { wordingOf } from '../../measures/wording.ts';
import { t } from '../../messages/catalogue.ts';
import { translationNotice } from '../../messages/translated.ts';
import { hiddenNote } from '../disclosure/caveats.ts';
import { runsOf } from '../drawing/typeface.ts';
import { headlineSentence, rankingColumns, rankOrder } from '../text/findings.ts';
import { defaultStory, hasMap } from '../story/defaultStory.ts';
import { slideContent, type SlideContent } from '../story/slideContent.ts';
import type { Slide, SlideKind } from '../story/story.ts';
import { ranked, subtitle } from '../story/wording.ts';
import type { Report } from './report.ts';

/** The slides that the report's own sections make needless, unless the presenter has changed them. */
const COVERED: readonly SlideKind[] = ['headline', 'map', 'worst', 'area', 'checks'];
/** The flags that get a mark in the ranking. */
const MARKS = new Map<Flag, string>([
  ['small-population', '*'],
  ['own-data-worse', '†'],
  ['own-data-better', '‡'],
  ['suppressed-counts', '§'],
  ['few-respondents', '¶'],
]);

export function summary({ pages, input, estimates, tables }: Report): void {
  pages.text(input.title, 'title');
  pages.text(subtitle(estimates), 'body');
  if (input.source) pages.text(t('documents.source', { source: input.source }), 'note');
  if (translationNotice()) pages.text(translationNotice(), 'note');
  pages.section(t('documents.report.summary'), 0);
  pages.text(headlineSentence(estimates), 'lead');
  pages.text(rankingSentences(estimates).join(' '));
  const row = (table: Estimates): string[] => {
    const { figure } = wordingOf(table);
    const { estimate, lower, upper } = table.region.smoothed;
    const order = ranked(table);
    return [
      t(`sex.${table.sex}`),
      figure(estimate),
      t('views.ranking.range', { lower: figure(lower), upper: figure(upper) }),
      ...[order.at(0), order.at(-1)].map((end) =>
        end
          ? t('documents.areaValue', { area: end.name, value: figure(end.smoothed.estimate) })
          : t('hybrid.rule.withheld'),
      ),
    ];
  };
  const columns = ['group', 'region', 'range', 'worstArea', 'bestArea'] as const;
  pages.table({ head: columns.map((name) => t(`documents.columns.${name}`)), rows: tables.map(row) });
  const { basis, meaning } = wordingOf(estimates);
  pages.text(`${meaning} ${t(`dashboard.headline.meaning.${basis}`)}`, 'note');
}

function drawMap({ pages, input, estimates }: Report, by: ColourBy, height: number): void {
  const [{ study }, colouring] = [input.analysis, mapColouring(estimates, by)];
  pages.figures([(width, height) => <MapFigure {...{ study, colouring, width, height }} />], height);
}

export function map(report: Report): void {
  const { pages, input } = report;
  if (!hasMap(input.analysis.study.areas)) return;
  pages.section(t('documents.report.map'), 330);
  drawMap(report, 'estimate', Math.min(pages.room, 520));
}

export function worstOff(report: Report): void {
  const { pages, input } = report;
  const { title, text, notes, figure } = slideContent({ id: 'worst', kind: 'worst' }, input);
  pages.section(t('views.ranking.title'), 420);
  pages.text(title, 'heading');
  pages.text([...text, notes].join(' '));
  if (figure) pages.figures([figure], 220);
  if (!hasMap(input.analysis.study.areas)) return;
  pages.need(300);
  pages.text(t('documents.report.chanceMap'), 'heading');
  drawMap(report, 'worst', Math.min(pages.room, 420));
}

export function ranking({ pages, input, estimates }: Report): void {
  const { areas } = estimates;
  pages.section(t('documents.report.ranking'));
  if (areas.some(({ smoothed }) => smoothed)) {
    pages.text(t('documents.report.chartKey'), 'note');
    const height = Math.min(pages.room, 50 + 13 * areas.length);
    pages.figures([(width, height) => <RankedFigure {...{ estimates, width, height }} />], height);
  }

  pages.need(140);
  pages.text(t('documents.shared.table'), 'heading');
  pages.text(t('documents.reading'), 'note');
  const { head, cells } = rankingColumns(estimates, true);
  const rows = rankOrder(estimates).map((position) => {
    const { id, name, flags } = areas[position];
    const legible = id === name || !runsOf(name).some(({ missing }) => missing);
    const known = legible ? name : t('documents.nameAndId', { name, id });
    const marks = flags.map((flag) => MARKS.get(flag) ?? '').join('');
    return cells({ ...areas[position], name: marks ? t('documents.noted', { name: known, marks }) : known });
  });
  pages.table({ head, rows });
  for (const [flag, mark] of MARKS) {
    if (areas.some(({ flags }) => flags.includes(flag)))
      pages.text(t('documents.note', { mark, text: t(`flag.${flag}`) }), 'note');
  }
  const hidden = hiddenNote([estimates], input.disclosure.threshold);
  if (hidden) pages.text(hidden, 'note');
}

function slideSection({ pages }: Report, { title, subtitle, text, notes, figure, table }: SlideContent): void {
  pages.section(title, figure ? 340 : 120);
  pages.text(subtitle, 'note');
  if (text.length > 0) pages.text(text.join(' '));
  if (figure) pages.figures([figure], 198);
  if (table) pages.table({ head: table.columns, rows: table.rows });
  if (notes) pages.text(notes, 'note');
}

export function storySlides(report: Report): void {
  const { input } = report;
  const { slides } = input.story ?? defaultStory(input.analysis.study, input.analysis.settings);
  const untouched = (slide: Slide): boolean =>
    Object.entries(slide).every(([key, value]) => key === 'id' || key === 'kind' || value === undefined);
  for (const slide of slides) {
    if (!COVERED.includes(slide.kind) || !untouched(slide)) slideSection(report, slideContent(slide, input));
  }
}
