import { t } from '../../messages/catalogue.ts';
import { formatPercent } from '../../messages/numbers.ts';

/** A screen reader ignores a live region that arrives with its text already in it. */
const DELAY_MILLISECONDS = 100;
const KEPT_MILLISECONDS = 5000;

let region: HTMLElement | undefined;

/** Outside the app's root, so that it is heard in every view and during a presentation. */
function createRegion(): HTMLElement {
  const created = document.body.appendChild(document.createElement('div'));
  created.className = 'visually-hidden announcements';
  created.setAttribute('aria-live', 'polite');
  // React Aria hides everything else while a popover is open.
  created.dataset.liveAnnouncer = 'true';
  return created;
}

/** Says something to screen readers alone. */
export function announce(text: string): void {
  if (typeof document === 'undefined') return;
  const line = Object.assign(document.createElement('p'), { textContent: text });
  const live = (region ??= createRegion());
  setTimeout(() => live.append(line), DELAY_MILLISECONDS);
  setTimeout(() => line.remove(), KEPT_MILLISECONDS);
}

/** Says that work has begun. The function that it returns takes the share done, and speaks once for each quarter. */
export function announceWork(say = announce): (fraction: number) => void {
  let quarters = 0;
  say(t('access.said.started'));
  return (fraction) => {
    const reached = Math.min(3, Math.floor(4 * fraction));
    if (reached <= quarters) return;
    quarters = reached;
    say(t('access.said.progress', { share: formatPercent(quarters / 4) }));
  };
}
