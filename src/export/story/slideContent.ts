import { createElement } from 'react';
import { t } from '../../messages/catalogue.ts';
import { caveats } from '../disclosure/caveats.ts';
import { MapsFigure } from './figures/MapsFigure.tsx';
import { slideFacts, type FactsInput } from './slideFacts.ts';
import { slideKinds } from './slideKinds.ts';
import type { SlideData, SlideParts } from './slideParts.ts';
import type { Slide } from './story.ts';
import { subtitle } from './wording.ts';

export interface SlideContent extends SlideParts {
  /** The measure, sex and period that this slide shows. */
  subtitle: string;
  /** To be shown on the slide, whatever its title. */
  caveats: string[];
}

function partsOf(slide: Slide, data: SlideData): SlideParts {
  const { estimates, inequality, warnings = [] } = data;
  const ofAreas = !['checks', 'compare', 'impact', 'inequality'].includes(slide.kind);
  if (ofAreas && estimates.rule && !estimates.areas.some(({ smoothed }) => smoothed))
    return { title: t('hybrid.rule.allWithheld'), text: [t('hybrid.rule.remedy')], notes: '' };
  if (slide.kind === 'inequality' && !inequality)
    return { title: t('hybrid.rule.noFigure'), text: warnings, notes: '' };
  return slideKinds[slide.kind](data, slide);
}

/** A slide from facts already read. The presenter's title and notes replace those made from the data. */
export function slideFrom(slide: Slide, data: SlideData): SlideContent {
  const parts = partsOf(slide, data);
  const { maps } = parts;
  return {
    ...parts,
    ...(maps && { figure: (width, height) => createElement(MapsFigure, { maps, study: data, width, height }) }),
    title: slide.title?.trim() || parts.title,
    notes: slide.notes ?? parts.notes,
    subtitle: subtitle(data.estimates),
    caveats: caveats(data.estimates),
  };
}

/** What a slide says and shows. */
export function slideContent(slide: Slide, input: FactsInput): SlideContent {
  const { areas, outlines, groups } = input.analysis.study;
  return slideFrom(slide, { ...slideFacts(slide, input), areas, outlines, groups });
}
