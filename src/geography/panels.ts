import { geoAzimuthalEqualArea, max, sum } from 'd3';
import type { Geometry, Position } from 'geojson';
import type { Area, Group, Study } from '../study/study.ts';
import { extentOf, linesOf, longitudeNear, polygonsOf, type Extent } from './extent.ts';

export type Mapped = Pick<Study, 'areas' | 'outlines' | 'groups'>;

/** What a map draws. Where there are `titles`, the coordinates are those of a picture and not of the globe. */
export interface Panels extends Pick<Study, 'areas' | 'outlines'> {
  titles: readonly { name: string; at: Position }[];
}

const MOST_PANELS = 12;
/** Groups whose boxes fill less of the whole map's box than this are scattered. */
const LEAST_FILL = 0.3;
/** In degrees at the equator, where no projection bends a panel. */
const SIDE = 1;
const GAP = 0.12 * SIDE;

function sides({ west, south, east, north }: Extent): [number, number] {
  return [(east - west) * Math.cos(((south + north) * Math.PI) / 360), north - south];
}

const extentsOf = (areas: readonly Area[], groups: readonly Group[]): Extent[] =>
  groups.map((group) => extentOf(group.areas.map((area) => areas[area])));

/** Whether the gap between two boxes is wider than the smaller of them. */
function areDistant(p: Extent, q: Extent): boolean {
  const shrink = Math.cos(((p.south + p.north + q.south + q.north) * Math.PI) / 720);
  const gap = Math.max(shrink * (p.west - q.east), shrink * (q.west - p.east), p.south - q.north, q.south - p.north);
  return gap > Math.min(...sides(p), ...sides(q));
}

/** Whether one true map of these groups would be mostly empty. */
export function lieApart(areas: readonly Area[], groups: readonly Group[]): boolean {
  if (groups.length < 2 || groups.length > MOST_PANELS || areas.some(({ geometry }) => !geometry)) return false;
  const extents = extentsOf(areas, groups);
  const [whole, ...parts] = [extentOf(areas), ...extents].map(sides);
  const fill = sum(parts, ([width, height]) => width * height) / (whole[0] * whole[1]);
  return fill < LEAST_FILL || extents.every((one, k) => extents.slice(0, k).every((other) => areDistant(one, other)));
}

/** The stretches of the lines that lie within a box. */
function within(lines: readonly Position[][], { west, south, east, north }: Extent): Position[][] {
  return lines.flatMap((line) => {
    const stretches: Position[][] = [[]];
    for (const point of line) {
      const longitude = longitudeNear(point[0], (west + east) / 2);
      if (longitude >= west && longitude <= east && point[1] >= south && point[1] <= north)
        stretches.at(-1)!.push(point);
      else if (stretches.at(-1)!.length > 0) stretches.push([]);
    }
    return stretches.filter((stretch) => stretch.length > 1);
  });
}

function sideBySide(areas: readonly Area[], groups: readonly Group[], outlines: readonly Geometry[]): Panels {
  const columns = groups.length <= 3 ? groups.length : Math.ceil(Math.sqrt(groups.length));
  const extents = extentsOf(areas, groups);
  const sizes = extents.map(sides).map((size) => size.map((side) => (SIDE * side) / Math.max(...size)));
  const [width, height] = [0, 1].map((axis) => max(sizes, (size) => size[axis])!);
  const moved = [...areas];
  const lines: Position[][] = [];
  const titles = groups.map(({ name, areas: members }, k) => {
    const { west, south, east, north } = extents[k];
    const [left, top] = [(k % columns) * (width + GAP), Math.floor(k / columns) * (height + 1.5 * GAP)];
    const coordinates = members.flatMap((area) => polygonsOf(areas[area].geometry).flatMap(([outer]) => outer));
    const projection = geoAzimuthalEqualArea()
      .rotate([-(west + east) / 2, -(south + north) / 2])
      .fitSize([width, height], { type: 'MultiPoint', coordinates });
    const move = (line: Position[]): Position[] =>
      line.map(([longitude, latitude]) => {
        const [x, y] = projection([longitude, latitude])!;
        return [left + x, -(top + y)];
      });
    for (const area of members) {
      const polygons = polygonsOf(areas[area].geometry).map((rings) => rings.map(move));
      moved[area] = { ...areas[area], geometry: { type: 'MultiPolygon', coordinates: polygons } };
    }
    for (const line of within(outlines.flatMap(linesOf), extents[k])) lines.push(move(line));
    return { name, at: [left + width / 2, 0.7 * GAP - top] };
  });
  return { areas: moved, outlines: [{ type: 'MultiLineString', coordinates: lines }], titles };
}

const NO_TITLES: Panels['titles'] = [];
const known = new WeakMap<readonly Area[], Omit<Mapped, 'areas'> & { panels?: Panels }>();

/** The map as it is or, where its groups lie far apart, with each in a panel of its own and as large as the others. */
export function inPanels({ areas, outlines, groups }: Mapped): Panels {
  if (!groups) return { areas, outlines, titles: NO_TITLES };
  let held = known.get(areas);
  if (held?.groups !== groups || held.outlines !== outlines) {
    const panels = lieApart(areas, groups) ? sideBySide(areas, groups, outlines ?? []) : undefined;
    known.set(areas, (held = { groups, outlines, panels }));
  }
  return held.panels ?? { areas, outlines, titles: NO_TITLES };
}
