import { lazy, type ComponentType } from 'react';
import { create } from 'zustand';
import type { MessageKey } from '../../../messages/catalogue.ts';

interface Section {
  id: string;
  name: MessageKey;
  /** Mounted only while there are estimates, in a padded column that scrolls. */
  Content: ComponentType;
}

/** In the order of their buttons. */
export const sections: readonly Section[] = [
  {
    id: 'areas',
    name: 'explain.sections.areas',
    Content: lazy(async () => ({ default: (await import('./areas/AreasSection.tsx')).AreasSection })),
  },
  {
    id: 'behaviour',
    name: 'explain.sections.behaviour',
    Content: lazy(async () => ({ default: (await import('./behaviour/BehaviourSection.tsx')).BehaviourSection })),
  },
];

export const useSection = create<{ section: Section }>()(() => ({ section: sections[0] }));
