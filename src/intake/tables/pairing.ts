import { problem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import { areaKey, compareIds, idMatcher } from '../identifiers.ts';
import { firstFew, refuse } from '../../messages/refusal.ts';
import { holds, type Part } from './part.ts';

export interface Pairing {
  /** Each area's labels, its identifier first, in the order of the identifiers. */
  labels: string[][];
  /** For each table, where each of its areas goes; -1 for none. */
  targets: Map<Part, Int32Array>;
}

const MOST_AREAS = 50_000;

/** Finds the same area in every table, by identifier or else by any label that only one area has. */
export function pairAreas(parts: readonly Part[], problems: Problem[]): Pairing {
  const peopled = parts.filter(holds('population'));
  const known: string[][] = [];
  const targets = new Map<Part, Int32Array>();
  for (const part of [...peopled, ...parts.filter((other) => !peopled.includes(other))]) {
    const { cube, areas, file } = part;
    const own = areas.map((area) => cube.areas[area].labels);
    const positions = new Map(known.map(([id], position) => [id, position]));
    const byId =
      known.length > 0
        ? idMatcher(
            [...positions.keys()],
            own.map(([id]) => id),
          )
        : undefined;
    const byLabel = new Map<string, number>();
    known.forEach((labels, position) => {
      for (const key of new Set(labels.map(areaKey))) byLabel.set(key, byLabel.has(key) ? -1 : position);
    });
    const found = own.map(([id]) => (byId ? (positions.get(byId(id) ?? '') ?? -1) : -1));
    const taken = new Set(found);
    own.forEach((labels, i) => {
      if (found[i] >= 0 || known.length === 0) return;
      found[i] =
        labels
          .map((label) => byLabel.get(areaKey(label)) ?? -1)
          .find((position) => !taken.has(position) && position >= 0) ?? -1;
      taken.add(found[i]);
    });
    if (known.length === 1 && own.length === 1 && [known[0][0], own[0][0]].includes('all')) found[0] = 0;
    if (peopled.length > 0 && !peopled.includes(part)) {
      const { values, hidden } = cube.layers.deaths!;
      const hasDeaths = new Uint8Array(cube.areas.length);
      for (let cell = 0; cell < values.length; cell++) if (values[cell] > 0) hasDeaths[cell % hasDeaths.length] = 1;
      for (const cell of hidden.keys()) hasDeaths[cell % hasDeaths.length] = 1;
      const strangers = areas
        .filter((area, i) => found[i] < 0 && hasDeaths[area])
        .map((area) => cube.areas[area].labels[0]);
      const details = {
        other: peopled[0].file,
        labels: firstFew(strangers),
        known: firstFew(known.map(([id]) => id)),
        first: strangers[0],
      };
      if (strangers.length > 0) refuse('tables.pair.areas', details, { file });
    } else if (!holds('deaths')(part) && peopled.some(holds('deaths')) && known.length > 0) {
      // A population that only fills gaps brings no areas of its own.
      const extra = own.filter((_, i) => found[i] < 0).map(([id]) => id);
      if (extra.length > 0)
        problems.push(
          problem('warning', 'tables.pair.extra', { count: extra.length, labels: firstFew(extra) }, { file }),
        );
    } else own.forEach((_, i) => (found[i] = found[i] < 0 ? known.push([]) - 1 : found[i]));
    const moves = new Int32Array(cube.areas.length).fill(-1);
    areas.forEach((area, i) => {
      moves[area] = found[i];
      if (found[i] >= 0) known[found[i]] = [...new Set([...known[found[i]], ...own[i]])];
    });
    targets.set(part, moves);
    if (known.length > MOST_AREAS) refuse('tables.areas.tooMany', { most: MOST_AREAS }, { file });
  }
  const order = [...known.keys()].sort((one, other) => compareIds(known[one][0], known[other][0]));
  const ranks = new Int32Array(known.length);
  order.forEach((position, rank) => (ranks[position] = rank));
  for (const [part, moves] of targets)
    targets.set(
      part,
      moves.map((position) => (position < 0 ? -1 : ranks[position])),
    );
  return { labels: order.map((position) => known[position]), targets };
}
