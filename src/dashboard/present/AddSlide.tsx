import { useEffect, useState, type ReactElement } from 'react';
import { withSlide } from '../../export/story/story.ts';
import { t } from '../../messages/catalogue.ts';
import { useDashboard } from '../store.ts';
import { Button } from '../ui/Button.tsx';
import { currentStory, useStory } from './storyStore.ts';
import { hasSlide, viewSlide } from './viewSlide.ts';

const CONFIRMATION_MS = 2500;

/** Adds the view on screen to the presentation, if a slide can show it. */
export function AddSlide({ view }: { view: string }): ReactElement | null {
  const ready = useDashboard((state) => state.estimates !== null);
  const [added, setAdded] = useState<number | null>(null);

  useEffect(() => {
    if (added === null) return;
    const timer = setTimeout(() => setAdded(null), CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [added]);

  if (!hasSlide(view)) return null;
  const add = (): void => {
    const story = withSlide(currentStory(), viewSlide(view, useDashboard.getState()));
    useStory.getState().setStory(story);
    setAdded(story.slides.length);
  };
  return (
    <Button variant="quiet" disabled={!ready} title={t('story.present.addHint')} onClick={add} aria-live="polite">
      {added === null ? t('story.present.add') : t('story.present.added', { number: added })}
    </Button>
  );
}
