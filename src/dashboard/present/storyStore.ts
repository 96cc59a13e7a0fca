import { create } from 'zustand';
import { defaultStory } from '../../export/story/defaultStory.ts';
import { storySchema, type Story } from '../../export/story/story.ts';
import { registerSavedState } from '../project/savedState.ts';
import { useDashboard } from '../store.ts';

interface StoryState {
  /** Null until the presenter changes something. */
  story: Story | null;
  setStory: (story: Story | null) => void;
}

export const useStory = create<StoryState>()((set) => ({ story: null, setStory: (story) => set({ story }) }));

/** The presenter's story, or else the one that the study begins with. */
export function currentStory(): Story {
  return useStory.getState().story ?? defaultStory(useDashboard.getState().study, useDashboard.getState().settings);
}

registerSavedState({
  name: 'story',
  schema: storySchema,
  get: () => useStory.getState().story ?? undefined,
  set: (story) => useStory.setState({ story: story ?? null }),
  subscribe: useStory.subscribe,
});
