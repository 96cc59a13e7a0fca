import { COLOURS } from '../../charts/parts/colours.ts';

/** An area before its colour is known. */
export const BLANK = '#e6e7e8';

export interface Stroke {
  colour: string;
  /** In pixels. */
  width: number;
  opacity?: number;
  /** In widths. */
  dashes?: number[];
}

/** The map's lines, which must look the same in SVG and in WebGL. */
export const STROKES = {
  // Drawn under the fills, this shows only along the coast, and keeps the palest class apart from the page.
  coast: { colour: '#8f969d', width: 2 },
  // A dark line on a pale one shows against every class.
  outlineCasing: { colour: '#fff', width: 3, opacity: 0.7 },
  outlines: { colour: COLOURS.ink, width: 1.1 },
  links: { colour: COLOURS.accent, width: 1.5, dashes: [2, 1.5] },
  hovered: { colour: COLOURS.ink, width: 1.5 },
  halo: { colour: '#fff', width: 6 },
  selected: { colour: COLOURS.ink, width: 3 },
} satisfies Record<string, Stroke>;

export function borderStroke(areas: number): Stroke {
  return { colour: '#fff', width: areas > 500 ? 0.2 : 0.8, opacity: 0.7 };
}
