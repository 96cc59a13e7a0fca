import type { ReactElement } from 'react';
import { linearAxis, logAxis, paddedSpan, plotBox } from '../parts/axes.ts';
import { Frame, Label } from '../parts/Frame.tsx';
import { ink } from '../parts/ink.ts';
import { forestFigure, type Forest } from './mediationFigures.ts';

const ROW = 40;
const SERIES_GAP = 10;
const LONGEST_LABEL = 24;
/** Each series has a shape of its own, so that colour need not tell them apart. */
const STYLES = [
  { colour: ink.smoothed, path: 'M-4.5,0a4.5,4.5 0 1 0 9,0a4.5,4.5 0 1 0 -9,0' },
  { colour: ink.quiet, path: 'M-3,-3h6v6h-6z' },
  { colour: '#a86500', path: 'M-4.5,0l4.5,-4.5l4.5,4.5l-4.5,4.5z' },
];

const shortened = (label: string): string =>
  label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label;

/** Rows of intervals against a line of no effect. The first series has its figures written beside it. */
export function ForestChart({ forest, width }: { forest: Forest; width: number }): ReactElement {
  const { rows, series, ratios, table } = forest;
  const top = series.length > 0 ? 26 : 4;
  const size = { width, height: top + rows.length * ROW + 42 };
  const left = 16 + 6.6 * Math.max(...rows.map(({ label }) => shortened(label).length));
  const box = plotBox(size, { left, right: 46, top });
  const none = ratios ? 1 : 0;
  const ends = rows.flatMap(({ intervals }) => [none, ...intervals.flatMap(({ lower, upper }) => [lower, upper])]);
  const x = ratios
    ? logAxis(ends, [box.left, box.right], forest.axis)
    : linearAxis(paddedSpan(ends), [box.left, box.right], { label: forest.axis });
  const description = table.rows.map((cells) => cells.join('; ')).join('\n');
  const step = Math.min(120, width / (series.length + 1));
  return (
    <Frame {...size} box={box} x={x} title={forest.title} description={description}>
      {series.map((name, k) => (
        <g key={name} transform={`translate(${6 + k * step},10)`}>
          <path d={STYLES[k].path} fill={STYLES[k].colour} />
          <Label x={10} y={0} colour={STYLES[k].colour} bold>
            {name}
          </Label>
        </g>
      ))}
      <line x1={x.scale(none)} x2={x.scale(none)} y1={box.top} y2={box.bottom} stroke={ink.rule} />
      {rows.map(({ label, intervals }, row) => (
        <g key={row} transform={`translate(0,${top + (row + 0.5) * ROW})`}>
          <line x2={width} y1={-ROW / 2} y2={-ROW / 2} stroke={ink.grid} />
          <Label x={0} y={0} colour={ink.text}>
            {shortened(label)}
          </Label>
          {intervals.map(({ estimate, lower, upper }, k) => (
            <g key={k} transform={`translate(0,${(k - (intervals.length - 1) / 2) * SERIES_GAP})`}>
              <line
                x1={x.scale(lower)}
                x2={x.scale(upper)}
                stroke={STYLES[k].colour}
                strokeWidth={k === 0 ? 2.5 : 1.25}
              />
              <path d={STYLES[k].path} fill={STYLES[k].colour} transform={`translate(${x.scale(estimate)},0)`} />
            </g>
          ))}
          <Label x={width} y={(-(intervals.length - 1) / 2) * SERIES_GAP} anchor="end" colour={ink.smoothed} bold>
            {forestFigure(forest, intervals[0])}
          </Label>
        </g>
      ))}
    </Frame>
  );
}
