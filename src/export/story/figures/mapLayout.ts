import { greatest, range } from 'd3';
import type { Size } from '../../../charts/parts/axes.ts';
import { pathOf, studyShapes, type MapShapes, type Point } from '../../../charts/maps/mapShapes.ts';
import type { Study } from '../../../study/study.ts';

export type Mapped = Pick<Study, 'areas' | 'outlines' | 'groups'>;

export interface MapPaths extends Pick<MapShapes, 'titles'> {
  rings: Point[][][];
  paths: string[];
  outlines: string;
}

const latest = new WeakMap<Study['areas'], Size & MapPaths>();

/** The areas' paths in a box of this size. The last are kept, since a map that cycles is drawn again and again. */
export function mapPaths({ areas, outlines, groups }: Mapped, size: Size): MapPaths {
  const known = latest.get(areas);
  if (known?.width === size.width && known.height === size.height) return known;
  const shapes = studyShapes({ areas, outlines, groups }, size);
  const made = { ...size, ...shapes, paths: shapes.rings.map(pathOf), outlines: pathOf(shapes.outlines) };
  latest.set(areas, made);
  return made;
}

/** The grid in which this many roughly square maps are largest. */
export function mapGrid(count: number, { width, height }: Size): Size & { columns: number } {
  const grids = range(1, count + 1).map((columns) => ({
    columns,
    width: width / columns,
    height: height / Math.ceil(count / columns),
  }));
  return greatest(grids, (grid) => Math.min(grid.width, grid.height))!;
}
