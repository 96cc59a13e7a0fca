import type { SlideData, SlideParts } from './slideParts.ts';
import { areaSlide } from './slides/areaSlide.tsx';
import { changeSlide } from './slides/changeSlide.tsx';
import { checksSlide } from './slides/checksSlide.ts';
import { compareSlide } from './slides/compareSlide.tsx';
import { drawsSlide } from './slides/drawsSlide.ts';
import { groupsSlide } from './slides/groupsSlide.tsx';
import { headlineSlide } from './slides/headlineSlide.tsx';
import { impactSlide } from './slides/impactSlide.tsx';
import { inequalitySlide } from './slides/inequalitySlide.tsx';
import { mapSlide } from './slides/mapSlide.ts';
import { shortlistSlide } from './slides/shortlistSlide.tsx';
import { smoothingSlide } from './slides/smoothingSlide.tsx';
import { worstSlide } from './slides/worstSlide.tsx';
import type { Slide, SlideKind } from './story.ts';

/** What makes each kind of slide, for the screen and for documents alike. */
export const slideKinds: Record<SlideKind, (data: SlideData, slide: Slide) => SlideParts> = {
  headline: headlineSlide,
  map: mapSlide,
  smoothing: smoothingSlide,
  worst: worstSlide,
  draws: drawsSlide,
  area: areaSlide,
  checks: checksSlide,
  shortlist: shortlistSlide,
  compare: compareSlide,
  inequality: inequalitySlide,
  impact: impactSlide,
  change: changeSlide,
  groups: groupsSlide,
};
