import type { ReactElement, ReactNode } from 'react';
import type { Size } from '../../../charts/parts/axes.ts';
import { ink } from '../../../charts/parts/ink.ts';

/** The size of lettering, in a canvas's own units. */
export const LETTER = 24;

/** A figure's size in its own units: at least 720 by 480, in the proportions asked for. */
export function canvasSize({ width, height }: Size): Size {
  const zoom = Math.min(width / 720, height / 480);
  return { width: width / zoom, height: height / zoom };
}

/** An SVG whose contents are drawn at `canvasSize`, so that they look the same on any screen or page. */
export function SlideCanvas({ label, children, ...size }: Size & { label: string; children: ReactNode }): ReactElement {
  const { width, height } = canvasSize(size);
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      {...size}
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={label}
      fontFamily={ink.font}
      fontSize={LETTER}
      fill={ink.text}
    >
      {children}
    </svg>
  );
}
