import { extent, line, range } from 'd3';
import type { ReactElement } from 'react';
import { measureName } from '../../measures/wording.ts';
import { t } from '../../messages/catalogue.ts';
import { linearAxis, paddedSpan, plotBox, type Size } from '../parts/axes.ts';
import { Frame } from '../parts/Frame.tsx';
import { ink } from '../parts/ink.ts';
import { shortened } from '../parts/textWidth.ts';

interface Props extends Size {
  /** The area's name. */
  name: string;
  /** The identifier of the measure that was drawn. */
  measure: string;
  chains: readonly Float32Array[];
}

/** Each chain's draws in order, thinned to about one for each pixel. */
export function TraceChart({ name, measure, chains, ...size }: Props): ReactElement {
  const box = plotBox(size);
  const { length } = chains[0];
  const label = shortened(t('charts.trace.axis', { measure: measureName(measure) }), ink.fontSize, box.right);
  const x = linearAxis([0, length], [box.left, box.right], { label });
  const span = paddedSpan(chains.flatMap((chain) => extent(chain) as number[]));
  const y = linearAxis(span, [box.bottom, box.top], { label: name });
  const shown = range(0, length, Math.ceil(length / size.width));
  return (
    <Frame
      {...size}
      box={box}
      x={x}
      y={y}
      title={t('charts.trace.title', { area: name })}
      description={t('charts.trace.description', { chains: chains.length })}
    >
      {chains.map((chain, k) => (
        <path
          key={k}
          d={
            line<number>(
              (draw) => x.scale(draw),
              (draw) => y.scale(chain[draw]),
            ).digits(1)(shown) ?? ''
          }
          fill="none"
          stroke={ink.chains[k % ink.chains.length]}
          strokeOpacity={0.7}
          strokeWidth={0.8}
        />
      ))}
    </Frame>
  );
}
