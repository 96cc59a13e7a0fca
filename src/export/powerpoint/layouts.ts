import type PptxGenJS from 'pptxgenjs';
import { COLOURS } from '../../charts/parts/colours.ts';
import type { Bounds } from '../drawing/outline.ts';
import { wrap, type Lettering } from '../drawing/typeface.ts';

const box = (x: number, y: number, width: number, height: number): Bounds => ({ x, y, width, height });

/** Places on a slide of 960 by 540 points. */
export const PLACES = {
  coverTitle: box(70, 110, 820, 170),
  coverText: box(70, 295, 820, 160),
  title: box(40, 22, 880, 78),
  whole: box(40, 108, 880, 364),
  figure: box(40, 108, 610, 364),
  beside: box(674, 114, 246, 358),
  caveat: box(40, 482, 880, 24),
  footer: box(40, 510, 820, 20),
  number: box(870, 506, 50, 26),
};

/** Each layout's placeholders: a title, and perhaps some text. */
export const LAYOUTS = {
  Cover: { title: PLACES.coverTitle, titleSize: 44, body: PLACES.coverText },
  'Figure and text': { title: PLACES.title, titleSize: 26, body: PLACES.beside },
  Text: { title: PLACES.title, titleSize: 26, body: PLACES.whole },
  'Title only': { title: PLACES.title, titleSize: 26, body: undefined },
};
export type Layout = keyof typeof LAYOUTS;

/**
 * Slides are set in Arial, which every office program has or matches. Text is measured in our own typeface, so it is
 * given this much more room.
 */
export const WIDER = 1.15;
export const BODY_SIZE = 19;
export const PARAGRAPH_GAP = 10;
export const LEADING = 1.22;

export function inches({ x, y, width, height }: Bounds): { x: number; y: number; w: number; h: number } {
  return { x: x / 72, y: y / 72, w: width / 72, h: height / 72 };
}

/** The largest size, up to the one given, at which paragraphs fit. */
export function fittedSize(paragraphs: readonly string[], { width, height }: Bounds, lettering: Lettering): number {
  const needed = (size: number): number =>
    paragraphs.flatMap((text) => wrap(text, width / WIDER, { ...lettering, size })).length * size * LEADING +
    (paragraphs.length - 1) * PARAGRAPH_GAP;
  let { size } = lettering;
  while (size > 6 && needed(size) > height) size--;
  return size;
}

export function defineLayouts(deck: PptxGenJS): void {
  deck.layout = 'LAYOUT_WIDE';
  deck.theme = { headFontFace: 'Arial', bodyFontFace: 'Arial' };
  for (const [name, { title, titleSize, body }] of Object.entries(LAYOUTS)) {
    const common = { margin: 0, align: 'left', color: COLOURS.ink.slice(1) } as const;
    const holders: PptxGenJS.PlaceholderProps[] = [
      { ...common, ...inches(title), name: 'title', type: 'title', fontSize: titleSize, bold: true },
    ];
    if (body) holders.push({ ...common, ...inches(body), name: 'body', type: 'body', fontSize: BODY_SIZE });
    deck.defineSlideMaster({
      title: name,
      background: { color: 'FFFFFF' },
      objects: holders.map((options) => {
        const valign = options.type === 'body' ? 'top' : name === 'Cover' ? 'bottom' : 'middle';
        return { placeholder: { options: { ...options, valign }, text: '' } };
      }),
      slideNumber: { ...inches(PLACES.number), fontSize: 11, align: 'right', color: COLOURS.muted.slice(1) },
    });
  }
}
