import { shortlist } from '../../analysis/priorities/shortlist.ts';
import { mapColouring } from '../../charts/maps/mapColouring.ts';
import { MapFigure } from '../../charts/maps/MapFigure.tsx';
import * as says from '../../charts/sentences/prioritySentences.ts';
import { starred } from '../../charts/sentences/ruleSentences.ts';
import { placeOf } from '../../charts/maps/shortlistColours.ts';
import type { Estimates } from '../../measures/results/estimates.ts';
import type { Shortlist, ShortlistArea } from '../../measures/results/priorityResults.ts';
import { wordingOf } from '../../measures/wording.ts';
import { t } from '../../messages/catalogue.ts';
import { formatChance, formatList } from '../../messages/numbers.ts';
import { translationNotice } from '../../messages/translated.ts';
import { caveats } from '../disclosure/caveats.ts';
import { exportedEstimates } from '../disclosure/exportedEstimates.ts';
import type { TextTable } from '../drawing/columns.ts';
import type { Export } from '../exportInput.ts';
import { methodLine, sourceLine } from '../text/provenance.ts';
import { hasMap } from '../story/defaultStory.ts';
import { subtitle } from '../story/wording.ts';
import { Pages } from './Pages.ts';

/** The flags that change how an area's place on the list should be read. */
const CAUTIONS = ['small-population', 'few-respondents', 'own-data-worse', 'own-data-better'] as const;
/** In points. With less room than this the map is left out, so that it never costs a second page. */
const LEAST_MAP = 150;

function reasons(list: Shortlist, chosen: readonly ShortlistArea[], estimates: Estimates): TextTable {
  const { figure } = wordingOf(estimates);
  // Every area that the gain rule chooses is all but sure of some gain, so that chance would say nothing.
  const byGain = list.rule === 'gain';
  return {
    head: [
      t('story.columns.area'),
      t('journeys.brief.estimate'),
      says.chanceHeading(byGain ? { ...list, rule: 'worst' } : list),
      says.gainHeading(list),
      t('priorities.shortlist.columns.standing'),
    ],
    rows: chosen.map((row) => [
      row.name,
      starred(estimates.areas[row.area], says.withInterval(row.estimate, figure)),
      formatChance(byGain ? row.pWorst : row.chance),
      says.withInterval(row.gain, says.gainFigure(list)),
      placeOf(row).label,
    ]),
  };
}

function cautions(chosen: readonly ShortlistArea[], { areas }: Estimates): string[] {
  return CAUTIONS.flatMap((flag) => {
    const names = chosen.filter(({ area }) => areas[area].flags.includes(flag)).map(({ name }) => name);
    const text = t(`story.area.flags.${flag}`);
    return names.length > 0 ? [t('journeys.brief.flagged', { areas: formatList(names), text })] : [];
  });
}

/** The shortlist and the reasons for it, on one page. The map takes whatever room is left. */
export const brief: Export = async (input) => {
  const { analysis, query } = input;
  const estimates = exportedEstimates(input);
  const title = t('journeys.brief.title', { title: input.title });
  const pages = new Pages({ title, footer: sourceLine(input), caveats: caveats(estimates) });
  pages.text(title, 'section');
  pages.text(subtitle(estimates), 'note');
  if (translationNotice()) pages.text(translationNotice(), 'note');
  if (!estimates.areas.some(({ smoothed }) => smoothed)) {
    pages.text(t('hybrid.rule.allWithheld'), 'lead');
    return pages.finish();
  }

  const list = shortlist(analysis, input.shortlist, query);
  const chosen = list.areas.filter((area) => area.chosen);
  const { amount, meaning } = wordingOf(estimates);
  if (chosen.length > 0) {
    pages.text(says.shortlistSentences(list)[0], 'lead');
    pages.table(reasons(list, chosen, estimates));
    pages.text(t('journeys.brief.why'), 'heading');
    const region = t('journeys.brief.region', { value: amount(estimates.region.smoothed.estimate) });
    const why = [says.ruleSentence(list), ...says.budgetSentences(list), region, says.gainSentence(list)];
    pages.text([...why, ...(list.change ? [t('priorities.slides.edited')] : [])].join(' '));
    pages.text(t('journeys.brief.sure'), 'heading');
  }
  const doubts = chosen.length > 0 ? [says.standingSentence(list), says.rawSentence(list)] : [];
  pages.text([says.heldSentence(list), ...doubts, says.sureSentence(list)].join(' '));
  for (const caution of cautions(chosen, estimates)) pages.text(caution, 'note');
  const terms = t(list.gainInDeaths ? 'rates.gain.footnote' : 'priorities.shortlist.meaning');
  const notes = [
    meaning,
    terms,
    t('journeys.brief.reading'),
    ...says.assumedSentences(list),
    methodLine(analysis.settings),
  ];
  pages.text(notes.join(' '), 'note');

  const { study } = analysis;
  if (hasMap(study.areas) && pages.room >= LEAST_MAP) {
    const map = { study, colouring: mapColouring(estimates, 'estimate'), marked: chosen.map(({ area }) => area) };
    pages.figures([(width, height) => <MapFigure {...map} {...{ width, height }} hideNames />], pages.room);
  }
  return pages.finish();
};
