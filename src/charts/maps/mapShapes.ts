import { geoAzimuthalEqualArea, geoCentroid, pairs } from 'd3';
import type { Geometry, Position } from 'geojson';
import { linesOf, polygonsOf } from '../../geography/extent.ts';
import { inPanels, type Mapped, type Panels } from '../../geography/panels.ts';
import type { Area } from '../../study/study.ts';
import type { Size } from '../parts/axes.ts';

export type Point = [number, number];

export interface MapShapes {
  /** For each area, its rings in pixels. */
  rings: Point[][][];
  outlines: Point[][];
  /** The names of the panels, each with the middle of its top edge. */
  titles: { name: string; at: Point }[];
}

/** Points closer together than this, in pixels, add to the file and not to the picture. */
const GRAIN = 0.15;

/** The areas in an equal-area projection about their own centre, as on screen, and centred in a box of this size. */
export function mapShapes(
  areas: readonly Area[],
  size: Size,
  outlines: readonly Geometry[] = [],
  titles: Panels['titles'] = [],
): MapShapes {
  const shapes = areas.map(({ geometry }) => polygonsOf(geometry).flat());
  const coordinates = shapes.flatMap((rings) => rings[0]?.slice(0, 1) ?? []);
  const [longitude, latitude] = geoCentroid({ type: 'MultiPoint', coordinates });
  const projection = geoAzimuthalEqualArea().rotate([-longitude || 0, -latitude || 0]);
  const project = (line: Position[]): Point[] => line.map((position) => projection(position as Point)!);
  const flat = shapes.map((rings) => rings.map(project));
  const titled = project(titles.map(({ at }) => at));

  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of [...flat.flat(2), ...titled]) {
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
  }
  const scale = Math.min((size.width - 4) / (right - left), (size.height - 4) / (bottom - top));
  const fit = (line: Point[]): Point[] =>
    line.map(([x, y]) => [
      size.width / 2 + (x - (left + right) / 2) * scale,
      size.height / 2 + (y - (top + bottom) / 2) * scale,
    ]);
  const inside = ([x, y]: Point): boolean => x >= 0 && x <= size.width && y >= 0 && y <= size.height;
  const stretches: Point[][] = [];
  for (const line of outlines.flatMap(linesOf)) {
    for (const [from, to] of pairs(fit(project(line)))) {
      if (!inside(from) || !inside(to)) continue;
      if (stretches.at(-1)?.at(-1) === from) stretches.at(-1)!.push(to);
      else stretches.push([from, to]);
    }
  }
  return {
    rings: flat.map((rings) => rings.map(fit)),
    outlines: stretches,
    titles: fit(titled).map((at, k) => ({ name: titles[k].name, at })),
  };
}

/** A study's map, with distant groups side by side. */
export function studyShapes(study: Mapped, size: Size): MapShapes {
  const { areas, outlines, titles } = inPanels(study);
  return mapShapes(areas, size, outlines, titles);
}

/** SVG path data for lines, or for rings, whose last point is their first. */
export function pathOf(lines: readonly Point[][]): string {
  const path = (line: Point[]): string => {
    let last: Point = [Infinity, Infinity];
    const kept = line.filter((point, k) => {
      if (k < line.length - 1 && Math.hypot(point[0] - last[0], point[1] - last[1]) < GRAIN) return false;
      last = point;
      return true;
    });
    return `M${kept.map(([x, y]) => `${+x.toFixed(2)},${+y.toFixed(2)}`).join('L')}`;
  };
  return lines
    .filter((line) => line.length > 0)
    .map(path)
    .join('');
}

/** The stretches of the line x + y = `sum` that lie inside the rings, from left to right. */
function diagonal(rings: readonly Point[][], sum: number): Point[][] {
  const side = ([x, y]: Point): number => x + y - sum;
  const crossings = rings
    .flatMap((ring) => pairs(ring).filter(([a, b]) => side(a) > 0 !== side(b) > 0))
    .map(([a, b]) => a[0] + ((b[0] - a[0]) * side(a)) / (side(a) - side(b)))
    .sort((a, b) => a - b);
  return pairs(crossings.map((x): Point => [x, sum - x])).filter((_, k) => k % 2 === 0);
}

/** Hatching as plain lines, which every program that opens an SVG draws alike, as it does not a pattern. */
export function hatching(rings: readonly Point[][], gap = 6): Point[][] {
  const sums = rings.flat().map(([x, y]) => x + y);
  const [least, most] = [sums.reduce((a, b) => Math.min(a, b), Infinity), sums.reduce((a, b) => Math.max(a, b), 0)];
  const lines: Point[][] = [];
  for (let sum = Math.ceil(least / gap) * gap; sum < most; sum += gap) lines.push(...diagonal(rings, sum));
  return lines;
}

/** The middle of the widest stretch of land across the middle of an area, and that stretch's width. */
export function labelPlace(rings: readonly Point[][]): { at: Point; room: number } | null {
  let best: { at: Point; room: number } | null = null;
  for (const ring of rings) {
    const heights = ring.map((point) => point[1]);
    const y = (heights.reduce((a, b) => Math.min(a, b), Infinity) + heights.reduce((a, b) => Math.max(a, b), 0)) / 2;
    const crossings = rings
      .flatMap((each) => pairs(each).filter(([a, b]) => a[1] > y !== b[1] > y))
      .map(([a, b]) => a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]))
      .sort((a, b) => a - b);
    for (const [from, to] of pairs(crossings).filter((_, k) => k % 2 === 0)) {
      if (!best || to - from > best.room) best = { at: [(from + to) / 2, y], room: to - from };
    }
  }
  return best;
}

/** The height at which a map of this width, with its legend, leaves little blank. */
export function mapHeight(areas: readonly Area[], width: number, groups?: Mapped['groups']): number {
  const tallest = 1.1 * width;
  const { rings, titles } = studyShapes({ areas, groups }, { width, height: tallest });
  const top = [...rings.flat(2), ...titles.map(({ at }) => at)].reduce(
    (least, [, y]) => Math.min(least, y),
    tallest / 2,
  );
  return Math.ceil(Math.max(width / 4, tallest - 2 * top) + 70);
}
