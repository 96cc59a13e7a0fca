import { mean } from 'd3';
import type { ReactElement } from 'react';
import type { Inequality } from '../../measures/inequality/inequality.ts';
import { wordingOf } from '../../measures/wording.ts';
import { t } from '../../messages/catalogue.ts';
import { linearAxis, paddedSpan, plotBox, type Size } from '../parts/axes.ts';
import { Frame, Label } from '../parts/Frame.tsx';
import { FIFTHS, fifthsWording } from '../sentences/inequalitySentences.ts';
import { ink } from '../parts/ink.ts';

interface Props extends Size {
  result: Inequality;
  showTruth?: boolean;
}

/** The measure in each fifth of the population, with the line whose rise is the slope index. */
export function FifthsChart({ result, showTruth, ...size }: Props): ReactElement {
  const { fifths, tenths, slopeIndex } = result;
  const { figure } = wordingOf(result);
  const { title, axis } = fifthsWording(result);
  const box = plotBox(size, { top: 8, left: 36, right: 8 });
  const centre = mean(tenths, ({ estimate }) => estimate)!;
  const line = slopeIndex && [centre - slopeIndex.estimate / 2, centre + slopeIndex.estimate / 2];
  const reach = fifths.flatMap(({ lower, upper, truth }) => [lower, upper, showTruth ? (truth ?? NaN) : NaN]);
  const y = linearAxis(paddedSpan([...reach, ...(line ?? [])], 0.1), [box.bottom, box.top]);
  const ticks = FIFTHS.map((fifth, k) => ({ value: (k + 0.5) / 5, text: t(`inequality.chart.fifths.${fifth}`) }));
  const x = { ...linearAxis([0, 1], [box.left, box.right]), ticks, label: axis };
  const description = ticks.map(({ text }, k) => `${text}: ${figure(fifths[k].estimate)}`).join('\n');
  /** A label stands on the side of its dot that is away from the line. */
  const labelAt = (k: number): { x: number; y: number; anchor: 'start' | 'end' } => {
    const { estimate } = fifths[k];
    if (!line) return { x: 10, y: y.scale(estimate), anchor: 'start' };
    const above = estimate > line[0] + ticks[k].value * (line[1] - line[0]);
    const height = y.scale(estimate) + (above ? -8 : 8);
    if (above !== line[1] > line[0]) return { x: 10, y: height, anchor: 'start' };
    return { x: showTruth ? -18 : -10, y: height, anchor: 'end' };
  };
  return (
    <Frame {...size} {...{ box, x, y, title, description }}>
      {line && (
        <line
          x1={box.left}
          x2={box.right}
          y1={y.scale(line[0])}
          y2={y.scale(line[1])}
          stroke={ink.raw}
          strokeWidth={1.5}
          strokeDasharray="6 4"
        />
      )}
      {fifths.map(({ estimate, lower, upper, truth }, k) => (
        <g key={k} transform={`translate(${x.scale(ticks[k].value)},0)`}>
          <line y1={y.scale(lower)} y2={y.scale(upper)} stroke={ink.smoothed} strokeWidth={2.5} />
          <circle cy={y.scale(estimate)} r={5.5} fill={ink.smoothed} stroke={ink.paper} />
          {showTruth && truth !== undefined && <path d={`M-15,${y.scale(truth) - 5}l9,5l-9,5z`} fill={ink.truth} />}
          <Label {...labelAt(k)} colour={ink.text} bold>
            {figure(estimate)}
          </Label>
        </g>
      ))}
    </Frame>
  );
}
