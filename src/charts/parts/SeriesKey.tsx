import { sum } from 'd3';
import type { ReactElement } from 'react';
import { DotShape } from './DotShape.tsx';
import { ink } from './ink.ts';
import type { Series } from './scatter.ts';
import { textWidth } from './textWidth.ts';

/** The room that a key takes above a chart. */
export const KEY_HEIGHT = 22;

/** What each colour and shape stands for, in one row under the name of the vertical axis. */
export function SeriesKey({ series }: { series: readonly Series[] }): ReactElement {
  const indent = ({ shape }: Series): number => (shape ? 13 : 0);
  const start = (k: number): number =>
    sum(series.slice(0, k), (one) => indent(one) + textWidth(one.text, ink.fontSize) + 10);
  return (
    <g fontWeight={600}>
      {series.map((one, k) => (
        <g key={one.text} transform={`translate(${start(k)},34)`} fill={one.colour}>
          {one.shape && <DotShape shape={one.shape} x={5} y={-4} radius={3.4} />}
          <text x={indent(one)}>{one.text}</text>
        </g>
      ))}
    </g>
  );
}
