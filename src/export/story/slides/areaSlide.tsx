import { areaSentences } from '../../../charts/sentences/sentences.ts';
import { t } from '../../../messages/catalogue.ts';
import { hasMap } from '../defaultStory.ts';
import { SpreadFigure } from '../figures/SpreadFigure.tsx';
import type { SlideData, SlideParts } from '../slideParts.ts';
import type { Slide } from '../story.ts';
import { ranked } from '../wording.ts';
import { colouredMap } from './mapSlide.ts';

/** The flags that change how an area's estimate should be heard. */
const SPOKEN = ['small-population', 'few-respondents', 'own-data-worse', 'own-data-better'] as const;

function standing(pWorse: number): 'worse' | 'probablyWorse' | 'unclear' | 'probablyBetter' | 'better' {
  if (pWorse >= 0.8) return pWorse >= 0.95 ? 'worse' : 'probablyWorse';
  if (pWorse <= 0.2) return pWorse <= 0.05 ? 'better' : 'probablyBetter';
  return 'unclear';
}

/** One area, in sentences, and where it lies. */
export function areaSlide({ estimates, areas }: SlideData, slide: Slide): SlideParts {
  const order = ranked(estimates);
  const id = slide.area ?? order[0].id;
  const area = estimates.areas.find((each) => each.id === id);
  if (!area) return { title: t('story.area.missing', { area: id }), text: [], notes: '' };
  const { name, smoothed, flags } = area;
  const named = order.filter((each) => each.id === id);
  return {
    title: t(`story.area.${smoothed ? standing(smoothed.pWorseThanRegion) : 'empty'}`, { area: name }),
    text: [
      ...areaSentences(estimates, area),
      ...SPOKEN.filter((flag) => flags.includes(flag)).map((flag) => t(`story.area.flags.${flag}`)),
    ],
    notes: smoothed
      ? t('story.area.notes', {
          rank: smoothed.rank,
          areas: order.length,
          lower: smoothed.rankLower,
          upper: smoothed.rankUpper,
        })
      : '',
    ...(hasMap(areas)
      ? { maps: colouredMap(estimates, { ...slide, area: id }) }
      : { figure: (width, height) => <SpreadFigure {...{ width, height, estimates, named }} /> }),
  };
}
