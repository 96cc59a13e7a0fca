import { useEffect, useState } from 'react';
import type { SlideData, SlideFacts } from '../../export/story/slideParts.ts';
import type { Slide } from '../../export/story/story.ts';
import { useExportChoices } from '../export/exportChoices.ts';
import { ask } from '../run/estimation.ts';
import { useDashboard } from '../store.ts';

/** The part of a slide that its facts depend on, so that editing words or order asks the fit nothing. */
function question(slide: Slide): string {
  return JSON.stringify({ ...slide, id: '', colourBy: undefined, area: undefined, title: undefined, notes: undefined });
}

/** Fetches every slide's facts ahead of its turn. The function gives null for a slide whose facts are on their way. */
export function useSlides(slides: readonly Slide[]): (slide: Slide) => SlideData | null {
  const { areas, outlines, groups } = useDashboard((state) => state.study);
  const estimates = useDashboard((state) => state.estimates);
  const disclosure = useExportChoices((state) => state.disclosure);
  const [known, setKnown] = useState<ReadonlyMap<string, SlideFacts>>(new Map());
  const questions = [...new Set(slides.map(question))].sort().join('\n');

  useEffect(() => {
    if (!estimates || !questions) return;
    let wanted = true;
    const { measure, sex, worst } = estimates;
    void (async () => {
      for (const asked of questions.split('\n')) {
        const facts = await ask((fit) =>
          fit.slideFacts(JSON.parse(asked) as Slide, { measure, sex, worst }, disclosure),
        );
        if (!wanted || !facts) return;
        setKnown((before) => new Map(before).set(asked, facts));
      }
    })();
    return () => void (wanted = false);
  }, [estimates, questions, disclosure]);

  return (slide) => {
    const facts = estimates && known.get(question(slide));
    return facts ? { ...facts, areas, outlines, groups } : null;
  };
}
