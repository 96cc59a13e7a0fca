import type { Position } from 'geojson';
import { excerpt, refuse } from '../../messages/refusal.ts';
import { DEEPEST_NESTING, type Layer, type RawFeature } from './layer.ts';

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Some exports quote their numbers. */
const coordinate = (value: unknown): number =>
  typeof value === 'number' ? value : typeof value === 'string' && value.trim() ? Number(value) : NaN;

function readFeature(file: string, item: unknown, number: number): RawFeature {
  const source = isObject(item) ? item : {};
  const given = isObject(source.properties) ? Object.entries(source.properties) : [];
  // A list or an object can neither identify nor name an area, and may be nested without end.
  const properties = Object.fromEntries(given.filter(([, value]) => value === null || typeof value !== 'object'));
  if (typeof source.id === 'string' || typeof source.id === 'number') {
    properties[Object.hasOwn(properties, 'id') ? 'feature.id' : 'id'] = source.id;
  }
  const feature: RawFeature = { polygons: [], lines: [], properties };
  const list = (value: unknown): unknown[] =>
    Array.isArray(value) ? value : refuse('boundaries.brokenShape', { number }, { file });
  const path = (points: unknown): Position[] =>
    list(points).map((point) => [coordinate(list(point)[0]), coordinate(list(point)[1])]);
  const add = (geometry: unknown, depth: number): void => {
    if (!isObject(geometry)) return;
    if (depth > DEEPEST_NESTING) refuse('boundaries.tooDeep', { most: DEEPEST_NESTING }, { file });
    const { type, coordinates } = geometry;
    if (type === 'GeometryCollection') for (const part of list(geometry.geometries)) add(part, depth + 1);
    if (type === 'Polygon') feature.polygons.push(list(coordinates).map(path));
    if (type === 'MultiPolygon') for (const rings of list(coordinates)) feature.polygons.push(list(rings).map(path));
    if (type === 'LineString') feature.lines.push(path(coordinates));
    if (type === 'MultiLineString') for (const line of list(coordinates)) feature.lines.push(path(line));
  };
  add(source.geometry, 0);
  return feature;
}

/** The `crs` member of the GeoJSON of 2008, which many programs still write. */
function declaredIn({ crs }: Record<string, unknown>): string[] {
  const named = isObject(crs) && isObject(crs.properties) ? (crs.properties.name ?? crs.properties.code) : crs;
  return typeof named === 'string' || typeof named === 'number' ? [String(named)] : [];
}

/** The layers of GeoJSON or TopoJSON. A feature's own `id` joins its properties. */
export async function readJsonLayers(file: string, name: string, text: string): Promise<Layer[]> {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    refuse('boundaries.notJson', { reason: excerpt((error as Error).message) }, { file });
  }
  if (!isObject(json)) return refuse('boundaries.unknownFormat', {}, { file });
  const declared = declaredIn(json);
  const layer = (name: string, features: unknown[]): Layer => ({
    name,
    declared,
    features: features.map((item, position) => readFeature(file, item, position + 1)),
  });
  if (json.type === 'FeatureCollection' && Array.isArray(json.features)) return [layer(name, json.features)];
  if (json.type === 'Feature') return [layer(name, [json])];
  if (json.type !== 'Topology' || !isObject(json.objects)) return refuse('boundaries.unknownFormat', {}, { file });
  const { feature } = await import('topojson-client');
  const topology = json as unknown as Parameters<typeof feature>[0];
  return Object.entries(topology.objects).map(([key, object]) => {
    const found = feature(topology, object);
    return layer(key, 'features' in found ? found.features : [found]);
  });
}
