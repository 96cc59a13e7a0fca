import { useEffect, useEffectEvent, useRef, type RefObject } from 'react';
import { t } from '../../../messages/catalogue.ts';
import { useDashboard } from '../../store.ts';
import { announce } from '../../ui/announcements.ts';

/** Whether the panel lies over the view, as it does on a narrow screen. */
const covers = (panel: HTMLElement): boolean => getComputedStyle(panel.parentElement!).position !== 'relative';

/**
 * Beside the view, the panel is announced and the focus stays where it was, to go on to the next area. Over the view,
 * it takes the focus. Escape closes it from either, and the focus goes back.
 */
export function usePanelFocus(name: string | undefined): { panel: RefObject<HTMLElement | null>; close: () => void } {
  const panel = useRef<HTMLElement>(null);
  const opener = useRef<Element>(null);

  useEffect(() => {
    if (!panel.current || name === undefined || panel.current.contains(document.activeElement)) return;
    opener.current = document.activeElement;
    if (covers(panel.current)) panel.current.querySelector('h2')?.focus();
    else announce(t('access.said.opened', { area: name }));
  }, [name]);

  const close = (): void => {
    const inside = panel.current?.contains(document.activeElement);
    const back = opener.current?.isConnected ? opener.current : panel.current?.closest('main');
    if (inside && back instanceof HTMLElement) back.focus({ preventScroll: true });
    useDashboard.getState().select(null);
  };
  const onKeyDown = useEffectEvent(({ key, target, defaultPrevented }: KeyboardEvent): void => {
    // Menus and dialogs lie outside the results, and Escape is theirs.
    if (key === 'Escape' && !defaultPrevented && panel.current?.closest('main')?.contains(target as Node)) close();
  });
  useEffect(() => {
    const listening = new AbortController();
    document.addEventListener('keydown', (event) => onKeyDown(event), { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return { panel, close };
}
