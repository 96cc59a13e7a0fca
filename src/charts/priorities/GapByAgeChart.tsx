import type { ReactElement } from 'react';
import type { Comparison, Difference } from '../../measures/results/priorityResults.ts';
import { t } from '../../messages/catalogue.ts';
import { linearAxis, paddedSpan, plotBox, type Size } from '../parts/axes.ts';
import { COLOURS } from '../parts/colours.ts';
import { Frame } from '../parts/Frame.tsx';
import { ink } from '../parts/ink.ts';

/** The room that an age band's label needs. */
const LABEL_WIDTH = 42;

/** The parts of a gap, in order, each with its label. */
export function bandOrHealth({ ages, health }: Comparison): (Difference & { label: string })[] {
  return [
    ...ages.map((part) => ({ ...part, label: part.age.replace('-', '–') })),
    ...(health ? [{ ...health, label: t('priorities.compare.health') }] : []),
  ];
}

/** A bar for each age band's part of a gap, with its interval. Rust is where the first of the pair is worse off. */
export function GapByAgeChart({ comparison, ...size }: Size & { comparison: Comparison }): ReactElement {
  const parts = bandOrHealth(comparison);
  const box = plotBox(size);
  const step = (box.right - box.left) / parts.length;
  const every = Math.ceil(LABEL_WIDTH / step);
  const x = {
    ...linearAxis([-0.5, parts.length - 0.5], [box.left, box.right], { label: t('charts.age') }),
    ticks: parts
      .map(({ label }, value) => ({ value, text: label }))
      .filter((_, k) => (parts.length - 1 - k) % every === 0),
  };
  const span = paddedSpan([0, ...parts.flatMap(({ lower, upper }) => [lower, upper])]);
  const y = linearAxis(span, [box.bottom, box.top], { label: t('priorities.compare.axis'), signed: true });
  return (
    <Frame {...size} box={box} x={x} y={y} title={t('priorities.compare.byAge')}>
      {parts.map(({ label, estimate, lower, upper }, k) => (
        <g key={label} transform={`translate(${x.scale(k)},0)`}>
          <rect
            x={-0.36 * step}
            width={0.72 * step}
            y={y.scale(Math.max(0, estimate))}
            height={Math.abs(y.scale(estimate) - y.scale(0))}
            fill={estimate > 0 === comparison.higherIsWorse ? COLOURS.worse : COLOURS.better}
          />
          <line y1={y.scale(lower)} y2={y.scale(upper)} stroke={ink.text} strokeWidth={1.25} />
        </g>
      ))}
      <line x1={box.left} x2={box.right} y1={y.scale(0)} y2={y.scale(0)} stroke={ink.quiet} />
    </Frame>
  );
}
