import { extent, polygonContains, quantile } from 'd3';
import type { Interval } from '../../measures/results/ageResults.ts';
import type { Study } from '../../study/study.ts';
import type { Size } from '../parts/axes.ts';
import { differenceScale, type ClassScale } from '../parts/colours.ts';
import { pathOf, studyShapes, type MapShapes, type Point } from './mapShapes.ts';
import { formatRatio } from '../ages/ageFigures.ts';

/** One of several maps of the same areas. */
export interface Panel {
  title?: string;
  note?: string;
  /** For each area, or NaN. */
  ratio: Interval<Float64Array>;
}

export interface SmallMapsLayout {
  width: number;
  /** Without the legend. */
  height: number;
  cell: { width: number; height: number };
  /** The top left corner of each map, below its heading. */
  origins: Point[];
  heading: number;
  /** What the rings and paths are scaled by when drawn. */
  zoom: number;
  rings: Point[][][];
  paths: string[];
  titles: MapShapes['titles'];
  /** The map and the area under a point. */
  at: (point: Point) => { panel: number; area: number } | null;
}

const LADDERS = [
  [1.01, 1.02, 1.05],
  [1.02, 1.05, 1.1],
  [1.05, 1.1, 1.2],
  [1.05, 1.15, 1.3],
  [1.1, 1.25, 1.5],
  [1.2, 1.5, 2],
  [1.25, 2, 3],
];

/** One set of classes for all these ratios, even about 1 on the log scale, so that half is as far from it as double. */
export function ratioScale(maps: readonly Float64Array[]): ClassScale {
  const reach = quantile(
    maps.flatMap((ratios) => Array.from(ratios, (ratio) => Math.max(ratio, 1 / ratio))),
    0.95,
  );
  const steps = LADDERS.findLast((ladder) => ladder[2] <= (reach ?? 1)) ?? LADDERS[0];
  const breaks = [...steps.map((step) => 1 / step).reverse(), ...steps];
  return { breaks, labels: breaks.map(formatRatio), colours: differenceScale([], true).colours };
}

const GAP = 14;
const LEAST_WIDTH = 150;

type Mapped = Pick<Study, 'areas' | 'groups'>;

/** The map at one size, from its top left corner, with each area's bounding box. */
interface Shapes extends Pick<MapShapes, 'rings' | 'titles'>, Size {
  paths: string[];
  boxes: number[][];
}

/** Projecting thousands of areas is slow, so it is done once for each study, and every small map scales the result. */
const projected = new WeakMap<Mapped, Shapes>();
const SIDE = 400;

const spanOf = (points: Point[], axis: 0 | 1): number[] =>
  extent(points, (point) => point[axis]).map((end) => end ?? 0);

function shapesOf(study: Mapped): Shapes {
  const known = projected.get(study);
  if (known) return known;
  const centred = studyShapes(study, { width: SIDE, height: SIDE });
  const points = [...centred.rings.flat(2), ...centred.titles.map(({ at }) => at)];
  const [[left, right], [top, bottom]] = [spanOf(points, 0), spanOf(points, 1)];
  const moved = ([x, y]: Point): Point => [x - left, y - top];
  const rings = centred.rings.map((shape) => shape.map((ring) => ring.map(moved)));
  const shapes = {
    width: right - left,
    height: bottom - top,
    rings,
    titles: centred.titles.map(({ name, at }) => ({ name, at: moved(at) })),
    paths: rings.map(pathOf),
    boxes: rings.map((shape) => [...spanOf(shape.flat(), 0), ...spanOf(shape.flat(), 1)]),
  };
  projected.set(study, shapes);
  return shapes;
}

/** Lays `count` maps out in even rows, each under a heading of this height. */
export function smallMapsLayout(
  study: Mapped,
  count: number,
  width: number,
  heading: number,
  tallest: number,
): SmallMapsLayout {
  const { rings, paths, boxes, titles, ...size } = shapesOf(study);
  const rows = Math.ceil(count / Math.max(1, Math.floor((width + GAP) / (LEAST_WIDTH + GAP))));
  const columns = Math.ceil(count / rows);
  const across = (width + GAP) / columns - GAP;
  const zoom = Math.min(across / (size.width || 1), Math.min(tallest, 1.3 * across) / (size.height || 1));
  const cell = { width: across, height: zoom * size.height };
  const down = heading + cell.height + GAP;
  const origins = Array.from({ length: count }, (_, k): Point => [
    (k % columns) * (across + GAP),
    Math.floor(k / columns) * down + heading,
  ]);
  const at: SmallMapsLayout['at'] = ([pageX, pageY]) => {
    const panel = origins.findLastIndex(([x, y]) => pageX >= x && pageY >= y);
    if (panel < 0) return null;
    const [x, y] = [(pageX - origins[panel][0]) / zoom, (pageY - origins[panel][1]) / zoom];
    const inside = (area: number): boolean =>
      rings[area].filter((ring) => polygonContains(ring, [x, y])).length % 2 === 1;
    const area = boxes.findIndex(
      ([west, east, north, south], k) => x >= west && x <= east && y >= north && y <= south && inside(k),
    );
    return area < 0 ? null : { panel, area };
  };
  const zoomed = titles.map(({ name, at: [x, y] }) => ({ name, at: [zoom * x, zoom * y] as Point }));
  return { width, height: rows * down, cell, origins, heading, zoom, rings, paths, titles: zoomed, at };
}
