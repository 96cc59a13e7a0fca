import {
  linearAxis,
  logAxis,
  paddedSpan,
  plotBox,
  withoutOutliers,
  type Axis,
  type Box,
  type Size,
  type Span,
} from './axes.ts';
import type { Shape } from './DotShape.tsx';
import { KEY_HEIGHT } from './SeriesKey.tsx';

/** One area on a scatter chart. */
export interface Dot {
  id: string;
  x: number;
  y: number;
  /** Where a tail that leads to the dot starts, on the vertical axis. */
  from?: number;
  colour: string;
  shape?: Shape;
  /** Shown beside the dot when its area is pointed at or selected. */
  text: string;
}

export interface ScatterAxis {
  label: string;
  kind?: 'log' | 'signed';
  /** Makes room for every value, however far from the rest. */
  whole?: boolean;
}

/** The dots or bars of one colour. */
export interface Series {
  text: string;
  colour: string;
  shape?: Shape;
}

/** What a scatter chart shows, at any size. */
export interface Scatter {
  title: string;
  description: string;
  dots: Dot[];
  /** Where an area has a dot in each of several series. */
  key?: Series[];
  x: ScatterAxis;
  y: ScatterAxis;
  /** Horizontal lines. The axis makes room for a solid one, and for a dashed one that lies near the dots. */
  rules: { value: number; text: string; dashed?: boolean }[];
  /** A straight line through the dots. The vertical axis makes room for it. */
  trend?: { ends: { x: number; y: number }[]; text: string };
  /** Words in the top and bottom right corners. */
  corners?: { top: string; bottom: string; topColour: string; bottomColour: string };
}

export interface ScatterLayout {
  box: Box;
  x: Axis;
  y: Axis;
}

function axisFor({ label, kind, whole }: ScatterAxis, values: number[], fixed: number[], range: Span): Axis {
  const kept = whole ? [...fixed, ...values] : fixed;
  if (kind === 'log') {
    const usual = withoutOutliers(values.map(Math.log)).map(Math.exp);
    return logAxis([...usual, ...kept], range, label);
  }
  return linearAxis(paddedSpan([...withoutOutliers(values), ...kept]), range, { label, signed: kind === 'signed' });
}

function layOut(scatter: Scatter, size: Size): ScatterLayout {
  const box = plotBox(size, scatter.key && { top: 28 + KEY_HEIGHT });
  const { dots } = scatter;
  const across = dots.map((dot) => dot.x);
  const [low, high] = paddedSpan(withoutOutliers(dots.map((dot) => dot.y)), 0.5);
  const ruled = scatter.rules
    .filter(({ value, dashed }) => !dashed || (value > low && value < high))
    .map((rule) => rule.value);
  const tailed = dots.filter((dot) => dot.from !== undefined).map((dot) => dot.y);
  return {
    box,

    x: axisFor(scatter.x, across, [], [box.left, box.right]),
    y: axisFor(
      scatter.y,
      dots.map((dot) => dot.from ?? dot.y),
      [...ruled, ...tailed, ...(scatter.trend?.ends.map((end) => end.y) ?? [])],
      [box.bottom, box.top],
    ),
  };
}

/** A chart is drawn again at every hover, and its axes cost a pass over every dot. */
const latest = new WeakMap<Scatter, Size & ScatterLayout>();

/** Axes that hold the bulk of the dots. A dot beyond them is drawn at the edge. */
export function scatterLayout(scatter: Scatter, { width, height }: Size): ScatterLayout {
  const known = latest.get(scatter);
  if (known?.width === width && known.height === height) return known;
  const layout = { width, height, ...layOut(scatter, { width, height }) };
  latest.set(scatter, layout);
  return layout;
}

/** The dot that a key leads to: the next across or up, or the first or last. Undefined for any other key. */
export function nextDot(dots: readonly Dot[], from: Dot | undefined, key: string): Dot | undefined {
  const axis = key === 'ArrowUp' || key === 'ArrowDown' ? 'y' : 'x';
  const order = dots.toSorted((a, b) => a[axis] - b[axis]);
  if (key === 'Home' || key === 'End') return order.at(key === 'Home' ? 0 : -1);
  if (!key.startsWith('Arrow')) return undefined;
  if (key === 'ArrowLeft' || key === 'ArrowDown') order.reverse();
  // An area's other dots say the same as this one.
  return order.slice(from ? order.indexOf(from) + 1 : 0).find((dot) => dot.id !== from?.id) ?? from;
}

/** The end of a rule at which its label hides fewer dots. */
export function clearerEnd(dots: readonly Dot[], { box, x, y }: ScatterLayout, value: number): 'start' | 'end' {
  const level = dots.filter((dot) => Math.abs(y.scale(dot.y) - (y.scale(value) - 9)) < 12);
  const near = (edge: number): number => level.filter((dot) => Math.abs(x.scale(dot.x) - edge) < 90).length;
  return near(box.left) < near(box.right) ? 'start' : 'end';
}
