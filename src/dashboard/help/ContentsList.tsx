import type { ReactElement } from 'react';
import { t } from '../../messages/catalogue.ts';
import { chapters, SHORT_GUIDE } from './contents.ts';
import { manual } from './manual.ts';
import { PlaceLink } from './PlaceLink.tsx';

/** The chapters, with their look-up pages under them. */
export function ContentsList({ current }: { current?: string }): ReactElement {
  const link = (page: string): ReactElement => (
    <PlaceLink
      to={{ page }}
      aria-current={page === current ? 'page' : undefined}
      lang={manual.has(page) ? 'en' : undefined}
    >
      {manual.get(page)?.title ?? t('help.short.title')}
    </PlaceLink>
  );
  return (
    <nav aria-label={t('help.contents')}>
      <ul>
        <li>{link(SHORT_GUIDE)}</li>
        {chapters.map(([first, ...rest]) => (
          <li key={first}>
            {link(first)}
            {rest.length > 0 && (
              <ul>
                {rest.map((page) => (
                  <li key={page}>{link(page)}</li>
                ))}
              </ul>
            )}
          </li>
        ))}
      </ul>
    </nav>
  );
}
