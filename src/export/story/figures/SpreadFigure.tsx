import { greatest, group, scaleLinear } from 'd3';
import type { ReactElement } from 'react';
import { paddedSpan, type Size } from '../../../charts/parts/axes.ts';
import { ink } from '../../../charts/parts/ink.ts';
import { shortened } from '../../../charts/parts/textWidth.ts';
import type { Estimates } from '../../../measures/results/estimates.ts';
import { wordingOf } from '../../../measures/wording.ts';
import { t } from '../../../messages/catalogue.ts';
import { ranked, type RankedArea } from '../wording.ts';
import { canvasSize, LETTER, SlideCanvas } from './SlideCanvas.tsx';

interface Props extends Size {
  estimates: Estimates;
  /** One area, or one from each end, to name under the axis. */
  named: readonly RankedArea[];
}

/** Piles places along a line into columns, with the largest dots for which the tallest column fits. */
export function piled(places: readonly number[], room: number): { size: number; dots: [number, number][] } {
  for (let size = 40; ; size *= 0.92) {
    const columns = group(places.keys(), (index) => Math.round(places[index] / size));
    if (greatest(columns.values(), (column) => column.length)!.length * size > room) continue;
    const dots: [number, number][] = [];
    for (const [column, members] of columns)
      members.forEach((index, level) => (dots[index] = [column * size, (level + 0.5) * size]));
    return { size, dots };
  }
}

/** Every area as a dot along the measure, with the region's figure above. */
export function SpreadFigure({ estimates, named, ...size }: Props): ReactElement {
  const { width, height } = canvasSize(size);
  const { subject, figure, amount } = wordingOf(estimates);
  const areas = ranked(estimates);
  const region = estimates.region.smoothed.estimate;
  const values = areas.map(({ smoothed }) => smoothed.estimate);
  const x = scaleLinear(paddedSpan([...values, region], 0.02), [30, width - 30]);
  const axis = height - 110;
  const { size: dot, dots } = piled(values.map(x), axis - 125);
  const colourOf = ({ smoothed }: RankedArea): string =>
    smoothed.estimate > region === estimates.higherIsWorse ? ink.worse : ink.smoothed;
  const middle = Math.max(150, Math.min(width - 150, x(region)));
  return (
    <SlideCanvas {...size} label={subject}>
      <text x={middle} y={24} textAnchor="middle" fill={ink.quiet}>
        {t('story.region')}
      </text>
      <text x={middle} y={82} textAnchor="middle" fontSize={60} fontWeight={600}>
        {amount(region)}
      </text>
      <line x1={x(region)} x2={x(region)} y1={102} y2={axis} stroke={ink.text} strokeWidth={2} />
      <line x2={width} y1={axis} y2={axis} stroke={ink.rule} strokeWidth={2} />
      {areas.map((area, index) => (
        <circle
          key={area.position}
          data-area={area.position}
          cx={dots[index][0]}
          cy={axis - 2 - dots[index][1]}
          r={dot * 0.45}
          fill={named.some(({ id }) => id === area.id) ? colourOf(area) : '#aab2bb'}
        />
      ))}
      {named.map((area) => {
        const [at] = dots[areas.findIndex(({ id }) => id === area.id)];
        const onLeft = at < width / 2;
        const start = onLeft ? at - 12 : at + 12;
        const room = named.length > 1 ? Math.abs(width / 2 - start) - 8 : width / 2;
        return (
          <g key={area.position} fill={colourOf(area)} textAnchor={onLeft ? 'start' : 'end'} fontWeight={600}>
            <line x1={at} x2={at} y1={axis} y2={axis + 20} stroke={colourOf(area)} strokeWidth={3} />
            <text x={start} y={axis + 62} fontSize={44}>
              {figure(area.smoothed.estimate)}
            </text>
            <text x={start} y={axis + 96}>
              {shortened(area.name, LETTER, room)}
            </text>
          </g>
        );
      })}
    </SlideCanvas>
  );
}
