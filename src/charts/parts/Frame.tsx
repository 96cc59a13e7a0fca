import type { ReactElement, ReactNode } from 'react';
import type { Axis, Box, Size } from './axes.ts';
import { Canvas } from './Canvas.tsx';
import { ink } from './ink.ts';

interface LabelProps {
  x: number;
  y: number;
  anchor?: 'start' | 'middle' | 'end';
  colour?: string;
  bold?: boolean;
  children: string;
}

/** Words on a chart, centred on `y`, with a halo that keeps them legible over marks. */
export function Label({ x, y, anchor = 'start', colour = ink.quiet, bold, children }: LabelProps): ReactElement {
  return (
    <text
      x={x}
      y={y + 4}
      textAnchor={anchor}
      fill={colour}
      fontWeight={bold ? 600 : 400}
      stroke={ink.paper}
      strokeWidth={3}
      strokeLinejoin="round"
      paintOrder="stroke"
      pointerEvents="none"
    >
      {children}
    </text>
  );
}

interface FrameProps extends Size {
  /** For screen readers, like the description. */
  title: string;
  description?: string;
  box: Box;
  x: Axis;
  y?: Axis;
  children: ReactNode;
}

/** The canvas and axes that every chart shares. The vertical axis is named above it, so that no text is turned. */
export function Frame({ width, height, title, description, box, x, y, children }: FrameProps): ReactElement {
  return (
    <Canvas width={width} height={height} title={title} description={description}>
      {y?.label && <text y={13}>{y.label}</text>}
      {y?.ticks.map(({ value, text }) => (
        <g key={value} transform={`translate(0,${y.scale(value)})`}>
          <line x1={box.left} x2={box.right} stroke={ink.grid} />
          <text x={box.left - 6} y={4} textAnchor="end">
            {text}
          </text>
        </g>
      ))}
      <line x1={box.left} x2={box.right} y1={box.bottom} y2={box.bottom} stroke={ink.rule} />
      {x.ticks.map(({ value, text }) => (
        <g key={value} transform={`translate(${x.scale(value)},${box.bottom})`}>
          <line y2={4} stroke={ink.rule} />
          <text y={18} textAnchor="middle">
            {text}
          </text>
        </g>
      ))}
      {x.label && (
        <text x={box.right} y={box.bottom + 36} textAnchor="end">
          {x.label}
        </text>
      )}
      {children}
    </Canvas>
  );
}
