import type { ReactElement, ReactNode } from 'react';
import type { Size } from './axes.ts';
import { Canvas } from './Canvas.tsx';
import { ink } from './ink.ts';
import { wrapped } from './textWidth.ts';

/** What a figure needs round it to be understood on its own. */
export interface SheetText {
  title: string;
  /** Under the title: what is shown, of whom, where and when. */
  lines: readonly string[];
  /** Set where they cannot be missed. */
  warnings: readonly string[];
  /** At the foot: source and method. */
  notes: readonly string[];
}

export const SHEET_WIDTH = 800;
const MARGIN = 32;
/** A figure of any other width is scaled to this. */
export const FIGURE_WIDTH = SHEET_WIDTH - 2 * MARGIN;

/** A figure under its title and over its source. `figure` is the size that the children are drawn at. */
export function Sheet({
  text,
  figure,
  children,
}: {
  text: SheetText;
  figure: Size;
  children: ReactNode;
}): ReactElement {
  const set: ReactElement[] = [];
  let y = MARGIN - 8;
  const write = (paragraphs: readonly string[], size: number, colour: string, bold = false): void => {
    for (const line of paragraphs.flatMap((each) => wrapped(each, size * (bold ? 1.05 : 1), FIGURE_WIDTH))) {
      y += Math.round(1.3 * size);
      set.push(
        <text key={y} x={MARGIN} y={y} fontSize={size} fontWeight={bold ? 600 : 400} fill={colour}>
          {line}
        </text>,
      );
    }
  };
  write([text.title], 23, ink.text, true);
  y += 4;
  write(text.lines, 15, ink.quiet);
  write(text.warnings, 15, ink.worse, true);
  const top = y + 20;
  const scale = FIGURE_WIDTH / figure.width;
  const foot = Math.ceil(top + figure.height * scale + 14);
  y = foot + 3;
  write(text.notes, 12, ink.quiet);
  const height = y + MARGIN - 6;
  return (
    <Canvas width={SHEET_WIDTH} height={height} title={text.title}>
      <title>{text.title}</title>
      <rect width={SHEET_WIDTH} height={height} fill={ink.paper} />
      {set}
      <line x1={MARGIN} x2={SHEET_WIDTH - MARGIN} y1={foot} y2={foot} stroke={ink.rule} />
      <g transform={`translate(${MARGIN},${top}) scale(${scale})`}>{children}</g>
    </Canvas>
  );
}
