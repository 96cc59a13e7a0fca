/** A page of docs/, by its name without `.md`, and a heading on it. */
export interface Place {
  page: string;
  anchor?: string;
}

/** Comes from the message catalogue, and so is the one page in the reader's language. */
export const SHORT_GUIDE = 'short-guide';

/** The manual's chapters, each followed by its look-up pages. */
export const chapters: readonly (readonly string[])[] = [
  ['guide', 'sharing'],
  ['data', 'tables', 'causes', 'survey', 'nursing-homes'],
  ['reading-results', 'measures', 'priorities', 'explain', 'publishing'],
  ['privacy'],
  ['methods', 'analysis-methods', 'mediation-method'],
  ['validation'],
  ['performance'],
  ['command-line'],
  ['library'],
  ['architecture', 'project-format'],
];

const places = new Map<string, Place>([
  ['data', { page: 'data' }],
  ['map', { page: 'reading-results' }],
  ['ranking', { page: 'reading-results', anchor: 'ranking' }],
  ['comparison', { page: 'reading-results', anchor: 'raw-vs-smoothed' }],
  ['ages', { page: 'reading-results', anchor: 'ages' }],
  ['checks', { page: 'reading-results', anchor: 'checks' }],
  ['priorities/shortlist', { page: 'priorities', anchor: 'shortlist' }],
  ['priorities/compare', { page: 'priorities', anchor: 'compare' }],
  ['priorities/inequality', { page: 'priorities', anchor: 'inequality' }],
  ['priorities/change', { page: 'priorities', anchor: 'change' }],
  ['priorities/impact', { page: 'priorities', anchor: 'what-if' }],
  ['explain/areas', { page: 'explain' }],
  ['explain/behaviour', { page: 'explain', anchor: 'behaviour' }],
]);

/** Where the manual describes a view, or a section of one. */
export function placeFor(view: string, section?: string): Place {
  return places.get(section ? `${view}/${section}` : view) ?? { page: 'guide' };
}

/** Where a link on a page leads, if that is within the manual. */
export function linkedPlace(href: string, from: string): Place | undefined {
  const found = /^(?:([a-z-]+)\.md)?(?:#(.+))?$/.exec(href);
  return found ? { page: found[1] ?? from, anchor: found[2] } : undefined;
}
