import * as says from '../../../charts/sentences/prioritySentences.ts';
import { placeOf } from '../../../charts/maps/shortlistColours.ts';
import type { ShortlistArea } from '../../../measures/results/priorityResults.ts';
import { t } from '../../../messages/catalogue.ts';
import { formatChance } from '../../../messages/numbers.ts';
import { ChancesFigure } from '../figures/ChancesFigure.tsx';
import type { SlideData, SlideParts } from '../slideParts.ts';
import { ranked } from '../wording.ts';

/** The most rows that can be read from the back of a room. */
const ROWS = 10;
const RUNNERS_UP = 3;

/** The chosen areas, how many of the worst they hold, and what they stand to gain. */
export function shortlistSlide({ estimates, shortlist: list, warnings = [] }: SlideData): SlideParts {
  if (!list) return { title: t('priorities.slides.refused'), text: warnings, notes: '' };
  const chosen = list.areas.filter((area) => area.chosen);
  const shown = list.areas.slice(0, Math.min(ROWS, chosen.length + RUNNERS_UP));
  // Every area that the gain rule chooses is all but sure of some gain, so that chance would say nothing.
  const byGain = list.rule === 'gain';
  const heading = says.chanceHeading(byGain ? { ...list, rule: 'worst' } : list);
  const chanceOf = ({ chance, pWorst }: ShortlistArea): number => (byGain ? pWorst : chance);
  const byPosition = new Map(ranked(estimates).map((area) => [area.position, area]));
  const bars = shown.map((each) => {
    const row = byPosition.get(each.area)!;
    return { ...row, smoothed: { ...row.smoothed, pWorst: chanceOf(each) } };
  });
  return {
    title: says.heldSentence(list),
    text: [
      ...(chosen.length > 0 ? [says.gainSentence(list), says.standingSentence(list)] : []),
      ...(byGain ? [says.ruleSentence(list)] : []),
      ...(list.change ? [t('priorities.slides.edited')] : []),
      ...(chosen.length > shown.length ? [t('priorities.slides.first', { shown: shown.length })] : []),
      ...says.assumedSentences(list),
    ],
    notes: says.shortlistSentences(list).join(' '),
    figure: (width, height) => <ChancesFigure {...{ width, height, heading }} worst={chosen.length} areas={bars} />,
    table: {
      columns: [t('story.columns.area'), t('priorities.shortlist.columns.standing'), heading, says.gainHeading(list)],
      rows: chosen.map((row) => [
        row.name,
        placeOf(row).label,
        formatChance(chanceOf(row)),
        says.withInterval(row.gain, says.gainFigure(list)),
      ]),
    },
  };
}
