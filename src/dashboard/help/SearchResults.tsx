import type { ReactElement } from 'react';
import { PlaceLink } from './PlaceLink.tsx';
import type { Hit } from './search.ts';

export function SearchResults({ hits }: { hits: readonly Hit[] }): ReactElement {
  return (
    <ul className="help-hits" lang="en">
      {hits.map(({ page, section, excerpt }) => (
        <li key={`${page.name}#${section.anchor}`}>
          <PlaceLink to={{ page: page.name, anchor: section.anchor }}>
            {section === page.sections[0] ? page.title : `${page.title} › ${section.title}`}
          </PlaceLink>
          <p className="muted small">{excerpt}</p>
        </li>
      ))}
    </ul>
  );
}
