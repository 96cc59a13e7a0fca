import type { ReactElement } from 'react';
import { ink } from './ink.ts';

/** They tell dots apart for those who cannot tell their colours. A triangle is kept for a value beyond the axis. */
export const SHAPES = ['disc', 'square', 'diamond', 'cross'] as const;
export type Shape = (typeof SHAPES)[number];

interface Props {
  shape?: Shape;
  x: number;
  y: number;
  radius: number;
}

/** One dot, in its parent's fill. An unseen edge makes it easier to point at. */
export function DotShape({ shape = 'disc', x, y, radius }: Props): ReactElement {
  const edge = { stroke: ink.paper, strokeOpacity: 0, strokeWidth: 2 * radius };
  if (shape === 'disc') return <circle cx={x} cy={y} r={radius} {...edge} />;
  const outline = {
    square: 'M-1,-1h2v2h-2z',
    diamond: 'M0,-1.5L1.5,0L0,1.5L-1.5,0z',
    cross: 'M-0.4,-1.4h0.8v1h1v0.8h-1v1h-0.8v-1h-1v-0.8h1z',
  }[shape];
  return <path d={outline} transform={`translate(${x},${y}) scale(${radius})`} {...edge} strokeWidth={2} />;
}
