import { mergeGeometries } from '../geography/merge.ts';
import { problem } from '../messages/problems.ts';
import type { Problem } from '../study/problem.ts';
import type { Choices } from './choices.ts';
import { listedLabels, placeFinder, placeLabel, type Place } from './places.ts';
import { excerpt, firstFew } from '../messages/refusal.ts';

export type EditKind = 'matches' | 'leaveOut' | 'merges' | 'link' | 'unlink';

/** Tells of a label in a choice that fits no area. */
export type UnknownArea = (kind: EditKind, label: string) => void;

/** A mistyped label is an error. One that was saved with other files may just have gone, and is passed over. */
export function unknownAreaTeller(saved: Choices, problems: Problem[]): UnknownArea {
  return (kind, label) => {
    const entries = kind === 'merges' ? saved.merges?.map(({ areas }) => areas) : saved[kind];
    const wasSaved = [...(entries ?? [])].flat().some((text) => text.split(/[+,]/).concat(text).includes(label));
    const values = { label: excerpt(label) };
    problems.push(
      wasSaved
        ? problem('warning', 'intake.edit.stale', values)
        : problem('error', `intake.edit.unknown.${kind}`, values),
    );
  };
}

/** Gives counts without a boundary to the boundaries that the user named. */
export function applyMatches(
  places: Place[],
  { matches = [] }: Choices,
  unknown: UnknownArea,
  problems: Problem[],
): Place[] {
  if (matches.length === 0) return places;
  const findStray = placeFinder(places.filter(({ geometry }) => !geometry));
  const findEmpty = placeFinder(places.filter(({ counted }) => counted.length === 0));
  const findDrawn = placeFinder(places.filter(({ geometry }) => geometry));
  const changed = new Map<Place, Place | undefined>();
  for (const [from, to] of matches) {
    const [stray, drawn] = [findStray(from), findEmpty(to) ?? findDrawn(to)];
    if (drawn && !stray && findDrawn(from) === drawn) continue;
    if (!stray || !drawn) unknown('matches', stray ? to : from);
    else if (drawn.counted.length > 0 || changed.has(drawn) || changed.has(stray)) {
      problems.push(problem('error', 'intake.edit.taken', { from: excerpt(from), to: excerpt(to) }));
    } else {
      const labels = [...stray.labels, ...drawn.labels];
      changed.set(stray, undefined).set(drawn, { ...drawn, id: stray.id, labels, counted: stray.counted });
      problems.push(problem('note', 'intake.edit.matched', { from: placeLabel(stray), to: placeLabel(drawn) }));
    }
  }
  return places.flatMap((place) => (changed.has(place) ? (changed.get(place) ?? []) : place));
}

function mergedPlace(members: readonly Place[], name: string | undefined): Place {
  const geometries = members.flatMap(({ geometry }) => geometry ?? []);
  return {
    id: members.map(({ id }) => id).join('+'),
    name: name || members.map((member) => member.name).join(' + '),
    ...(geometries.length > 0 && { geometry: mergeGeometries(geometries) }),
    labels: [...members.flatMap(({ id, labels }) => [id, ...labels]), ...(name ? [name] : [])],
    counted: members.flatMap(({ counted }) => counted),
  };
}

/** What each place becomes: itself, or the merged area that it is part of. Those left out are absent. */
export function applyEdits(
  places: readonly Place[],
  { leaveOut = [], merges = [] }: Choices,
  unknown: UnknownArea,
  problems: Problem[],
): Map<Place, Place> {
  const fates = new Map(places.map((place) => [place, place]));
  const find = placeFinder(places);
  const named = (kind: EditKind, texts: readonly string[]): Place[] =>
    listedLabels(texts, find).flatMap((label) => find(label) ?? (unknown(kind, label), []));

  const leftOut = new Set(named('leaveOut', leaveOut));
  for (const place of leftOut) fates.delete(place);
  if (leftOut.size > 0) {
    problems.push(
      problem('note', 'intake.edit.leftOut', { count: leftOut.size, names: firstFew([...leftOut].map(placeLabel)) }),
    );
  }
  for (const { areas, name } of merges) {
    const members = new Set(named('merges', areas).flatMap((place) => fates.get(place) ?? []));
    if (members.size < 2) {
      problems.push(problem('warning', 'intake.edit.mergeOfOne', { names: firstFew(areas) }));
      continue;
    }
    const merged = mergedPlace([...members], name);
    for (const [place, fate] of fates) if (members.has(fate)) fates.set(place, merged);
    problems.push(problem('note', 'intake.edit.merged', { names: firstFew([...members].map(placeLabel)) }));
  }
  return fates;
}
