import type { Geometry, MultiPolygon, Polygon, Position } from 'geojson';
import type { Area } from '../study/study.ts';

/** Degrees. `east` passes 180 where the areas cross the antimeridian. */
export interface Extent {
  west: number;
  south: number;
  east: number;
  north: number;
}

export function polygonsOf(geometry: Polygon | MultiPolygon | undefined): Position[][][] {
  if (!geometry) return [];
  return geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;
}

/** Every ring and line of a geometry. */
export function linesOf(geometry: Geometry): Position[][] {
  if (geometry.type === 'GeometryCollection') return geometry.geometries.flatMap(linesOf);
  if (geometry.type === 'LineString') return [geometry.coordinates];
  if (geometry.type === 'MultiPolygon') return geometry.coordinates.flat();
  return geometry.type === 'Polygon' || geometry.type === 'MultiLineString' ? geometry.coordinates : [];
}

/** The same meridian, written as the number that lies within 180° of `centre`. */
export function longitudeNear(longitude: number, centre: number): number {
  return Math.abs(longitude - centre) <= 180 ? longitude : longitude - 360 * Math.round((longitude - centre) / 360);
}

/** The meridian opposite the widest stretch of the globe that no ring enters. */
function middleMeridian(rings: readonly Position[][]): number {
  const entered = new Uint8Array(360);
  for (const ring of rings) {
    let [west, east, last] = [Infinity, -Infinity, ring[0]?.[0]];
    for (const point of ring) {
      last = longitudeNear(point[0], last);
      west = Math.min(west, last);
      east = Math.max(east, last);
    }
    for (let degree = Math.floor(west); degree <= Math.min(east, west + 360); degree++) {
      entered[((degree % 360) + 360) % 360] = 1;
    }
  }
  let [run, widest, middle] = [0, 0, 0];
  for (let degree = 0; degree < 720; degree++) {
    run = entered[degree % 360] ? 0 : run + 1;
    if (run > widest) [widest, middle] = [run, degree + 1 - run / 2 + 180];
  }
  return longitudeNear(middle, 0);
}

/** The narrowest box round the areas. */
export function extentOf(areas: readonly Pick<Area, 'geometry'>[]): Extent {
  const rings = areas.flatMap((area) => polygonsOf(area.geometry).flat());
  const middle = middleMeridian(rings);
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const ring of rings) {
    for (const point of ring) {
      const longitude = longitudeNear(point[0], middle);
      west = Math.min(west, longitude);
      east = Math.max(east, longitude);
      south = Math.min(south, point[1]);
      north = Math.max(north, point[1]);
    }
  }
  if (west > east) return { west: 0, south: 0, east: 0, north: 0 };
  const turn = west < -180 ? 360 : 0;
  return { west: west + turn, south, east: east + turn, north };
}
