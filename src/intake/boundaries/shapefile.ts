import type { Position } from 'geojson';
import type { Problem } from '../../study/problem.ts';
import { refuse } from '../../messages/refusal.ts';
import { readDbf } from './dbf.ts';
import type { Layer, RawFeature } from './layer.ts';

const FILE_CODE = 9994;
const HEADER_BYTES = 100;
// Plain, with heights, and with measures. The extra values follow the points, and are not read.
const POLYGONS = [5, 15, 25];
const LINES = [3, 13, 23];

export interface ShapefileParts {
  shp: Uint8Array;
  shx?: Uint8Array;
  dbf?: Uint8Array;
  prj?: Uint8Array;
  cpg?: Uint8Array;
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function pathsIn(record: DataView): Position[][] {
  const [parts, points] = [record.getUint32(36, true), record.getUint32(40, true)];
  const first = 44 + 4 * parts;
  if (first + 16 * points > record.byteLength) throw new RangeError('The points overrun their record');
  return Array.from({ length: parts }, (_, part) => {
    const from = record.getUint32(44 + 4 * part, true);
    const to = part + 1 < parts ? record.getUint32(48 + 4 * part, true) : points;
    if (to < from || to > points) throw new RangeError('The parts are out of order');
    return Array.from({ length: to - from }, (_, point) => {
      const at = first + 16 * (from + point);
      return [record.getFloat64(at, true), record.getFloat64(at + 8, true)];
    });
  });
}

/** An edited file may have gaps between its records, or hold them out of order, which only the index tells. */
function recordStarts(view: DataView, shx: Uint8Array | undefined): number[] {
  const starts: number[] = [];
  if (shx) {
    const index = viewOf(shx);
    for (let at = HEADER_BYTES; at + 8 <= shx.length; at += 8) starts.push(2 * index.getUint32(at));
    if (new Set(starts).size < starts.length) throw new RangeError('The index repeats a record');
    return starts;
  }
  const end = Math.min(view.byteLength, 2 * view.getUint32(24));
  for (let at = HEADER_BYTES; at + 8 <= end; at += 8 + 2 * view.getUint32(at + 4)) starts.push(at);
  return starts;
}

export function readShapefile(file: string, name: string, parts: ShapefileParts, problems: Problem[]): Layer {
  const { shp, shx, dbf, prj, cpg } = parts;
  const view = viewOf(shp);
  if (view.getInt32(0) !== FILE_CODE) refuse('boundaries.damaged', {}, { file });
  if (!dbf) refuse('boundaries.missingPart', { part: `${name}.dbf` }, { file });
  const rows = readDbf(file, dbf, new TextDecoder().decode(cpg), problems);
  const starts = recordStarts(view, shx);
  if (starts.length !== rows.length) {
    refuse('boundaries.unequalParts', { name, shapes: starts.length, rows: rows.length }, { file });
  }
  const features = starts.flatMap((at, row): RawFeature[] => {
    const properties = rows[row];
    if (!properties) return [];
    const record = viewOf(shp.subarray(at + 8, at + 8 + 2 * view.getUint32(at + 4)));
    const type = record.getInt32(0, true);
    const rings = POLYGONS.includes(type) ? pathsIn(record) : [];
    return [{ polygons: [], rings, lines: LINES.includes(type) ? pathsIn(record) : [], properties }];
  });
  const declared = new TextDecoder().decode(prj).trim();
  return { name, features, declared: declared ? [declared] : [] };
}
