import type { Analysis, Query } from '../analysis/analysis.ts';
import type { ShortlistOptions } from '../measures/results/priorityResults.ts';
import type { Story } from './story/story.ts';

export interface Disclosure {
  /** Death counts under this are hidden, with the raw figures that rest on them. 0 hides nothing. */
  threshold: number;
  /** Whether the page to share holds counts and raw figures at all. The threshold applies to it if it does. */
  includeCounts: boolean;
}

export const DEFAULT_DISCLOSURE: Disclosure = { threshold: 10, includeCounts: false };

/** What every exporter starts from. Read its estimates with `exportedEstimates`, which hides small counts. */
export interface ExportInput {
  /** Its study has its geometry. */
  analysis: Analysis;
  /** What the study is called. */
  title: string;
  /** Where the data came from, in the user's words. May be empty. */
  source: string;
  query: Query;
  disclosure: Disclosure;
  /** The story that the data makes, if absent. */
  story?: Story;
  /** Whether the PDF report has a page for each area. */
  areaPages?: boolean;
  /** How the brief chooses its areas. By default, they are the likeliest to be among the worst off. */
  shortlist?: ShortlistOptions;
}

/** `onProgress` takes the share that is done, from 0 to 1. */
export type Export = (input: ExportInput, onProgress?: (fraction: number) => void) => Promise<Uint8Array>;
