import type { ReactElement } from 'react';
import { t } from '../../messages/catalogue.ts';
import type { ClassScale } from '../parts/colours.ts';
import { ink } from '../parts/ink.ts';
import { hatching, pathOf, type Point } from './mapShapes.ts';
import { shortened, textWidth } from '../parts/textWidth.ts';

export interface Key {
  title: string;
  scale: ClassScale;
  /** What hatching means, if not that there is no estimate. */
  hatching?: string;
}

export const KEY_HEIGHT = 58;
const SWATCH: Point[] = [
  [0, 22],
  [22, 22],
  [22, 34],
  [0, 34],
  [0, 22],
];

/** A map's legend, drawn from its top left corner. */
export function MapKey({ legend, hatched, width }: { legend: Key; hatched: boolean; width: number }): ReactElement {
  const { title, scale, hatching: meaning = t('dashboard.map.noEstimate') } = legend;
  const beside = hatched ? 46 + textWidth(meaning, ink.fontSize) : 0;
  const step = Math.min(52, (width - beside) / scale.colours.length);
  return (
    <g>
      <text y={14} fill={ink.text} fontWeight={600}>
        {shortened(title, ink.fontSize, width)}
      </text>
      {scale.colours.map((colour, k) => (
        <rect key={k} x={k * step} y={22} width={step - 1} height={12} fill={colour} />
      ))}
      {scale.labels.map((label, k) => (
        <text key={k} x={(k + 1) * step} y={50} textAnchor="middle">
          {label}
        </text>
      ))}
      {hatched && (
        <g transform={`translate(${scale.colours.length * step + 16},0)`}>
          <path d={pathOf([SWATCH, ...hatching([SWATCH])])} fill="none" stroke={ink.raw} strokeWidth={0.7} />
          <text x={28} y={33}>
            {meaning}
          </text>
        </g>
      )}
    </g>
  );
}
