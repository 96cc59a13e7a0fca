import { chapters } from './contents.ts';
import { readPage, type Page } from './page.ts';

const texts = import.meta.glob<string>('../../../docs/*.md', { query: '?raw', import: 'default', eager: true });
const charts = import.meta.glob<string>('../../../docs/images/*.svg', {
  query: '?inline',
  import: 'default',
  eager: true,
});

/** The pages of docs/ as they were at the build, in the order of the contents. */
export const manual: ReadonlyMap<string, Page> = new Map(
  chapters.flat().map((name) => [name, readPage(name, texts[`../../../docs/${name}.md`])]),
);

/** A chart that a page shows, as a `data:` address. */
export const chartAt = (path: string): string | undefined => charts[`../../../docs/${path}`];
