import { useEffect, useRef, type ReactElement } from 'react';
import { t } from '../../messages/catalogue.ts';
import type { Place } from './contents.ts';
import { manual } from './manual.ts';
import { ManualPage } from './ManualPage.tsx';
import { ShortGuide } from './ShortGuide.tsx';

interface Props {
  place: Place;
  /** The place for the view on screen. */
  here: Place;
  hidden: boolean;
}

/** Shows a place, and puts the focus on its heading, where a screen reader and the arrow keys go on from. */
export function ReadingPane({ place, here, hidden }: Props): ReactElement {
  const pane = useRef<HTMLElement>(null);
  useEffect(() => {
    const heading = pane.current?.querySelector<HTMLElement>(place.anchor ? `[data-anchor="${place.anchor}"]` : 'h3');
    heading?.focus({ preventScroll: true });
    heading?.scrollIntoView();
  }, [place]);
  const page = manual.get(place.page);
  return (
    <article
      ref={pane}
      className="help-page"
      aria-label={page?.title ?? t('help.short.title')}
      hidden={hidden}
      tabIndex={0}
    >
      {page ? <ManualPage key={page.name} page={page} /> : <ShortGuide here={here} />}
    </article>
  );
}
