import { range } from 'd3';
import type { ReactElement, ReactNode } from 'react';
import type { PickedArea } from './ageFigures.ts';
import type { AgeLines, AgeLinesLayout } from './ageLines.ts';
import { Frame, Label } from '../parts/Frame.tsx';
import { ink } from '../parts/ink.ts';
import { shortened } from '../parts/textWidth.ts';

interface Props {
  lines: AgeLines;
  layout: AgeLinesLayout;
}

/** The lines are dealt into this many paths: enough to darken where they crowd, and few enough to draw quickly. */
const LAYERS = 24;

export function AgeLinesChart({ lines, layout, children }: Props & { children?: ReactNode }): ReactElement {
  const { title, caption, values, reference } = lines;
  const { width, height, box, x, y, path } = layout;
  const areas = values[0].length;
  const layer = (first: number): string =>
    range(first, areas, LAYERS)
      .map((area) => path(values.map((band) => band[area])))
      .join('');
  return (
    <Frame width={width} height={height} box={box} x={x} y={y} title={title} description={caption}>
      <g
        fill="none"
        stroke={ink.raw}
        strokeOpacity={areas > 300 ? 0.09 : 0.25}
        strokeWidth={0.8}
        strokeLinejoin="bevel"
      >
        {range(Math.min(LAYERS, areas)).map((first) => (
          <path key={first} d={layer(first)} />
        ))}
      </g>
      <path d={path(reference)} fill="none" stroke={ink.text} strokeWidth={1.3} strokeDasharray="4 3" />
      {children}
    </Frame>
  );
}

/** Some areas' lines in colour, named in the top left corner. */
export function AgeLinesMarks({ lines, layout, picks }: Props & { picks: readonly PickedArea[] }): ReactElement {
  const { box, path, place } = layout;
  return (
    <g>
      {picks.map(({ area, colour }) => {
        const own = lines.values.map((band) => band[area]);
        return (
          <g key={area} fill={colour}>
            <path d={path(own)} fill="none" stroke={colour} strokeWidth={2} strokeLinejoin="round" />
            {own.map(place).map(([x, y], band) => Number.isFinite(y) && <circle key={band} cx={x} cy={y} r={2} />)}
          </g>
        );
      })}
      {picks.map(({ area, name, colour }, row) => (
        <Label key={area} x={box.left + 8} y={box.top + 8 + 16 * row} colour={colour} bold>
          {shortened(name, ink.fontSize, (box.right - box.left) / 2)}
        </Label>
      ))}
    </g>
  );
}
