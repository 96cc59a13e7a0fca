import type { Page, Section } from './page.ts';

export interface Hit {
  page: Page;
  section: Section;
  excerpt: string;
}

const MOST_HITS = 30;
const BEFORE = 60;
const AFTER = 140;

function excerptOf(text: string, wanted: readonly string[]): string {
  const at = wanted.map((part) => text.toLowerCase().indexOf(part)).find((index) => index >= 0) ?? 0;
  const start = at > BEFORE ? text.lastIndexOf(' ', at - BEFORE) + 1 : 0;
  const end = text.indexOf(' ', at + AFTER);
  return `${start > 0 ? '… ' : ''}${end < 0 ? text.slice(start) : `${text.slice(start, end)} …`}`;
}

/** The sections that hold every word: first those with the phrase in their heading, then in their text. */
export function search(pages: Iterable<Page>, query: string): Hit[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return [];
  const phrase = words.join(' ');
  const standing = ({ section }: Pick<Hit, 'section'>): number =>
    section.title.toLowerCase().includes(phrase) ? 0 : section.text.toLowerCase().includes(phrase) ? 1 : 2;
  return [...pages]
    .flatMap((page) => page.sections.map((section) => ({ page, section })))
    .filter(({ section }) => words.every((word) => `${section.title} ${section.text}`.toLowerCase().includes(word)))
    .sort((a, b) => standing(a) - standing(b))
    .slice(0, MOST_HITS)
    .map((hit) => ({ ...hit, excerpt: excerptOf(hit.section.text, standing(hit) === 0 ? [] : [phrase, ...words]) }));
}
