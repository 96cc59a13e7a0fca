import { extent, polygonContains, quantile } from 'd3';
import type { Interval } from '../measures/ageResults.ts';
import type { Study } from '../study/study.ts';
import { differenceScale, type ClassScale } from './colours.ts';
import { pathOf, studyShapes, type MapShapes, type Point } from './mapShapes.ts';
import { formatRatio } from './ageFigures.ts';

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

/** Lays `count` maps out in even rows. The shapes are projected once, and shared by them all. */
export function smallMapsLayout(
  study: Pick<Study, 'areas' | 'groups'>,
  count: number,
  width: number,
  heading: number,
  tallest: number,
): SmallMapsLayout {
  const rows = Math.ceil(count / Math.max(1, Math.floor((width + GAP) / (LEAST_WIDTH + GAP))));
  const columns = Math.ceil(count / rows);
  const across = (width + GAP) / columns - GAP;
  const { rings: centred, titles: named } = studyShapes(study, {
    width: across,
    height: Math.min(tallest, 1.3 * across),
  });
  const spanOf = (points: Point[], axis: 0 | 1): number[] =>
    extent(points, (point) => point[axis]).map((end) => end ?? 0);
  const points = [...centred.flat(2), ...named.map(({ at }) => at)];
  const [[left], [top, bottom]] = [spanOf(points, 0), spanOf(points, 1)];
  const rings = centred.map((shape) => shape.map((ring) => ring.map(([x, y]): Point => [x - left, y - top])));
  const titles = named.map(({ name, at: [x, y] }) => ({ name, at: [x - left, y - top] as Point }));
  const boxes = rings.map((shape) => [...spanOf(shape.flat(), 0), ...spanOf(shape.flat(), 1)]);
  const cell = { width: across, height: bottom - top };
  const down = heading + cell.height + GAP;
  const origins = Array.from({ length: count }, (_, k): Point => [
    (k % columns) * (across + GAP),
    Math.floor(k / columns) * down + heading,
  ]);
  const at: SmallMapsLayout['at'] = ([pageX, pageY]) => {
    const panel = origins.findLastIndex(([x, y]) => pageX >= x && pageY >= y);
    if (panel < 0) return null;
    const [x, y] = [pageX - origins[panel][0], pageY - origins[panel][1]];
    const area = boxes.findIndex(
      ([west, east, north, south], k) =>
        x >= west &&
        x <= east &&
        y >= north &&
        y <= south &&
        rings[k].filter((ring) => polygonContains(ring, [x, y])).length % 2 === 1,
    );
    return area < 0 ? null : { panel, area };
  };
  return { width, height: rows * down, cell, origins, heading, rings, titles, paths: rings.map(pathOf), at };
}
