import type { Position } from 'geojson';
import { problem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import { excerpt } from '../../messages/refusal.ts';
import { describeCandidate } from './candidateText.ts';
import { SWAPPED } from './choices.ts';
import { pathsOf, type Layer } from './layer.ts';
import { BoundaryError, type BoundaryFileReading, type Candidate } from './shapes.ts';
import { nearestTown } from './towns.ts';

/** From a file's coordinates to longitude and latitude. */
export type Placement = (point: Position) => Position;

const WGS84 = 'WGS 84';
const PLAIN_DEGREES = /^(.*:)?(CRS:?84|4326|4258|4269|WGS ?84)$/i;
const FAR_KILOMETRES = 500;
const NEAR_KILOMETRES = 200;

const unchanged: Placement = (point) => point;
const swap: Placement = ([x, y]) => [y, x];

export const isOnGlobe = ([x, y]: Position): boolean => Math.abs(x) <= 360 && Math.abs(y) <= 90;

/** A few points spread through a layer, ordered from west to east. */
function samplesOf({ features }: Layer): Position[] {
  const points = features.flatMap((feature) => pathsOf(feature).flatMap((path) => path.slice(0, 1)));
  const step = Math.ceil(points.length / 200);
  return points
    .filter(([x, y], position) => position % step === 0 && Number.isFinite(x + y))
    .sort((one, other) => one[0] - other[0]);
}

function middleOf(points: readonly Position[]): Position {
  const half = points.length >> 1;
  return [points[half][0], points.map(([, y]) => y).sort((a, b) => a - b)[half]];
}

function placeDegrees(
  points: Position[],
  chosen: boolean,
  reading: BoundaryFileReading,
  problems: Problem[],
): Placement {
  const middle = middleOf(points);
  const asWritten: Candidate = { crs: 'EPSG:4326', name: WGS84, ...nearestTown(middle) };
  const swapped: Candidate = { crs: SWAPPED, name: WGS84, ...nearestTown(swap(middle)) };
  if (asWritten.kilometres > FAR_KILOMETRES && swapped.kilometres < NEAR_KILOMETRES && isOnGlobe(swap(middle))) {
    reading.candidates = [asWritten, swapped];
    const values = { town: swapped.town };
    if (!chosen) problems.push(problem('warning', 'boundaries.perhapsSwapped', values, { file: reading.file }));
  }
  return unchanged;
}

/** Finds a layer's coordinate system, and records it in `reading`. It never guesses a grid: it offers the likely ones. */
export async function placeLayer(
  layer: Layer,
  crs: string | undefined,
  reading: BoundaryFileReading,
  problems: Problem[],
): Promise<Placement> {
  const place = { file: reading.file };
  const points = samplesOf(layer);
  if (points.length === 0) return unchanged;
  const stated = crs ? [crs.trim()] : layer.declared;
  const plain = stated.length === 0 || PLAIN_DEGREES.test(stated[0]);
  // One stray corner is a broken feature, to be named later, and does not put the whole file in metres.
  const inDegrees = points.filter(isOnGlobe).length > 0.9 * points.length;
  const inSwappedDegrees = points.every(([x, y]) => Math.abs(x) <= 90 && Math.abs(y) <= 180);
  const chosenSwap = stated[0]?.toLowerCase() === SWAPPED;

  if (plain && inDegrees) {
    reading.system = WGS84;
    return placeDegrees(points, !!crs, reading, problems);
  }
  if (inSwappedDegrees && (chosenSwap || (plain && !crs))) {
    reading.system = WGS84;
    const near = nearestTown(swap(middleOf(points)));
    reading.candidates = [{ crs: SWAPPED, name: WGS84, ...near }];
    problems.push(problem(chosenSwap ? 'note' : 'warning', 'boundaries.swapped', { town: near.town }, place));
    return swap;
  }

  const { findSystem, likelySystems } = await import('./systems.ts');
  const middle = middleOf(points);
  const system = stated.map((text) => findSystem(text, middle)).find(Boolean);
  if (system && !system.inDegrees && inDegrees) {
    // No study is under 360 metres wide: the file was converted, and its declaration left behind.
    problems.push(problem('warning', 'boundaries.alreadyDegrees', { system: system.name }, place));
    reading.system = WGS84;
    return placeDegrees(points, false, reading, problems);
  }
  const fits = system && (inDegrees || !system.inDegrees) && isOnGlobe(system.place(middle));
  if (!inDegrees && (crs || !fits)) reading.candidates = likelySystems(middle);
  if (fits) {
    reading.system = system.name;
    const { town, kilometres } = nearestTown(system.place(middle));
    const values = { system: system.name, town, kilometres: 10 * Math.floor(kilometres / 10 + 1) };
    if (!system.inDegrees) problems.push(problem('note', 'boundaries.reprojected', values, place));
    if (system.shiftUnknown) problems.push(problem('note', 'boundaries.shiftUnknown', { system: system.name }, place));
    return system.place;
  }

  const [x, y] = middle.map((value) => String(Math.round(value)));
  const named = system?.name ?? excerpt(stated[0] ?? '');
  const cause = stated.length === 0 ? 'undeclared' : system || plain || chosenSwap ? 'misfit' : 'unknownSystem';
  const list = reading.candidates.map((candidate) =>
    problem('error', 'boundaries.candidates', { crs: candidate.crs, place: describeCandidate(candidate) }),
  );
  throw new BoundaryError(reading, problem('error', `boundaries.${cause}`, { x, y, system: named }, place), ...list);
}
