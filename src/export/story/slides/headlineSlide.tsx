import { wordingOf } from '../../../measures/wording.ts';
import { t } from '../../../messages/catalogue.ts';
import { SpreadFigure } from '../figures/SpreadFigure.tsx';
import type { SlideData, SlideParts } from '../slideParts.ts';
import { ranked } from '../wording.ts';

/** The region's figure, and the gap between its ends. */
export function headlineSlide({ estimates }: SlideData): SlideParts {
  const { subject, basis, unit, meaning, figure, amount, difference, gap } = wordingOf(estimates);
  const areas = ranked(estimates);
  const [worst, best] = [areas[0], areas[areas.length - 1]];
  const { estimate, lower, upper } = estimates.region.smoothed;
  const values = { subject, region: amount(estimate) };
  const notes = `${t(unit === 'ratio' ? 'rates.ratioNotes' : `story.headline.notes.${basis}`, { lower: figure(lower), upper: figure(upper) })}\n${meaning}`;
  if (areas.length < 2) return { title: t('story.headline.titleAlone', values), text: [], notes };

  // Some area always comes last, so a gap is only announced when the two ends' intervals are apart.
  const clear = worst.smoothed.upper < best.smoothed.lower || best.smoothed.upper < worst.smoothed.lower;
  return {
    title: clear
      ? t('story.headline.title', { ...values, gap: difference(gap(worst.smoothed.estimate, best.smoothed.estimate)) })
      : t('story.headline.titleUnclear', values),
    text: [
      t('story.headline.ends', {
        worst: worst.name,
        worstValue: amount(worst.smoothed.estimate),
        best: best.name,
        bestValue: amount(best.smoothed.estimate),
      }),
      ...(clear ? [] : [t('story.headline.unclear')]),
      t('story.headline.dots', { areas: areas.length }),
    ],
    notes,
    figure: (width, height) => <SpreadFigure {...{ width, height, estimates }} named={[worst, best]} />,
  };
}
