import { create } from 'zustand';
import { DEFAULT_DISCLOSURE, type Disclosure } from '../../export/exportInput.ts';
import { savedSource } from '../../export/project/savedSource.ts';
import { registerSavedState } from '../project/savedState.ts';
import { useDashboard } from '../store.ts';

interface ExportChoices {
  source: string;
  disclosure: Disclosure;
  areaPages: boolean;
}

/** What the Export menu sets. Saved figures follow it too. */
export const useExportChoices = create<ExportChoices>()(() => ({
  source: '',
  disclosure: DEFAULT_DISCLOSURE,
  areaPages: false,
}));

registerSavedState({
  ...savedSource,
  get: () => useExportChoices.getState().source || undefined,
  set: (source = '') => useExportChoices.setState({ source }),
  subscribe: useExportChoices.subscribe,
});

// Leave to show one study's small counts is no leave to show another's.
useDashboard.subscribe((now, before) => {
  if (now.study !== before.study) useExportChoices.setState({ disclosure: DEFAULT_DISCLOSURE });
});
