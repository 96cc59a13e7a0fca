import type { ReactElement } from 'react';
import type { ClassScale } from '../../charts/parts/colours.ts';
import type { Verdict } from '../../charts/checks/verdict.ts';
import type { Change } from '../../measures/results/changeResults.ts';
import type { Estimates } from '../../measures/results/estimates.ts';
import type { Impact } from '../../measures/results/impactResults.ts';
import type { Inequality } from '../../measures/inequality/inequality.ts';
import type { Comparison, Shortlist, Zones } from '../../measures/results/priorityResults.ts';
import type { Area, Study } from '../../study/study.ts';

/** What a slide needs from the fit. Plain data, so it can cross from a worker to the page. */
export interface SlideFacts {
  /** With small counts, and the raw figures that rest on them, already hidden. */
  estimates: Estimates;
  /** A few draws of every area's value, and the number that they were taken from. */
  draws?: { maps: Float64Array[]; total: number };
  shortlist?: Shortlist;
  comparison?: Comparison;
  zones?: Zones;
  inequality?: Inequality;
  impact?: Impact;
  change?: Change;
  verdict?: Verdict;
  warnings?: string[];
}

export interface SlideData extends SlideFacts {
  areas: readonly Area[];
  outlines?: Study['outlines'];
  groups?: Study['groups'];
}

export interface MapFrame {
  /** For each area, whether to hatch it over its colour. */
  flagged?: readonly boolean[];
  label?: string;
  /** For each area; null where there is nothing to show. */
  fills: readonly (string | null)[];
  outlined?: readonly number[];
}

/** One or more maps on the same classes. A screen shows them in turn, and a document side by side. */
export interface SlideMaps {
  legend: string;
  scale: ClassScale;
  /** What an area with no colour means. */
  blank: string;
  frames: MapFrame[];
  /** Whether the frames follow one another by themselves. Otherwise the presenter steps through them. */
  cycles?: boolean;
  /** The position of an area to point out. */
  marked?: number;
}

export interface SlideTable {
  columns: string[];
  rows: string[][];
}

/** What one kind of slide says and shows. */
export interface SlideParts {
  /** The finding, in plain words. */
  title: string;
  /** Short paragraphs. */
  text: string[];
  notes: string;
  maps?: SlideMaps;
  /** An SVG of this size, whose lettering grows with it. */
  figure?: (width: number, height: number) => ReactElement;
  /** The figure's numbers, for a document that can set them as text. */
  table?: SlideTable;
}
