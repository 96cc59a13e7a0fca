import type { ReactElement, ReactNode } from 'react';
import type { Size } from './axes.ts';
import { ink } from './ink.ts';

/** An SVG that stands alone, in the charts' type. `title` and `description` are for screen readers. */
export function Canvas({
  width,
  height,
  title,
  description,
  children,
}: Size & { title: string; description?: string; children: ReactNode }): ReactElement {
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={title}
      fontFamily={ink.font}
      fontSize={ink.fontSize}
      fill={ink.quiet}
    >
      {description && <desc>{description}</desc>}
      {children}
    </svg>
  );
}
