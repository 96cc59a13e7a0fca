import { area, max, scaleLinear } from 'd3';
import type { ReactElement } from 'react';
import type { Summary } from '../../measures/results/estimates.ts';
import { t } from '../../messages/catalogue.ts';
import { formatYears } from '../../messages/numbers.ts';
import { linearAxis, paddedSpan, plotBox, type Size } from '../parts/axes.ts';
import { density } from './density.ts';
import { Frame, Label } from '../parts/Frame.tsx';
import { ink } from '../parts/ink.ts';
import { intervalValues } from '../sentences/sentences.ts';

interface Props extends Size {
  draws: Float32Array;
  smoothed: Summary;
  region: Summary;
  /** The measure's name. */
  label: string;
  /** Writes a value of the measure. */
  figure?: (value: number) => string;
}

/** The values that an area may really have, against the region's. */
export function PosteriorChart({ draws, smoothed, region, label, figure = formatYears, ...size }: Props): ReactElement {
  const box = plotBox(size, { left: 8, right: 8, top: 24 });
  const { estimate, sd, lower, upper } = smoothed;
  const domain = paddedSpan([lower - 1.5 * sd, upper + 1.5 * sd, region.lower, region.upper], 0.1);
  const x = linearAxis(domain, [box.left, box.right], { label });
  const curve = density(draws).filter(([value]) => value >= domain[0] && value <= domain[1]);
  const height = scaleLinear([0, max(curve, (point) => point[1]) ?? 1], [box.bottom, box.top]);
  const shape = area()
    .x((point) => x.scale(point[0]))
    .y0(box.bottom)
    .y1((point) => height(point[1]));
  const [here, there] = [x.scale(estimate), x.scale(region.estimate)];
  // The two labels stand side by side over their lines, and stay inside the chart.
  const middle = Math.max(box.left + 90, Math.min(box.right - 90, (here + there) / 2));
  const place = (at: number, onLeft: boolean): number =>
    onLeft ? Math.max(box.left + 36, Math.min(at, middle - 44)) : Math.min(box.right - 36, Math.max(at, middle + 44));
  const description = t('charts.posterior.description', {
    ...intervalValues(smoothed, figure),
    region: figure(region.estimate),
  });
  return (
    <Frame {...size} box={box} x={x} title={t('charts.posterior.title')} description={description}>
      <path d={shape(curve) ?? ''} fill={ink.smoothed} fillOpacity={0.14} />
      <path
        d={shape(curve.filter(([value]) => value >= lower && value <= upper)) ?? ''}
        fill={ink.smoothed}
        fillOpacity={0.28}
      />
      <rect
        x={x.scale(region.lower)}
        width={x.scale(region.upper) - x.scale(region.lower)}
        y={box.top - 4}
        height={box.bottom - box.top + 4}
        fill={ink.text}
        fillOpacity={0.08}
      />
      <line x1={there} x2={there} y1={box.top - 4} y2={box.bottom} stroke={ink.text} strokeDasharray="3 3" />
      <line x1={here} x2={here} y1={box.top - 4} y2={box.bottom} stroke={ink.smoothed} strokeWidth={2} />
      <Label x={place(here, here <= there)} y={10} anchor="middle" colour={ink.smoothed} bold>
        {t('charts.hereValue', { value: figure(estimate) })}
      </Label>
      <Label x={place(there, here > there)} y={10} anchor="middle" colour={ink.text}>
        {t('charts.regionValue', { value: figure(region.estimate) })}
      </Label>
    </Frame>
  );
}
