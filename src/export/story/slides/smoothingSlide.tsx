import { extent, greatest } from 'd3';
import { withoutOutliers } from '../../../charts/parts/axes.ts';
import { colourOf, estimateScale } from '../../../charts/parts/colours.ts';
import { mapColouring } from '../../../charts/maps/mapColouring.ts';
import { move, pairsOf } from '../../../charts/areas/smoothing.ts';
import type { Estimates } from '../../../measures/results/estimates.ts';
import { wordingOf } from '../../../measures/wording.ts';
import { t } from '../../../messages/catalogue.ts';
import { hasMap } from '../defaultStory.ts';
import { MovesFigure } from '../figures/MovesFigure.tsx';
import type { SlideData, SlideMaps, SlideParts } from '../slideParts.ts';
import { ranked } from '../wording.ts';

/** How many times wider the raw spread must be before it is called misleading. */
const MISLEADING = 1.15;

function rawThenSmoothed(estimates: Estimates): SlideMaps {
  const raw = estimates.areas.map((area) => area.raw?.estimate ?? NaN);
  const smoothed = estimates.areas.map((area) => area.smoothed?.estimate ?? NaN);
  const scale = estimateScale([...withoutOutliers(raw), ...smoothed], estimates.higherIsWorse);
  return {
    legend: mapColouring(estimates, 'estimate').title,
    scale,
    blank: t('story.smoothing.notShown'),
    frames: [
      { label: t('story.smoothing.raw'), fills: raw.map((value) => colourOf(scale, value)) },
      { label: t('story.smoothing.smoothed'), fills: smoothed.map((value) => colourOf(scale, value)) },
    ],
  };
}

/** Why raw figures mislead. Both spreads are of the same areas: those whose raw figure may be shown. */
export function smoothingSlide({ estimates, areas }: SlideData): SlideParts {
  const { basis, figure, difference, gap } = wordingOf(estimates);
  const pairs = pairsOf(estimates);
  const hidden = ranked(estimates).length - pairs.length;
  const why = [t(`story.smoothing.chance.${basis}`), t(`story.smoothing.borrowing.${basis}`)];
  const notes = t('story.smoothing.notes');
  if (estimates.countsRemoved) why.push(t('project.noCounts.raw'));
  if (pairs.length < 2) return { title: t('story.smoothing.titleHidden'), text: why, notes };

  const [raw, smoothed] = (['raw', 'smoothed'] as const).map((method) =>
    gap(...(extent(pairs, (pair) => pair[method].estimate) as [number, number])),
  );
  const furthest = greatest(pairs, (pair) => Math.abs(move(pair)))!;
  const moved = t('story.smoothing.furthest', {
    area: furthest.name,
    raw: figure(furthest.raw.estimate),
    smoothed: figure(furthest.smoothed.estimate),
  });
  return {
    title:
      raw > MISLEADING * smoothed
        ? t('story.smoothing.title', { raw: difference(raw), smoothed: difference(smoothed) })
        : t('story.smoothing.titleSlight'),
    text: [...why, hidden > 0 ? t('story.smoothing.hidden', { count: hidden }) : moved],
    notes: hidden > 0 ? `${notes}\n${moved}` : notes,
    ...(hasMap(areas)
      ? { maps: rawThenSmoothed(estimates) }
      : { figure: (width, height) => <MovesFigure {...{ width, height, pairs }} /> }),
  };
}
