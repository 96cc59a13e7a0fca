import type { Shortlist, ShortlistArea } from '../../measures/results/priorityResults.ts';
import { t } from '../../messages/catalogue.ts';
import { COLOURS } from '../parts/colours.ts';

/** In the order of the legend. */
const PLACES = {
  'on.clear': COLOURS.worse,
  'on.toss-up': '#ec9c58',
  'on.pinned': COLOURS.accent,
  'off.toss-up': '#fbe3bd',
  'off.over-budget': '#c9c3de',
  'off.dropped': '#77808a',
  'off.clear': '#eeede9',
} as const;

/** An area's place on the list or off it, in a word or two and as a colour. */
export function placeOf({ chosen, standing }: ShortlistArea): { label: string; colour: string } {
  const place = `${chosen ? 'on' : 'off'}.${standing}` as keyof typeof PLACES;
  return { label: t(`priorities.shortlist.${place}`), colour: PLACES[place] };
}

/** A fill for each of the study's areas, and the places that occur. */
export function shortlistColours(
  { areas }: Shortlist,
  count: number,
): { fills: (string | null)[]; legend: ReturnType<typeof placeOf>[] } {
  const places = new Map(areas.map((row) => [row.area, placeOf(row)]));
  const byColour = new Map([...places.values()].map((place) => [place.colour, place]));
  return {
    fills: Array.from({ length: count }, (_, area) => places.get(area)?.colour ?? null),
    legend: Object.values(PLACES).flatMap((colour) => byColour.get(colour) ?? []),
  };
}
