import { lazy, type ComponentType } from 'react';
import { create } from 'zustand';
import { pairOf } from '../../../analysis/priorities/zoning.ts';
import type { Slide, SlideKind } from '../../../export/story/story.ts';
import type { MessageKey } from '../../../messages/catalogue.ts';
import { useDashboard, type Dashboard } from '../../store.ts';
import { useChange } from '../change/changeStore.ts';
import { currentWhatIf } from './impact/impactStore.ts';
import { inequalitySlideFields } from './inequality/inequalityStore.ts';
import { useShortlist } from './shortlist/shortlistStore.ts';
import { useZones } from './zones/zonesStore.ts';

export interface Section {
  id: string;
  name: MessageKey;
  /** Mounted only while there are estimates, in a padded column that scrolls. */
  Content: ComponentType;
  /** Whether the data give it a use. They always do if this is absent. */
  offered?: (state: Pick<Dashboard, 'study' | 'settings'>) => boolean;
  /** What "Add slide" makes of it. */
  slide?: SlideKind;
  /** The section's choices as they stand, for that slide to keep. */
  slideSettings?: () => Partial<Slide>;
}

/** In the order of their buttons. */
export const sections: readonly Section[] = [
  {
    id: 'shortlist',
    name: 'priorities.sections.shortlist',
    Content: lazy(async () => ({ default: (await import('./shortlist/ShortlistSection.tsx')).ShortlistSection })),
    slide: 'shortlist',
    slideSettings: () => ({ shortlist: useShortlist.getState().options }),
  },
  {
    id: 'compare',
    name: 'priorities.sections.compare',
    Content: lazy(async () => ({ default: (await import('./zones/CompareSection.tsx')).CompareSection })),
    slide: 'compare',
    slideSettings: () => {
      const { zoning } = useZones.getState();
      return { pair: pairOf(useDashboard.getState().study, zoning), zones: zoning.zones };
    },
  },
  {
    id: 'inequality',
    name: 'priorities.sections.inequality',
    Content: lazy(async () => ({ default: (await import('./inequality/InequalitySection.tsx')).InequalitySection })),
    slide: 'inequality',
    slideSettings: inequalitySlideFields,
  },
  {
    id: 'change',
    name: 'change.section.name',
    Content: lazy(async () => ({ default: (await import('../change/ChangeSection.tsx')).ChangeSection })),
    offered: ({ study, settings }) =>
      study.countsRemoved ? settings.periods !== undefined : study.counts.years.length > 1,
    slide: 'change',
    slideSettings: () => ({ change: useChange.getState().pair }),
  },
  {
    id: 'impact',
    name: 'priorities.sections.impact',
    Content: lazy(async () => ({ default: (await import('./impact/ImpactSection.tsx')).ImpactSection })),
    slide: 'impact',
    slideSettings: () => ({ whatIf: currentWhatIf() }),
  },
];

export const useSection = create<{ id: string }>()(() => ({ id: sections[0].id }));

export function offeredSections(state: Pick<Dashboard, 'study' | 'settings'>): Section[] {
  return sections.filter(({ offered }) => offered?.(state) ?? true);
}

export function currentSection(): Section {
  return offeredSections(useDashboard.getState()).find(({ id }) => id === useSection.getState().id) ?? sections[0];
}
