import { problem } from '../messages/problems.ts';
import type { Counts } from '../study/counts.ts';
import type { Problem } from '../study/problem.ts';
import { regroup } from '../study/regroup.ts';
import type { BoundaryLayout } from './areas.ts';
import { nameAmong } from './joinKey.ts';
import { placeLabel, type Place } from './places.ts';
import { firstFew } from '../messages/refusal.ts';
import { suggestPartners } from './suggestions.ts';

/** An area that has counts but no boundary. */
export interface Stray {
  id: string;
  name: string;
  deaths: number;
  /** The boundary without counts that is spelt most like it. */
  suggestion?: string;
}

/** The identifiers that only one side has. */
export interface Unjoined {
  withoutBoundary: string[];
  withoutCounts: string[];
}

/** The drawn places, and one for each area of the counts that is not among them. */
export function withCountedPlaces(drawn: readonly Place[], areaLabels: readonly string[][]): Place[] {
  const joined = new Set(drawn.flatMap(({ counted }) => counted));
  const ids = new Set(areaLabels.map(([id]) => id));
  const apart = (place: Place): Place =>
    place.counted.length === 0 && ids.has(place.id) ? apart({ ...place, id: `${place.id}*` }) : place;
  const undrawn = areaLabels.flatMap((labels, area) =>
    joined.has(area) ? [] : [{ id: labels[0], name: nameAmong(labels) ?? labels[0], labels, counted: [area] }],
  );
  return [...drawn.map(apart), ...undrawn];
}

/** Each area's sum of these cells. */
export function areaTotals({ areas }: Counts, cells: Float64Array): Float64Array {
  const totals = new Float64Array(areas.length);
  for (let cell = 0; cell < cells.length; cell++) totals[cell % areas.length] += cells[cell];
  return totals;
}

/** Counts without a boundary are an error, since their deaths would vanish. A boundary without counts may be a park. */
export function findStrays(
  places: readonly Place[],
  counts: Counts,
  { file, id: key }: BoundaryLayout,
  leaveOut: boolean,
  problems: Problem[],
): Stray[] {
  const undrawn = places.filter(({ geometry }) => !geometry);
  const empty = places.filter(({ counted }) => counted.length === 0);
  const totals = areaTotals(counts, counts.deaths);
  const likely = suggestPartners(
    undrawn.map(({ labels }) => labels),
    empty.map(({ labels }) => labels),
  );
  const strays = undrawn.map(({ id, name, counted }, position) => ({
    id,
    name,
    deaths: counted.reduce((sum, area) => sum + totals[area], 0),
    suggestion: empty[likely[position]]?.id,
  }));
  const ids = firstFew(undrawn.map(placeLabel));
  const values = {
    count: strays.length,
    key,
    ids,
    deaths: Math.round(strays.reduce((sum, { deaths }) => sum + deaths, 0)),
  };
  if (undrawn.length + empty.length === places.length) {
    const own = firstFew(empty.map(({ id }) => id));
    problems.push(problem('error', 'intake.join.nothing', { key, ids, own }, { file }));
    return strays;
  }
  if (strays.length > 0 && leaveOut) problems.push(problem('warning', 'intake.join.leftOut', values, { file }));
  else if (strays.length > 0) {
    problems.push(problem('error', 'intake.join.withoutBoundary', values, { file }));
    const pairs = strays.flatMap(({ id, suggestion }) => (suggestion ? [`${id}=${suggestion}`] : []));
    if (pairs.length > 0) problems.push(problem('warning', 'intake.join.suggested', { pairs: firstFew(pairs) }));
  }
  if (empty.length > 0) {
    const names = firstFew(empty.map(placeLabel));
    problems.push(problem('warning', 'intake.join.withoutCounts', { count: empty.length, names }, { file }));
  }
  return leaveOut ? [] : strays;
}

/** The counts in the order of the places. A place without counts has nobody in it. */
export function alignCounts(counts: Counts, places: readonly Place[]): Counts {
  const positions = new Int32Array(counts.areas.length).fill(-1);
  places.forEach(({ counted }, position) => counted.forEach((area) => (positions[area] = position)));
  return regroup(counts, { areas: places.map(({ id }) => id) }, { area: (area) => positions[area] });
}
