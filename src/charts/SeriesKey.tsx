import type { ReactElement } from 'react';
import type { Series } from './scatter.ts';

/** The room that a key takes above a chart. */
export const KEY_HEIGHT = 22;

/** What each colour stands for, in one row under the name of the vertical axis. */
export function SeriesKey({ series }: { series: readonly Series[] }): ReactElement {
  return (
    <text y={34}>
      {series.map(({ text, colour }, k) => (
        <tspan key={text} dx={k === 0 ? 0 : 12} fill={colour} fontWeight={600}>
          {text}
        </tspan>
      ))}
    </text>
  );
}
