import type { ReactElement } from 'react';
import type { Summary } from '../../measures/results/estimates.ts';
import { t } from '../../messages/catalogue.ts';
import { formatYears } from '../../messages/numbers.ts';
import { beyond, linearAxis, paddedSpan, plotBox } from '../parts/axes.ts';
import { Frame, Label } from '../parts/Frame.tsx';
import { ink } from '../parts/ink.ts';
import { intervalValues } from '../sentences/sentences.ts';

interface Props {
  width: number;
  smoothed: Summary;
  raw: Summary | null;
  truth?: number;
  /** Writes a value of the measure. */
  figure?: (value: number) => string;
}

const ROW = 38;
/** How far the axis follows a raw figure, in widths of the smoothed interval. */
const REACH = 5;

/** One area's raw and smoothed figures with their intervals. An arrowhead shows an interval that runs off the axis. */
export function IntervalsChart({ width, smoothed, raw, truth, figure = formatYears }: Props): ReactElement {
  const rows = [
    ...(raw ? [{ summary: raw, colour: ink.raw, text: t('charts.intervals.raw', intervalValues(raw, figure)) }] : []),
    { summary: smoothed, colour: ink.smoothed, text: t('charts.intervals.smoothed', intervalValues(smoothed, figure)) },
  ];
  const top = truth === undefined ? 0 : 18;
  const size = { width, height: top + rows.length * ROW + 26 };
  const box = plotBox(size, { left: 8, right: 8, top, bottom: 22 });
  const reach = REACH * (smoothed.upper - smoothed.lower);
  const near = (value: number): number => Math.max(smoothed.lower - reach, Math.min(smoothed.upper + reach, value));
  const ends = rows.flatMap(({ summary }) => [summary.lower, summary.upper].map(near));
  const x = linearAxis(paddedSpan([...ends, truth ?? NaN]), [box.left, box.right]);
  return (
    <Frame
      {...size}
      box={box}
      x={x}
      title={t('charts.intervals.title')}
      description={rows.map(({ text }) => text).join('\n')}
    >
      {truth !== undefined && (
        <>
          {/* The line breaks for each row's label. */}
          {rows.map(({ text }, row) => (
            <line
              key={text}
              x1={x.scale(truth)}
              x2={x.scale(truth)}
              y1={top + row * ROW + 19}
              y2={row === rows.length - 1 ? box.bottom : top + (row + 1) * ROW}
              stroke={ink.truth}
              strokeWidth={1.5}
            />
          ))}
          <Label x={Math.max(36, Math.min(width - 36, x.scale(truth)))} y={8} anchor="middle" colour={ink.truth} bold>
            {t('charts.truthValue', { value: figure(truth) })}
          </Label>
        </>
      )}
      {rows.map(({ summary: { estimate, lower, upper }, colour, text }, row) => (
        <g key={text} transform={`translate(0,${top + row * ROW + 27})`} fill={colour}>
          <Label x={0} y={-17} colour={colour === ink.raw ? ink.quiet : colour} bold>
            {text}
          </Label>
          <line x1={x.scale(lower)} x2={x.scale(upper)} stroke={colour} strokeWidth={2.5} />
          {beyond(x, lower) < 0 && <path d={`M${box.left - 6},0l9,-5v10z`} />}
          {beyond(x, upper) > 0 && <path d={`M${box.right + 6},0l-9,-5v10z`} />}
          {beyond(x, estimate) === 0 && <circle cx={x.scale(estimate)} r={5} stroke={ink.paper} />}
        </g>
      ))}
    </Frame>
  );
}
