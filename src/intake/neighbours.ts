import { addedLinkNotes, completeLinks, neighbourLinks } from '../geography/links.ts';
import { problem } from '../messages/problems.ts';
import type { Problem } from '../study/problem.ts';
import type { Group, Link } from '../study/study.ts';
import type { UnknownArea } from './areaEdits.ts';
import type { Choices } from './choices.ts';
import type { NeighbourList } from './neighbourList.ts';
import { findPlaces, listedLabels, placeFinder, type Place } from './places.ts';
import { excerpt, firstFew, refuse } from '../messages/refusal.ts';

type Pair = [Place | undefined, Place | undefined, Link['kind']];

/** `places` has the drawn ones first, in the order of the boundary file, by which an old GAL file numbers them. */
function placesByLabel(
  { file, pairs, gal }: NeighbourList,
  places: readonly Place[],
  problems: Problem[],
): Map<string, Place | undefined> {
  const labels = gal?.ids ?? [...new Set(pairs.flatMap(({ a, b }) => [a, b]))];
  const ownKey = (place: Place): string => String(place.properties?.[gal?.key ?? ''] ?? '');
  const keyed = new Map(places.map((place) => [ownKey(place), place]));
  if (gal?.key && keyed.size === places.length && labels.every((label) => keyed.has(label))) return keyed;

  const found = findPlaces(labels, places);
  const drawn = places.filter(({ geometry }) => geometry);
  const isRun = labels.every((label, position) => label === String(position + (labels[0] === '0' ? 0 : 1)));
  if (gal && isRun && drawn.length === labels.length && found.some((place, position) => place !== drawn[position])) {
    const byOrder = found.includes(undefined);
    if (byOrder || !gal.key) {
      problems.push(
        problem('warning', byOrder ? 'intake.neighbours.byOrder' : 'intake.neighbours.notByOrder', {}, { file }),
      );
    }
    if (byOrder) return new Map(labels.map((label, position) => [label, drawn[position]]));
  }
  return new Map(labels.map((label, position) => [label, found[position]]));
}

function listedPairs(
  list: NeighbourList,
  fates: Map<Place, Place>,
  places: readonly Place[],
  problems: Problem[],
): Pair[] {
  const { file, pairs } = list;
  if (pairs.length === 0) refuse('intake.neighbours.empty', {}, { file });
  // A list that was written after merging names the merged areas.
  const merged = new Map([...fates.values()].map((place) => [place.id, place]));
  const byLabel = placesByLabel(list, places, problems);
  const fate = (id: string, row?: number): Place | undefined => {
    const place = byLabel.get(id);
    if (place) return fates.get(place);
    return merged.get(id) ?? refuse('intake.neighbours.unknown', { id: excerpt(id) }, { file, row });
  };
  return pairs.map(({ a, b, kind, row }) => [fate(a, row), fate(b, row), kind]);
}

interface Neighbourhood {
  /** The study's areas. */
  areas: readonly Place[];
  /** Every place before any was left out or merged, and what became of each. */
  places: readonly Place[];
  fates: Map<Place, Place>;
  lists: readonly NeighbourList[];
  groups?: readonly Group[];
}

/** The links from the lists or else the boundaries, with the user's edits, and completed so that no area is cut off. */
export function findLinks(
  { areas, places, fates, lists, groups }: Neighbourhood,
  { link = [], unlink = [] }: Choices,
  unknown: UnknownArea,
  problems: Problem[],
): Link[] {
  if (lists.length + link.length + unlink.length === 0) {
    const links = neighbourLinks(areas, groups);
    problems.push(...addedLinkNotes(areas, links));
    return links;
  }
  const positions = new Map<Place | undefined, number>(areas.map((area, position) => [area, position]));
  const linksOf = (pairs: Pair[]): Link[] =>
    pairs.flatMap(([one, other, kind]) => {
      const [a = -1, b = -1] = [positions.get(one), positions.get(other)];
      return a < 0 || b < 0 || a === b ? [] : [{ a: Math.min(a, b), b: Math.max(a, b), kind }];
    });
  const [find, findBefore] = [placeFinder(areas), placeFinder(places)];
  const edits = (kind: 'link' | 'unlink', entries: readonly string[][]): Link[] =>
    linksOf(
      entries.map((entry) => {
        const labels = listedLabels(entry, find);
        if (labels.length !== 2) refuse(`intake.edit.notPair.${kind}`, { text: firstFew(entry) });
        for (const label of labels) if (!find(label) && !findBefore(label)) unknown(kind, label);
        return [find(labels[0]), find(labels[1]), 'added'];
      }),
    );
  const keyOf = ({ a, b }: Link): number => a * areas.length + b;
  const names = (links: Link[]): string => firstFew(links.map(({ a, b }) => `${areas[a].name} – ${areas[b].name}`));

  const groupOf = new Map(groups?.flatMap((group) => group.areas.map((area) => [area, group])));
  const isWithin = ({ a, b }: Link): boolean => groupOf.get(a) === groupOf.get(b);
  const [asked, removed] = [edits('link', link), edits('unlink', unlink)];
  const [added, across] = [asked.filter(isWithin), asked.filter((pair) => !isWithin(pair))];
  if (across.length > 0) problems.push(problem('warning', 'groups.linkAcross', { pairs: names(across) }));
  const listed = linksOf(lists.flatMap((list) => listedPairs(list, fates, places, problems)));
  // A list for one city says nothing of another, which keeps its borders.
  const withList = new Set(listed.filter(isWithin).map(({ a }) => groupOf.get(a)));
  const borders =
    lists.length === 0 || groups?.some((group) => !withList.has(group)) ? neighbourLinks(areas, groups) : [];
  const own = [...listed, ...borders.filter(({ a, kind }) => kind === 'border' && !withList.has(groupOf.get(a)))];
  const given = new Map([...added, ...own].map((pair) => [keyOf(pair), pair]));
  for (const pair of removed) given.delete(keyOf(pair));
  const links = completeLinks(areas, [...given.values()], groups);
  const needed = new Map(links.filter((pair) => !given.has(keyOf(pair))).map((pair) => [keyOf(pair), pair]));
  const [kept, gone] = [true, false].map((isNeeded) => removed.filter((pair) => needed.has(keyOf(pair)) === isNeeded));
  if (added.length > 0) problems.push(problem('note', 'intake.edit.linked', { pairs: names(added) }));
  if (gone.length > 0) problems.push(problem('note', 'intake.edit.unlinked', { pairs: names(gone) }));
  if (kept.length > 0) problems.push(problem('warning', 'intake.edit.linkNeeded', { pairs: names(kept) }));
  problems.push(...addedLinkNotes(areas, [...needed.values()]));
  return links;
}
