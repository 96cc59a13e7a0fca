import type { ReactElement } from 'react';
import { ink } from '../parts/ink.ts';
import type { MapShapes } from './mapShapes.ts';

/** The name above each panel of a map. */
export function PanelTitles({ titles, size }: Pick<MapShapes, 'titles'> & { size: number }): ReactElement | null {
  if (titles.length === 0) return null;
  return (
    <g fontSize={size} fontWeight={600} textAnchor="middle" fill={ink.text} pointerEvents="none">
      {titles.map(({ name, at: [x, y] }) => (
        <text key={name} x={+x.toFixed(1)} y={+(y + 0.75 * size).toFixed(1)}>
          {name}
        </text>
      ))}
    </g>
  );
}
