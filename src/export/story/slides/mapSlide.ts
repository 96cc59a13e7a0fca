import { greatest } from 'd3';
import { colourChoices, mapColouring, type ColourBy } from '../../../charts/maps/mapColouring.ts';
import type { Estimates } from '../../../measures/results/estimates.ts';
import { t, type MessageKey } from '../../../messages/catalogue.ts';
import { formatList } from '../../../messages/numbers.ts';
import { hasMap } from '../defaultStory.ts';
import type { SlideData, SlideMaps, SlideParts } from '../slideParts.ts';
import type { Slide } from '../story.ts';
import { ranked } from '../wording.ts';
import { worstSlide, worstTitle } from './worstSlide.tsx';

const KEYS: Partial<Record<ColourBy, MessageKey>> = {
  estimate: 'story.map.darkIsWorse',
  truth: 'story.map.darkIsWorse',
  difference: 'story.map.rustIsWorse',
  region: 'story.map.rustIsWorse',
  worst: 'story.map.darkIsLikely',
  width: 'story.map.darkIsUnsure',
};

function colouringOf(estimates: Estimates, { colourBy }: Slide): ColourBy {
  return colourChoices(estimates, estimates.simulated).find(({ value }) => value === colourBy)?.value ?? 'estimate';
}

/** The map in the slide's colouring, with the slide's area pointed out. */
export function colouredMap(estimates: Estimates, slide: Slide): SlideMaps {
  const { title, scale, fills, flagged, hatching: blank } = mapColouring(estimates, colouringOf(estimates, slide));
  const marked = estimates.areas.findIndex(({ id }) => id === slide.area);
  return { legend: title, scale, blank, frames: [{ fills, flagged }], ...(marked >= 0 && { marked }) };
}

function titleOf(estimates: Estimates, by: ColourBy): string {
  const areas = ranked(estimates);
  if (by === 'worst') return worstTitle(estimates);
  if (by === 'truth') return t('story.map.truth');
  if (by === 'width')
    return t('story.map.widest', { area: greatest(areas, ({ smoothed }) => smoothed.upper - smoothed.lower)!.name });
  const count = areas.filter(({ smoothed }) => smoothed.pWorseThanRegion >= 0.95).length;
  return count === 0 ? t('story.map.noneWorse') : t('story.map.worse', { count, areas: areas.length });
}

export function mapSlide(data: SlideData, slide: Slide): SlideParts {
  if (!hasMap(data.areas)) return worstSlide(data);
  const { estimates } = data;
  const by = colouringOf(estimates, slide);
  const key = KEYS[by];
  const names = ranked(estimates)
    .slice(0, 3)
    .map(({ name }) => name);
  const aboutEstimates = by !== 'width' && by !== 'truth' && by !== 'worst';
  return {
    title: titleOf(estimates, by),
    text: [
      ...(key ? [t(key)] : []),
      ...(aboutEstimates ? [t('story.map.atTheEnd', { areas: formatList(names) })] : []),
    ],
    notes: t('story.map.notes'),
    maps: colouredMap(estimates, slide),
  };
}
