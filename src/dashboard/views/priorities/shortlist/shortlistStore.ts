import { create } from 'zustand';
import { savedShortlist } from '../../../../analysis/priorities/shortlistOptions.ts';
import type { Shortlist, ShortlistArea, ShortlistOptions } from '../../../../measures/results/priorityResults.ts';
import { registerSavedState } from '../../../project/savedState.ts';
import type { Answer } from '../answers.ts';

interface ShortlistState {
  options: ShortlistOptions;
  /** Both are kept up to date while the Priorities view is open. */
  answer: Answer<Shortlist>;
  /** The chosen areas, as positions in the study. Empty until known. */
  areas: readonly number[];
}

export const NO_ANSWER: Answer<Shortlist> = { value: null, problems: [], current: false };

export const useShortlist = create<ShortlistState>()(() => ({ options: {}, answer: NO_ANSWER, areas: [] }));

export function setOptions(change: ShortlistOptions): void {
  useShortlist.setState(({ options }) => ({ options: { ...options, ...change } }));
}

/** What a click on an area does. */
export function actionOn({ chosen, standing }: ShortlistArea): 'pin' | 'drop' | 'release' {
  return standing === 'pinned' || standing === 'dropped' ? 'release' : chosen ? 'drop' : 'pin';
}

export function act(action: ReturnType<typeof actionOn>, id: string): void {
  const { pin = [], drop = [] } = useShortlist.getState().options;
  const edited = (ids: string[], own: string): string[] => [
    ...ids.filter((other) => other !== id),
    ...(action === own ? [id] : []),
  ];
  setOptions({ pin: edited(pin, 'pin'), drop: edited(drop, 'drop') });
}

registerSavedState<ShortlistOptions>({
  ...savedShortlist,
  get: () => {
    const { options } = useShortlist.getState();
    return Object.keys(options).length > 0 ? (JSON.parse(JSON.stringify(options)) as ShortlistOptions) : undefined;
  },
  set: (options = {}) => useShortlist.setState({ options, answer: NO_ANSWER, areas: [] }),
  subscribe: useShortlist.subscribe,
});
