import { problem } from '../messages/problems.ts';
import type { Problem } from '../study/problem.ts';
import type { Area, Group, Link } from '../study/study.ts';
import { enclavePairs } from './enclaves.ts';
import { islandLinks } from './islands.ts';
import { boxIndex, gap, stretchesOf, type Stretch } from './stretches.ts';

/** Outlines this near to each other touch. It closes the gaps that rounded coordinates leave. */
const SNAP_METRES = 1;
const PAIRS_NAMED = 12;

const byPosition = (one: Link, other: Link): number => one.a - other.a || one.b - other.b;

/** Queen contiguity: areas are neighbours if they touch or overlap anywhere, even at one point. */
function borderLinks(areas: readonly Area[], stretches: readonly Stretch[]): Link[] {
  if (stretches.length === 0) return [];
  const near = boxIndex(stretches);
  const links = new Map<number, Link>();
  const link = (a: number, b: number): void => void links.set(a * areas.length + b, { a, b, kind: 'border' });
  // Stretches come area by area, so the last area that each was linked to tells which pairs are known.
  const linkedTo = new Int32Array(areas.length).fill(-1);
  for (const own of stretches) {
    for (const found of near(own, SNAP_METRES)) {
      const other = stretches[found];
      if (other.area <= own.area || linkedTo[other.area] === own.area || gap(own, other) > SNAP_METRES) continue;
      linkedTo[other.area] = own.area;
      link(own.area, other.area);
    }
  }
  for (const pair of enclavePairs(areas)) link(Math.min(...pair), Math.max(...pair));
  return [...links.values()];
}

/** The links that `find` gives each group, when it sees that group's areas and given links alone. */
function groupByGroup(
  areas: readonly Area[],
  groups: readonly Group[],
  given: readonly Link[],
  find: (areas: Area[], given: Link[]) => Link[],
): Link[] {
  const links = groups.flatMap(({ areas: members }) => {
    const positions = new Map(members.map((area, position) => [area, position]));
    const own = given
      .filter(({ a, b }) => positions.has(a) && positions.has(b))
      .map(({ a, b, kind }) => ({ a: positions.get(a)!, b: positions.get(b)!, kind }));
    const found = find(
      members.map((area) => areas[area]),
      own,
    );
    return found.map(({ a, b, kind }) => ({ a: members[a], b: members[b], kind }));
  });
  return links.sort(byPosition);
}

/** The areas that share a border, and the links added so that all areas are connected. No link joins two groups. */
export function neighbourLinks(areas: readonly Area[], groups?: readonly Group[]): Link[] {
  if (groups) return groupByGroup(areas, groups, [], (own) => neighbourLinks(own));
  const stretches = stretchesOf(areas);
  const borders = borderLinks(areas, stretches);
  return [...borders, ...islandLinks(areas.length, borders, stretches)].sort(byPosition);
}

/** Links that were given, and those added so that all areas are connected. No link joins two groups. */
export function completeLinks(areas: readonly Area[], given: readonly Link[], groups?: readonly Group[]): Link[] {
  if (groups) return groupByGroup(areas, groups, given, completeLinks);
  return [...given, ...islandLinks(areas.length, given, stretchesOf(areas))].sort(byPosition);
}

/** Tells the user which links were added. Without boundaries they are arbitrary, which deserves a warning. */
export function addedLinkNotes(areas: readonly Area[], links: readonly Link[]): Problem[] {
  const added = links.filter((link) => link.kind === 'added');
  if (added.length === 0) return [];
  const named = added.slice(0, PAIRS_NAMED).map(({ a, b }) => `${areas[a].name} – ${areas[b].name}`);
  const values = { count: added.length, pairs: [...named, ...(added.length > PAIRS_NAMED ? ['…'] : [])].join('; ') };
  return areas.some((area) => area.geometry)
    ? [problem('note', 'geography.addedLinks', values)]
    : [problem('warning', 'geography.addedBlindly', values)];
}
