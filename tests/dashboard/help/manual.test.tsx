import { lexer } from 'marked';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { linkedPlace, placeFor } from '../../../src/dashboard/help/contents.ts';
import { manual } from '../../../src/dashboard/help/manual.ts';
import { ManualPage } from '../../../src/dashboard/help/ManualPage.tsx';
import { Markdown } from '../../../src/dashboard/help/Markdown.tsx';
import { readPage } from '../../../src/dashboard/help/page.ts';
import { search } from '../../../src/dashboard/help/search.ts';

const markup = (text) => renderToStaticMarkup(<Markdown tokens={lexer(text)} page="guide" />);

describe('Markdown', () => {
  test('shows HTML, and links and pictures from elsewhere, as text', () => {
    expect(markup('a <b>bold</b> [link](https://example.org) ![chart](https://example.org/a.svg)')).toBe(
      '<p>a &lt;b&gt;bold&lt;/b&gt; link chart</p>',
    );
  });

  test('draws subscripts, and escapes a sign once', () => {
    expect(markup('m<sub>six</sub> & `<5`')).toBe('<p>m<sub>six</sub> &amp; <code>&lt;5</code></p>');
  });

  test.each([...manual.keys()])('leaves no markup showing on the page %s', (name) => {
    const prose = renderToStaticMarkup(<ManualPage page={manual.get(name)} />).replace(/<(pre|code)>.*?<\/\1>/gs, '');
    expect(prose).not.toMatch(/\*\*|\]\(|`|&lt;\/?[a-z]|\| |<del>|~~/);
  });

  test('carries the charts inside it', () => {
    expect(markup('![Coverage](images/coverage.svg)')).toContain('src="data:image/svg+xml');
  });
});

test('headings have the anchors that GitHub gives them', () => {
  const { sections } = readPage('page', '# P(worst-5)\n## `standard`, the default\n## Limits\n## Limits');
  expect(sections.map(({ anchor }) => anchor)).toEqual(['pworst-5', 'standard-the-default', 'limits', 'limits-1']);
});

test('a link leads to another page, or along its own', () => {
  expect(linkedPlace('data.md#groups', 'guide')).toEqual({ page: 'data', anchor: 'groups' });
  expect(linkedPlace('#groups', 'data')).toEqual({ page: 'data', anchor: 'groups' });
  expect(linkedPlace('../LICENSE', 'data')).toBeUndefined();
});

test.each([
  ['data', undefined, 'Preparing data'],
  ['map', undefined, 'Reading the results'],
  ['ranking', undefined, 'Ranking'],
  ['comparison', undefined, 'Raw vs smoothed'],
  ['ages', undefined, 'Ages'],
  ['checks', undefined, 'Checks'],
  ['priorities', 'shortlist', 'Shortlist'],
  ['priorities', 'compare', 'Compare'],
  ['priorities', 'inequality', 'Inequality'],
  ['priorities', 'change', 'Change'],
  ['priorities', 'impact', 'What if'],
  ['explain', 'areas', 'Explain'],
  ['explain', 'behaviour', 'Behaviour'],
  ['unknown', undefined, 'Ten-minute guide'],
])('from %s %s, Help opens at “%s”', (view, section, title) => {
  const { page, anchor } = placeFor(view, section);
  expect(manual.get(page).sections.find((each) => !anchor || each.anchor === anchor).title).toBe(title);
});

test('a search needs every word, in any case, and puts headings first', () => {
  const page = readPage(
    'page',
    '# One\nCounts that are *small*.\n## Two\nSmall counts.\n## Small counts\nHidden.\n## Four\nSmall.',
  );
  const hits = search([page], ' small  COUNTS');
  expect(hits.map(({ section }) => section.title)).toEqual(['Small counts', 'Two', 'One']);
  expect(hits[2].excerpt).toBe('Counts that are small.');
  expect(search([page], ' ')).toEqual([]);
});
