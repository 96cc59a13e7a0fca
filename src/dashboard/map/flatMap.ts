import { geoAzimuthalEqualArea, geoCentroid, greatest, max, pairs, polygonArea, polygonCentroid } from 'd3';
import type { Feature, Geometry, MultiLineString, MultiPolygon, Position } from 'geojson';
import { linesOf, polygonsOf } from '../../geography/extent.ts';
import type { Panels } from '../../geography/panels.ts';
import type { Area, Link } from '../../study/study.ts';

export type Point = [number, number];

/** Where an area's name goes, and the room it has there from side to side, in degrees. */
export interface Anchor {
  at: Point;
  room: number;
}

export interface FlatMap {
  /** Each has its area's position as its `id`. */
  features: Feature<MultiPolygon>[];
  /** For each area; null where it has no boundary. */
  anchors: (Anchor | null)[];
  /** The names of the panels, where there are any. */
  titles: { name: string; at: Point }[];
  /** West, south, east, north. */
  bounds: [number, number, number, number];
  /** From longitude and latitude to this map's coordinates. */
  place: (position: Position) => Point;
}

const DEGREES = 180 / Math.PI;

function partsOf({ geometry }: Area): Position[][][] {
  return polygonsOf(geometry).filter((rings) => rings[0]?.length);
}

/** The middle of the widest stretch of land on the parallel through the largest part's centre. */
function anchorOf(polygons: Point[][][]): Anchor | null {
  const rings = greatest(polygons, ([outer]) => Math.abs(polygonArea(outer)));
  if (!rings) return null;
  const y = polygonCentroid(rings[0])[1];
  const crossings = rings
    .flatMap((ring) => pairs(ring).filter(([a, b]) => a[1] > y !== b[1] > y))
    .map(([a, b]) => a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]))
    .sort((a, b) => a - b);
  const stretches = pairs(crossings).filter((_, i) => i % 2 === 0);
  const room = max(stretches, ([west, east]) => east - west);
  if (room === undefined) return { at: rings[0][0], room: 0 };
  const [west] = stretches.find(([from, to]) => to - from === room)!;
  return { at: [west + room / 2, y], room };
}

const flattened = new WeakMap<readonly Area[], FlatMap>();

/**
 * Redraws the areas in an equal-area projection about their own centre, as the coordinates that MapLibre's Mercator
 * turns into that picture. With no base map to line up with, the far north keeps its size and the antimeridian is gone.
 */
export function flatMap(areas: readonly Area[], titles: Panels['titles'] = []): FlatMap {
  const known = flattened.get(areas);
  if (known) return known;
  const coordinates = areas.flatMap((area) =>
    partsOf(area)
      .slice(0, 1)
      .map(([outer]) => outer[0]),
  );
  const [longitude, latitude] = geoCentroid({ type: 'MultiPoint', coordinates });
  const projection = geoAzimuthalEqualArea()
    .rotate([-longitude || 0, -latitude || 0])
    .scale(1)
    .translate([0, 0]);
  const bounds: FlatMap['bounds'] = [Infinity, Infinity, -Infinity, -Infinity];
  const place = (position: Position): Point => {
    const [right, down] = projection(position as Point)!;
    return [right * DEGREES, Math.atan(Math.sinh(-down)) * DEGREES];
  };
  const move = (position: Position): Point => {
    const [x, y] = place(position);
    bounds[0] = Math.min(bounds[0], x);
    bounds[1] = Math.min(bounds[1], y);
    bounds[2] = Math.max(bounds[2], x);
    bounds[3] = Math.max(bounds[3], y);
    return [x, y];
  };
  const shapes = areas.map((area) => partsOf(area).map((rings) => rings.map((ring) => ring.map(move))));
  const result: FlatMap = {
    features: shapes.map((shape, id) => ({
      type: 'Feature',
      id,
      properties: {},
      geometry: { type: 'MultiPolygon', coordinates: shape },
    })),
    anchors: shapes.map(anchorOf),
    titles: titles.map(({ name, at }) => ({ name, at: move(at) })),
    bounds: coordinates.length > 0 ? bounds : [-1, -1, 1, 1],
    place,
  };
  flattened.set(areas, result);
  return result;
}

/** Outlines as lines on a flat map. They do not widen its bounds. */
export function flatOutlines({ place }: FlatMap, outlines: readonly Geometry[]): MultiLineString {
  return { type: 'MultiLineString', coordinates: outlines.flatMap(linesOf).map((line) => line.map(place)) };
}

/** The links that were added to join islands, as lines between the areas' names. */
export function flatLinks({ anchors }: FlatMap, links: readonly Link[]): MultiLineString {
  const coordinates = links.flatMap(({ a, b, kind }) => {
    const [from, to] = [anchors[a], anchors[b]];
    return kind === 'added' && from && to ? [[from.at, to.at]] : [];
  });
  return { type: 'MultiLineString', coordinates };
}
