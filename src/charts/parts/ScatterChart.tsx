import { memo, type ReactElement } from 'react';
import { beyond, type Axis, type Size } from './axes.ts';
import { DotShape } from './DotShape.tsx';
import { Frame, Label } from './Frame.tsx';
import { ink } from './ink.ts';
import { clearerEnd, scatterLayout, type Dot, type Scatter, type ScatterLayout } from './scatter.ts';
import { SeriesKey } from './SeriesKey.tsx';

interface PlotProps extends Size {
  scatter: Scatter;
  onHover?: (id: string | null) => void;
  onSelect?: (id: string) => void;
}

/** A triangle at the edge, pointing to a value that lies beyond it. */
function Pointer({ x, y, angle }: { x: number; y: number; angle: number }): ReactElement {
  return <path d="M5,0l-9,-5v10z" transform={`translate(${x},${y}) rotate(${angle})`} />;
}

function Mark({ dot, x, y, radius }: { dot: Dot; x: Axis; y: Axis; radius: number }): ReactElement {
  const [cx, cy] = [x.scale(dot.x), y.scale(dot.y)];
  const [right, up] = [beyond(x, dot.x), beyond(y, dot.y)];
  const { from } = dot;
  return (
    <>
      {from !== undefined && (
        <g fill={ink.raw} strokeOpacity={radius < 3 ? 0.25 : 1}>
          <line x1={cx} x2={cx} y1={y.scale(from)} y2={cy} stroke={ink.raw} strokeWidth={0.7} />
          {beyond(y, from) === 0 ? (
            <circle cx={cx} cy={y.scale(from)} r={0.75 * radius} fill={ink.paper} stroke={ink.raw} />
          ) : (
            <Pointer x={cx} y={y.scale(from)} angle={-90 * beyond(y, from)} />
          )}
        </g>
      )}
      {right === 0 && up === 0 ? (
        <DotShape shape={dot.shape} x={cx} y={cy} radius={radius} />
      ) : (
        <Pointer x={cx} y={cy} angle={(Math.atan2(-up, right) * 180) / Math.PI} />
      )}
    </>
  );
}

/** Its label stands in the top corner that the line leaves clear. */
function Trend({
  trend,
  layout: { box, x, y },
}: {
  trend: NonNullable<Scatter['trend']>;
  layout: ScatterLayout;
}): ReactElement {
  const [from, to] = trend.ends;
  const left = to.y > from.y;
  const edge = left ? box.left + 6 : box.right;
  return (
    <>
      <line
        x1={x.scale(from.x)}
        y1={y.scale(from.y)}
        x2={x.scale(to.x)}
        y2={y.scale(to.y)}
        stroke={ink.smoothed}
        strokeWidth={2}
      />
      <Label x={edge} y={box.top + 8} anchor={left ? 'start' : 'end'} colour={ink.smoothed} bold>
        {trend.text}
      </Label>
    </>
  );
}

/** Kept apart from the highlights, so that pointing at one area does not redraw thousands. */
const Marks = memo(function Marks({ scatter, onHover, onSelect, ...size }: PlotProps): ReactElement {
  const { x, y } = scatterLayout(scatter, size);
  const crowded = scatter.dots.length > 400;
  return (
    <g
      fillOpacity={crowded ? 0.45 : 0.85}
      cursor={onSelect && 'pointer'}
      onPointerLeave={onHover && (() => onHover(null))}
    >
      {scatter.dots.map((dot, k) => (
        <g
          key={k}
          fill={dot.colour}
          data-area-id={dot.id}
          onPointerEnter={onHover && (() => onHover(dot.id))}
          onClick={onSelect && (() => onSelect(dot.id))}
        >
          <Mark dot={dot} x={x} y={y} radius={crowded ? 2 : 3.4} />
        </g>
      ))}
    </g>
  );
});

/** A dot for each area. `marked` areas are ringed, and the first of them that has a dot is named. */
export function ScatterChart({
  marked = [],
  ...plot
}: PlotProps & { marked?: readonly (string | null)[] }): ReactElement {
  const { scatter, width, height } = plot;
  const { box, x, y } = scatterLayout(scatter, plot);
  const { corners } = scatter;
  const rules = scatter.rules
    .filter(({ value }) => beyond(y, value) === 0)
    .map((rule) => ({ ...rule, end: clearerEnd(scatter.dots, { box, x, y }, rule.value) }));
  const ringed = marked.flatMap((id) => scatter.dots.filter((dot) => dot.id === id));
  const named = ringed.at(0);
  const half = named ? Math.min(width / 2, 3.3 * named.text.length) : 0;
  return (
    <Frame width={width} height={height} box={box} x={x} y={y} title={scatter.title} description={scatter.description}>
      {scatter.key && <SeriesKey series={scatter.key} />}
      {rules.map(({ value, dashed }, k) => (
        <line
          key={k}
          x1={box.left}
          x2={box.right}
          y1={y.scale(value)}
          y2={y.scale(value)}
          stroke={ink.quiet}
          strokeDasharray={dashed ? '4 3' : undefined}
        />
      ))}
      {scatter.trend && <Trend trend={scatter.trend} layout={{ box, x, y }} />}
      <Marks {...plot} />
      {rules.map(({ value, text, end }, k) => (
        <Label key={k} x={end === 'end' ? box.right : box.left} y={y.scale(value) - 9} anchor={end}>
          {text}
        </Label>
      ))}
      {corners && (
        <>
          <Label x={box.right} y={box.top + 8} anchor="end" colour={corners.topColour} bold>
            {corners.top}
          </Label>
          <Label x={box.right} y={box.bottom - 11} anchor="end" colour={corners.bottomColour} bold>
            {corners.bottom}
          </Label>
        </>
      )}
      {ringed.map((dot, k) => (
        <circle
          key={k}
          cx={x.scale(dot.x)}
          cy={y.scale(dot.y)}
          r={6.5}
          fill="none"
          stroke={ink.text}
          strokeWidth={2}
          pointerEvents="none"
        />
      ))}
      {named && (
        <Label
          x={Math.max(half, Math.min(width - half, x.scale(named.x)))}
          y={y.scale(named.y) + (y.scale(named.y) < box.top + 20 ? 18 : -18)}
          anchor="middle"
          colour={ink.text}
          bold
        >
          {named.text}
        </Label>
      )}
    </Frame>
  );
}
