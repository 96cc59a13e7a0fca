import type { ReactElement } from 'react';
import type { Size } from '../../../charts/parts/axes.ts';
import { ink } from '../../../charts/parts/ink.ts';
import { shortened, textWidth } from '../../../charts/parts/textWidth.ts';
import { formatChance } from '../../../messages/numbers.ts';
import type { RankedArea } from '../wording.ts';
import { canvasSize, LETTER, SlideCanvas } from './SlideCanvas.tsx';

interface Props extends Size {
  heading: string;
  areas: readonly RankedArea[];
  /** How many of the areas make the list. The rest are drawn in grey. */
  worst: number;
}

const TOP = 48;

/** A bar for each area's chance, on a track that runs to certainty. */
export function ChancesFigure({ heading, areas, worst, ...size }: Props): ReactElement {
  const { width, height } = canvasSize(size);
  const row = Math.min(64, (height - TOP) / areas.length);
  const longest = Math.max(...areas.map(({ name }) => textWidth(name, LETTER)));
  const left = Math.min(width * 0.55, Math.max(160, longest + 20));
  const track = width - left - 76;
  return (
    <SlideCanvas {...size} label={heading}>
      <text x={width - 2} y={LETTER} textAnchor="end" fill={ink.quiet}>
        {heading}
      </text>
      {areas.map(({ name, position, smoothed: { pWorst } }, place) => (
        <g key={position} data-area={position} transform={`translate(0,${TOP + (place + 0.5) * row})`}>
          <text x={left - 14} y={8} textAnchor="end" fontWeight={place < worst ? 600 : 400}>
            {shortened(name, LETTER, left - 16)}
          </text>
          <rect x={left} y={-row * 0.3} width={track} height={row * 0.6} fill={ink.grid} />
          <rect
            x={left}
            y={-row * 0.3}
            width={track * pWorst}
            height={row * 0.6}
            fill={place < worst ? ink.worse : ink.raw}
          />
          <text x={width - 2} y={8} textAnchor="end" fontWeight={600}>
            {formatChance(pWorst)}
          </text>
        </g>
      ))}
    </SlideCanvas>
  );
}
