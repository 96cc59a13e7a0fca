import { sum } from 'd3';
import { colourOf } from '../../../charts/parts/colours.ts';
import { mapColouring } from '../../../charts/maps/mapColouring.ts';
import type { Estimates } from '../../../measures/results/estimates.ts';
import { wordingOf } from '../../../measures/wording.ts';
import { hatchingKey } from '../../../charts/sentences/ruleSentences.ts';
import { t } from '../../../messages/catalogue.ts';
import { formatChance } from '../../../messages/numbers.ts';
import { hasMap } from '../defaultStory.ts';
import type { SlideData, SlideParts } from '../slideParts.ts';
import { likeliest } from '../wording.ts';
import { worstSlide } from './worstSlide.tsx';

function worstIn(values: Float64Array, { worst, higherIsWorse }: Estimates): number[] {
  return [...values.keys()]
    .filter((area) => !Number.isNaN(values[area]))
    .sort((a, b) => (higherIsWorse ? -1 : 1) * (values[a] - values[b]))
    .slice(0, worst);
}

/** Maps that the data allow, on the main map's classes. */
export function drawsSlide(data: SlideData): SlideParts {
  const { estimates, draws } = data;
  if (!draws || !hasMap(data.areas)) return worstSlide(data);
  const { title: legend, scale } = mapColouring(estimates, 'estimate');
  const count = estimates.worst;
  const list = likeliest(estimates).slice(0, count);
  // The chances of a list's areas add up to the number of them expected to belong on it.
  const kept = sum(list, ({ smoothed }) => smoothed.pWorst);
  return {
    title:
      count === 1
        ? t('story.draws.titleSingle', { area: list[0].name, chance: formatChance(kept) })
        : t('story.draws.title', { kept: Math.round(kept), count }),
    text: [
      t(`story.draws.plausible.${wordingOf(estimates).basis}`),
      t('story.draws.outlined', { count }),
      t('story.draws.steady'),
    ],
    notes: t('story.draws.notes', { total: draws.total }),
    maps: {
      legend,
      scale,
      blank: estimates.rule?.action === 'withhold' ? hatchingKey(estimates) : t('dashboard.map.noEstimate'),
      cycles: true,
      frames: draws.maps.map((values, frame) => ({
        label: t('story.draws.frame', { number: frame + 1 }),
        fills: Array.from(values, (value) => colourOf(scale, value)),
        outlined: worstIn(values, estimates),
      })),
    },
  };
}
