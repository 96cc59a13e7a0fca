import { area, line } from 'd3';
import type { ReactElement } from 'react';
import type { ImpactAxis, ImpactFigures, SexImpact } from '../../measures/results/impactResults.ts';
import { t } from '../../messages/catalogue.ts';
import { linearAxis, paddedSpan, plotBox, type Size } from '../parts/axes.ts';
import { Frame } from '../parts/Frame.tsx';
import { ink } from '../parts/ink.ts';

type Step = SexImpact['series'][number];

interface Props extends Size {
  series: readonly Step[];
  axis: ImpactAxis;
  figure: keyof ImpactFigures;
}

/** One figure of a scenario along its axis, with its interval as a band. */
export function ImpactChart({ series, axis, figure, ...size }: Props): ReactElement {
  const known = series.filter((step) => Number.isFinite(step[figure].estimate));
  // A line needs two points, so a single year is drawn as a level across it.
  const steps = known.length === 1 ? [-0.5, 0.5].map((shift) => ({ ...known[0], at: known[0].at + shift })) : known;
  const values = steps.flatMap((step) => Object.values(step[figure]) as number[]);
  const [low, high] = paddedSpan([0, ...values]);
  const title = t(`impact.each.${axis}`, { figure: t(`impact.figure.${figure}`) });
  const upright = plotBox(size);
  const y = linearAxis([values.some((value) => value < 0) ? low : 0, high], [upright.bottom, upright.top], {
    label: title,
  });
  const box = plotBox(size, { left: 14 + 7 * Math.max(...y.ticks.map(({ text }) => text.length)) });
  const across = linearAxis([steps[0]?.at ?? 0, steps.at(-1)?.at ?? 1], [box.left, box.right], {
    label: t(`impact.axis.${axis}`),
  });
  // Calendar years take no thousands mark.
  const ticks = across.ticks.filter(({ value }) => Number.isInteger(value));
  const x = { ...across, ticks: ticks.map(({ value }) => ({ value, text: String(value).replace('-', '−') })) };
  const at = (step: Step): number => x.scale(step.at);
  const height = (part: 'estimate' | 'lower' | 'upper') => (step: Step) => y.scale(step[figure][part]);
  return (
    <Frame {...size} box={box} x={x} y={y} title={title} description={t(`impact.caption.${axis}`)}>
      <path
        d={area(at, height('lower'), height('upper')).digits(1)(steps) ?? ''}
        fill={ink.smoothed}
        fillOpacity={0.18}
      />
      <line x1={box.left} x2={box.right} y1={y.scale(0)} y2={y.scale(0)} stroke={ink.raw} />
      <path d={line(at, height('estimate')).digits(1)(steps) ?? ''} fill="none" stroke={ink.smoothed} strokeWidth={2} />
    </Frame>
  );
}
