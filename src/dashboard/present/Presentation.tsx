import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { defaultStory } from '../../export/story/defaultStory.ts';
import { slideFrom } from '../../export/story/slideContent.ts';
import { withSlide, type Slide } from '../../export/story/story.ts';
import { t } from '../../messages/catalogue.ts';
import { useDashboard } from '../store.ts';
import { Button } from '../ui/Button.tsx';
import { AreaSearch } from '../views/map/AreaSearch.tsx';
import { moved, MOVE_KEYS, type Move, type Position } from './position.ts';
import './present.css';
import { SlideView } from './SlideView.tsx';
import { StoryEditor } from './StoryEditor.tsx';
import { useStory } from './storyStore.ts';
import { useSlides } from './useSlides.ts';

/** The story, over the whole page. */
export function Presentation({ onLeave }: { onLeave: () => void }): ReactElement {
  const study = useDashboard((state) => state.study);
  const fitted = useDashboard((state) => state.estimates !== null);
  const settings = useDashboard((state) => state.settings);
  const story = useStory((state) => state.story) ?? defaultStory(study, settings);
  const setStory = useStory((state) => state.setStory);
  const dataOf = useSlides(story.slides);
  const [wanted, setPosition] = useState<Position>({ slide: 0, step: 0 });
  const [asked, setAsked] = useState<number | null>(null);
  const [editing, setEditing] = useState(false);
  const stage = useRef<HTMLDivElement>(null);
  const search = useRef<HTMLInputElement>(null);

  const at = Math.max(0, Math.min(wanted.slide, story.slides.length - 1));
  const contents = story.slides.map((slide) => {
    const data = dataOf(slide);
    return data && slideFrom(slide, data);
  });
  const steps = contents.map((content) => (content?.maps && !content.maps.cycles ? content.maps.frames.length : 1));
  const slide = story.slides.at(at);
  const data = slide && dataOf(slide);
  // The answer to a question about an area is a slide of its own, for the measure and sex on show.
  const answer: Slide | undefined =
    slide && asked !== null
      ? { ...slide, kind: 'area', area: study.areas[asked].id, title: undefined, notes: undefined }
      : undefined;
  const content = answer && data ? slideFrom(answer, data) : contents[at];

  const show = (position: Position): void => {
    setAsked(null);
    setPosition(position);
  };
  const go = (move: Move): void => {
    // After a question, either arrow returns to where the talk was.
    if (asked !== null && (move === 'next' || move === 'previous')) setAsked(null);
    else show(moved({ slide: at, step: wanted.step }, move, steps));
  };
  const refocus = (): void => stage.current?.focus();
  const ask = (area: number | null): void => {
    setAsked(area);
    refocus();
  };
  const stopEditing = (): void => {
    setEditing(false);
    refocus();
  };

  const onKeyDown = useEffectEvent((event: KeyboardEvent): void => {
    const { key } = event;
    const target = event.target as Element;
    // Some clickers send F5 to start a show, which would reload the page and lose the fit.
    if (key === 'F5') return event.preventDefault();
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    const typing = target === search.current ? search.current.value !== '' : target.matches('textarea');
    if (key === 'Escape') {
      if (typing && target === search.current) return;
      if (asked !== null) ask(null);
      else if (editing) stopEditing();
      else onLeave();
    } else if (typing || (key === ' ' && target.matches('button'))) return;
    else if (MOVE_KEYS.has(key)) go(MOVE_KEYS.get(key)!);
    else return void (/^[\p{L}\p{N}]$/u.test(key) && search.current?.focus());
    event.preventDefault();
    event.stopPropagation();
  });
  const onFullScreenChange = useEffectEvent(() => document.fullscreenElement || onLeave());

  useLayoutEffect(() => {
    const page = document.getElementById('root');
    page?.setAttribute('inert', '');
    stage.current?.focus();
    return () => page?.removeAttribute('inert');
  }, []);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    window.addEventListener('keydown', (event) => onKeyDown(event), { signal, capture: true });
    document.addEventListener('fullscreenchange', () => onFullScreenChange(), { signal });
    return () => listening.abort();
  }, []);

  const absence = !slide ? 'empty' : fitted ? 'preparing' : 'waiting';
  return createPortal(
    <div className="present" role="dialog" aria-modal aria-label={t('story.present.label')}>
      <div className="present-stage" ref={stage} tabIndex={-1}>
        {content && slide ? (
          <SlideView key={slide.id} content={content} step={wanted.step} onAsk={ask} />
        ) : (
          <p className="present-absence">{t(`story.present.${absence}`)}</p>
        )}
      </div>
      <p className="visually-hidden" role="status">
        {content && [content.title, ...(answer ? content.text : [])].join('\n')}
      </p>
      {editing && (
        <StoryEditor
          story={story}
          contents={contents}
          at={at}
          onShow={(slide) => show({ slide, step: 0 })}
          onClose={stopEditing}
        />
      )}
      <div className="present-controls" role="group" aria-label={t('story.present.controls')}>
        <AreaSearch onSlide label={t('story.present.ask')} input={search} onChoose={ask} />
        {answer && (
          <>
            <Button onClick={() => ask(null)}>{t('story.present.closeAnswer')}</Button>
            <Button
              variant="quiet"
              onClick={() => {
                setStory(withSlide(story, answer, at + 1));
                show({ slide: at + 1, step: 0 });
                refocus();
              }}
            >
              {t('story.present.keepAnswer')}
            </Button>
          </>
        )}
        <div className="present-paging">
          <Button variant="quiet" onClick={() => go('previous')}>
            {t('story.present.previous')}
          </Button>
          <span data-testid="slide-position">
            {t('story.present.position', { number: slide ? at + 1 : 0, total: story.slides.length })}
          </span>
          <Button variant="quiet" onClick={() => go('next')}>
            {t('story.present.next')}
          </Button>
        </div>
        <Button variant="quiet" aria-expanded={editing} onClick={() => setEditing(!editing)}>
          {t('story.present.edit')}
        </Button>
        <Button variant="quiet" onClick={onLeave}>
          {t('story.present.leave')}
        </Button>
      </div>
    </div>,
    document.body,
  );
}
