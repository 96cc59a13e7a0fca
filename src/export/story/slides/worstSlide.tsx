import type { Estimates } from '../../../measures/results/estimates.ts';
import { wordingOf } from '../../../measures/wording.ts';
import { t } from '../../../messages/catalogue.ts';
import { formatChance } from '../../../messages/numbers.ts';
import { ChancesFigure } from '../figures/ChancesFigure.tsx';
import type { SlideData, SlideParts } from '../slideParts.ts';
import { likeliest } from '../wording.ts';

/** The most rows that can be read from the back of a room. */
const ROWS = 10;
/** How many areas that miss the list are shown after it. */
const RUNNERS_UP = 3;

/** The number of areas whose chance is shown as 80% or more. */
function fairlySure({ areas }: Estimates): number {
  return areas.filter(({ smoothed }) => smoothed && smoothed.pWorst >= 0.795).length;
}

export function worstTitle(estimates: Estimates): string {
  const { worst } = estimates;
  const areas = likeliest(estimates);
  // A chance that is shown as 50% is not called better than even.
  const count = areas.filter(({ smoothed }) => smoothed.pWorst >= 0.505).length;
  if (worst >= areas.length) return t('story.worst.all', { worst });
  if (count === 0) return t('story.worst.none', { count: worst });
  const sure = fairlySure(estimates);
  if (worst > 1 && sure > 0) return t('story.worst.fairlySure', { sure, worst });
  return t(worst === 1 ? 'story.worst.single' : 'story.worst.some', { count, worst, area: areas[0].name });
}

/** The worst k, and how sure each place on the list is. */
export function worstSlide({ estimates }: SlideData): SlideParts {
  const { worst } = estimates;
  const { figure } = wordingOf(estimates);
  const areas = likeliest(estimates);
  const shown = areas.slice(0, Math.min(ROWS, worst + RUNNERS_UP));
  const sure = fairlySure(estimates);
  const next = areas.at(worst);
  const heading = t('story.columns.chance', { count: worst });
  return {
    title: worstTitle(estimates),
    text: [
      sure === 0 ? t('story.worst.noneSure') : t('story.worst.sure', { count: sure }),
      ...(next ? [t('story.worst.next', { area: next.name, chance: formatChance(next.smoothed.pWorst) })] : []),
      ...(worst > shown.length ? [t('story.worst.first', { shown: shown.length })] : []),
    ],
    notes: t('story.worst.notes'),
    figure: (width, height) => <ChancesFigure {...{ width, height, heading, worst }} areas={shown} />,
    table: {
      columns: [t('story.columns.area'), t('story.columns.estimate'), t('story.columns.range'), heading],
      rows: shown.map(({ name, smoothed: { estimate, lower, upper, pWorst } }) => [
        name,
        figure(estimate),
        t('story.range', { lower: figure(lower), upper: figure(upper) }),
        formatChance(pWorst),
      ]),
    },
  };
}
