import type { Position } from 'geojson';
import { refuse } from '../../messages/refusal.ts';
import { DEEPEST_NESTING, type Layer, type RawFeature } from './layer.ts';
import { openDatabase, type Cell, type Row } from './sqlite.ts';

const ENVELOPE_BYTES = [0, 32, 48, 48, 64];
const [POINT, LINE, POLYGON, COMPOUND_CURVE, CURVE_POLYGON] = [1, 2, 3, 9, 10];
const COLLECTIONS = [4, 5, 6, 7, 11, 12];

/** Adds a geometry, in well-known binary after the GeoPackage's own header, to a feature. */
function addGeometry(file: string, blob: Uint8Array, feature: RawFeature): void {
  const view = new DataView(blob.buffer, blob.byteOffset, blob.length);
  let at = 8 + ENVELOPE_BYTES[(blob[3] >> 1) & 7];
  if (Number.isNaN(at)) throw new RangeError('Unknown envelope');
  const read = (depth: number, lines: Position[][]): void => {
    if (depth > DEEPEST_NESTING) refuse('boundaries.tooDeep', { most: DEEPEST_NESTING }, { file });
    const little = view.getUint8(at++) === 1;
    const integer = (): number => view.getUint32((at += 4) - 4, little);
    const many = <Item>(item: () => Item): Item[] => {
      const items: Item[] = [];
      for (let left = integer(); left > 0; left--) items.push(item());
      return items;
    };
    const code = integer();
    const type = (code & 0xffff) % 1000;
    // Heights and measures are marked by thousands (ISO) or by the top two bits (PostGIS).
    const extras = Math.ceil(Math.floor((code & 0xffff) / 1000) / 2) + (code >>> 31) + ((code >>> 30) & 1);
    const point = (): Position => {
      const position = [view.getFloat64(at, little), view.getFloat64(at + 8, little)];
      at += 8 * (2 + extras);
      return position;
    };
    const parts: Position[][] = [];
    if (type === POINT) point();
    else if (type === LINE) lines.push(many(point));
    else if (type === POLYGON) feature.polygons.push(many(() => many(point)));
    else if (COLLECTIONS.includes(type)) many(() => read(depth + 1, lines));
    else if (type === COMPOUND_CURVE || type === CURVE_POLYGON) {
      many(() => read(depth + 1, parts));
      if (type === CURVE_POLYGON) feature.polygons.push(parts);
      else lines.push(parts.flat());
    } else refuse('boundaries.curves', {}, { file });
  };
  read(0, feature.lines);
}

/** SQLite ignores the case of a column's name. */
const cell = (row: Row | undefined, column: string): Cell | undefined =>
  [...(row ?? [])].find(([name]) => name.toLowerCase() === column.toLowerCase())?.[1];

export function readGeoPackage(file: string, bytes: Uint8Array): Layer[] {
  const table = openDatabase(bytes);
  const systems = table('gpkg_spatial_ref_sys') ?? [];
  return (table('gpkg_geometry_columns') ?? []).map((entry) => {
    const name = String(cell(entry, 'table_name'));
    const system = systems.find((row) => cell(row, 'srs_id') === cell(entry, 'srs_id'));
    const [organisation, definition] = [String(cell(system, 'organization')), String(cell(system, 'definition'))];
    const features = (table(name) ?? []).map((row) => {
      const properties = Object.fromEntries([...row].filter(([, value]) => !(value instanceof Uint8Array)));
      const feature: RawFeature = { polygons: [], lines: [], properties };
      const blob = cell(row, String(cell(entry, 'column_name')));
      if (blob instanceof Uint8Array) addGeometry(file, blob, feature);
      return feature;
    });
    const declared = [
      ...(/^epsg$/i.test(organisation) ? [`EPSG:${cell(system, 'organization_coordsys_id')}`] : []),
      ...(definition.includes('[') && !/undefined/i.test(definition.slice(0, 40)) ? [definition] : []),
    ];
    return { name, features, declared };
  });
}
