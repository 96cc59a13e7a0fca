import { createElement, Fragment, type ReactElement } from 'react';
import { ExampleFiles } from './ExampleFiles.tsx';
import { Markdown } from './Markdown.tsx';
import type { Page } from './page.ts';

/** The dialog's title is of level 2, so the page's headings start at 3. */
const LEVELS_ABOVE = 2;

export function ManualPage({ page: { name, sections } }: { page: Page }): ReactElement {
  return (
    <div lang="en">
      {sections.map(({ heading, anchor, body }, position) => (
        <Fragment key={anchor}>
          {createElement(
            `h${heading.depth + LEVELS_ABOVE}`,
            { 'data-anchor': anchor, tabIndex: -1 },
            <Markdown tokens={heading.tokens} page={name} />,
          )}
          <Markdown tokens={body} page={name} />
          {name === 'guide' && position === 0 && <ExampleFiles />}
        </Fragment>
      ))}
    </div>
  );
}
