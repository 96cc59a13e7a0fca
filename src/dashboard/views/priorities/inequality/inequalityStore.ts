import { create } from 'zustand';
import { usableCovariates } from '../../../../analysis/input/ordering.ts';
import { covariateOf, type Refit } from '../../../../analysis/priorities/inequalityRefit.ts';
import { refitForSlide, savedInequality, type SavedInequality } from '../../../../export/project/savedInequality.ts';
import type { Slide } from '../../../../export/story/story.ts';
import { useStory } from '../../../present/storyStore.ts';
import { registerSavedState } from '../../../project/savedState.ts';
import { sideJob } from '../../../run/sideJob.ts';
import { useDashboard } from '../../../store.ts';

export const useInequality = create<SavedInequality>()(() => ({}));

export const refitJob = sideJob('inequality', { everyPeriod: true });

/** The covariates that hold numbers. One with a gap is among them, so that choosing it says what to mend. */
export function offeredCovariates(): string[] {
  const { covariates = [] } = useDashboard.getState().study;
  const numeric = (value: unknown): boolean => value !== null && Number.isFinite(Number(value));
  return covariates.filter(({ values }) => values.some(numeric)).map(({ name }) => name);
}

/** The user's choice, or else the first covariate that can order the areas. Null for the measure itself. */
export function currentOrder(): string | null {
  const { study, settings } = useDashboard.getState();
  const { by } = useInequality.getState();
  if (by === null || (by !== undefined && offeredCovariates().includes(by))) return by;
  return usableCovariates(study, settings)[0] ?? null;
}

function forSlide(slide: Pick<Slide, 'measure' | 'sex'>, by: string): Slide['inequality'] {
  const { refit } = useInequality.getState();
  return { by, refit: refit && refitForSlide(refit, slide, by) };
}

/** What a slide needs in order to show the section as it stands. */
export function inequalitySlideFields(): Pick<Slide, 'inequality'> {
  const by = currentOrder();
  return by === null ? {} : { inequality: forSlide(useDashboard.getState(), by) };
}

/** Adds a refit to those made beside the same fit, and hands it to the slides that were waiting for it. */
function keep({ beside, results }: Refit, by: string): void {
  const { refit } = useInequality.getState();
  const remade = new Set(results.map(({ measure }) => measure));
  const earlier =
    refit?.beside === beside ? refit.results.filter((result) => result.by !== by || !remade.has(result.measure)) : [];
  useInequality.setState({ refit: { beside, results: [...earlier, ...results] } });
  const { story, setStory } = useStory.getState();
  const waiting = (slide: Slide): boolean => slide.inequality?.by === by;
  if (!story?.slides.some(waiting)) return;
  setStory({
    slides: story.slides.map((slide) => (waiting(slide) ? { ...slide, inequality: forSlide(slide, by) } : slide)),
  });
}

refitJob.useJob.subscribe(({ result, input }, before) => {
  if (result && input !== undefined && result !== before.result) keep(result, covariateOf(input));
});

registerSavedState({
  ...savedInequality,
  get() {
    const state = useInequality.getState();
    return state.by === undefined && !state.refit ? undefined : state;
  },
  set: (saved) => useInequality.setState(saved ?? {}, true),
  subscribe: useInequality.subscribe,
});
