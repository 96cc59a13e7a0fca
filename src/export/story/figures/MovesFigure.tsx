import { scaleLinear } from 'd3';
import type { ReactElement } from 'react';
import { linearAxis, paddedSpan, type Size } from '../../../charts/parts/axes.ts';
import { ink } from '../../../charts/parts/ink.ts';
import type { Pair } from '../../../charts/areas/smoothing.ts';
import { t } from '../../../messages/catalogue.ts';
import { canvasSize, SlideCanvas } from './SlideCanvas.tsx';

/** A line for each area, from its raw figure down to its smoothed one. It stands in for the maps where there are none. */
export function MovesFigure({ pairs, ...size }: Size & { pairs: readonly Pair[] }): ReactElement {
  const { width, height } = canvasSize(size);
  const span = paddedSpan(pairs.flatMap(({ raw, smoothed }) => [raw.estimate, smoothed.estimate]));
  const x = scaleLinear(span, [30, width - 30]);
  // Large lettering leaves room for the ticks of an axis half as long.
  const { ticks } = linearAxis(span, [0, width / 2]);
  const [top, bottom] = [56, height - 100];
  return (
    <SlideCanvas {...size} label={t('charts.intervals.title')}>
      {ticks.map(({ value, text }) => (
        <g key={value} transform={`translate(${x(value)},0)`}>
          <line y1={top} y2={bottom} stroke={ink.grid} strokeWidth={2} />
          <text y={bottom + 40} textAnchor="middle" fill={ink.quiet}>
            {text}
          </text>
        </g>
      ))}
      {pairs.map(({ id, raw, smoothed }) => (
        <g key={id} opacity={Math.max(0.15, Math.min(0.9, 8 / Math.sqrt(pairs.length)))}>
          <line
            x1={x(raw.estimate)}
            x2={x(smoothed.estimate)}
            y1={top}
            y2={bottom}
            stroke={ink.raw}
            strokeWidth={1.5}
          />
          <circle cx={x(raw.estimate)} cy={top} r={8} fill={ink.raw} />
          <circle cx={x(smoothed.estimate)} cy={bottom} r={8} fill={ink.smoothed} />
        </g>
      ))}
      <g textAnchor="middle" fontWeight={600}>
        <text x={width / 2} y={26} fill={ink.quiet}>
          {t('story.smoothing.raw')}
        </text>
        <text x={width / 2} y={height - 16} fill={ink.smoothed}>
          {t('story.smoothing.smoothed')}
        </text>
      </g>
    </SlideCanvas>
  );
}
