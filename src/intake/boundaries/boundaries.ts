import type { Geometry, MultiPolygon, Polygon, Position } from 'geojson';
import { geometryOf, nestRings } from '../../geography/rings.ts';
import { problem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import type { InputFile } from '../inputFile.ts';
import { excerpt, firstFew, refuse } from '../../messages/refusal.ts';
import type { BoundaryChoices } from './choices.ts';
import { mainFile, readLayers } from './files.ts';
import { hasPolygons, pathsOf, type RawFeature } from './layer.ts';
import { isOnGlobe, placeLayer, type Placement } from './placement.ts';
import { BoundaryError, type Boundaries, type BoundaryFileReading, type Shape } from './shapes.ts';

const MOST_AREAS = 50_000;

type PathReader = (path: Position[]) => Position[];

function pathReader(file: string, number: number, place: Placement): PathReader {
  return (path) =>
    path.map((point) => {
      if (!Number.isFinite(point[0] + point[1])) refuse('boundaries.brokenShape', { number }, { file });
      const placed = place(point);
      if (isOnGlobe(placed)) return placed;
      return refuse('boundaries.offGlobe', { number, x: String(point[0]), y: String(point[1]) }, { file });
    });
}

/** Closed, and wound as RFC 7946 has it. A ring of fewer than three corners is dropped. */
function polygonIn({ polygons, rings = [] }: RawFeature, read: PathReader): Polygon | MultiPolygon | undefined {
  const close: PathReader = (path) => {
    const points = read(path);
    const [first, last] = [points[0], points.at(-1)];
    return last && (first[0] !== last[0] || first[1] !== last[1]) ? [...points, first] : points;
  };
  const isRing = (ring: Position[] | undefined): boolean => ring !== undefined && ring.length >= 4;
  const parts = polygons
    .map((part) => part.map(close))
    .filter(([outer]) => isRing(outer))
    .map((part) => part.filter(isRing))
    .concat(nestRings(rings.map(close).filter(isRing)));
  return parts.length > 0 ? geometryOf(parts) : undefined;
}

/** The areas in a boundary file, or in the parts of a loose shapefile. A `BoundaryError` tells what can be chosen. */
export async function openBoundaries(
  files: readonly InputFile[],
  choices: BoundaryChoices,
  problems: Problem[],
): Promise<Boundaries> {
  const file = mainFile(files).name;
  const layers = (await readLayers(files, problems))
    .map((layer) => ({ ...layer, count: layer.features.filter(hasPolygons).length }))
    .filter(({ count }) => count > 0)
    .sort((one, other) => other.count - one.count);
  if (layers.length === 0) refuse('boundaries.noPolygons', {}, { file });

  const wanted = choices.layer;
  const layer = wanted
    ? (layers.find(({ name }) => name === wanted) ??
      layers.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()))
    : layers[0];
  const listed = layers.map(({ name, count }) => ({ name, count }));
  const reading: BoundaryFileReading = { file, layers: listed, layer: layer?.name ?? '', candidates: [] };
  const known = firstFew(layers.map(({ name }) => name));
  if (!layer) {
    const values = { layer: excerpt(wanted ?? ''), known };
    throw new BoundaryError(reading, problem('error', 'boundaries.unknownLayer', values, { file }));
  }
  if (!wanted && layers.length > 1) {
    problems.push(problem('warning', 'boundaries.layerGuessed', { layer: excerpt(layer.name), known }, { file }));
  }
  if (layer.count > MOST_AREAS) {
    throw new BoundaryError(reading, problem('error', 'boundaries.tooMany', { most: MOST_AREAS }, { file }));
  }

  const place = await placeLayer(layer, choices.crs, reading, problems);
  const shapes: Shape[] = [];
  const skipped: number[] = [];
  layer.features.forEach((feature, position) => {
    const number = position + 1;
    const geometry = polygonIn(feature, pathReader(file, number, place));
    if (geometry) shapes.push({ number, geometry, properties: feature.properties });
    else skipped.push(number);
  });
  if (shapes.length === 0) refuse('boundaries.noPolygons', {}, { file });
  if (skipped.length > 0) {
    const values = { count: skipped.length, numbers: firstFew(skipped) };
    problems.push(problem('warning', 'boundaries.skipped', values, { file }));
  }
  return { file, shapes, reading };
}

/** The polygons and lines of every layer. `choices.crs`, which is the areas', serves a layer that declares none. */
export async function openOutlines(
  files: readonly InputFile[],
  choices: BoundaryChoices,
  problems: Problem[],
): Promise<Geometry[]> {
  const file = mainFile(files).name;
  const outlines: Geometry[] = [];
  for (const layer of await readLayers(files, problems)) {
    const reading: BoundaryFileReading = { file, layers: [], layer: layer.name, candidates: [] };
    const inMetres = layer.features.some((feature) => pathsOf(feature).some(([first]) => first && !isOnGlobe(first)));
    const crs = inMetres && layer.declared.length === 0 ? choices.crs : undefined;
    const place = await placeLayer(layer, crs, reading, problems);
    layer.features.forEach((feature, position) => {
      const read = pathReader(file, position + 1, place);
      const [polygon, lines] = [polygonIn(feature, read), feature.lines.filter((line) => line.length > 1)];
      if (polygon) outlines.push(polygon);
      if (lines.length > 0) outlines.push({ type: 'MultiLineString', coordinates: lines.map(read) });
    });
  }
  return outlines.length > 0 ? outlines : refuse('boundaries.noOutlines', {}, { file });
}
