import { sum } from 'd3';
import { cluesIn, saysOfWhich, seemsWithin } from '../labels/causeLabels.ts';
import type { TableCause } from './causeAxis.ts';
import type { Layer } from './layer.ts';

export interface CauseLayer extends TableCause {
  layer: Layer;
}

/** Figures that match in fewer cells than this may do so by chance. */
const FEWEST_MATCHES = 12;

/** Whether no cell has more deaths in the part than the whole can have. */
export function fitsWithin(part: Layer, whole: Layer): boolean {
  return part.values.every(
    (count, cell) =>
      count <= whole.values[cell] + 1e-6 ||
      whole.states[cell] > 1 ||
      count <= whole.values[cell] + (whole.hidden.get(cell)?.[1] ?? 0),
  );
}

function isSumOf({ values }: Layer, parts: readonly CauseLayer[]): boolean {
  let matches = 0;
  for (let cell = 0; cell < values.length; cell++) {
    if (Math.abs(values[cell] - sum(parts, ({ layer }) => layer.values[cell])) > 1e-6) return false;
    if (values[cell] > 0) matches++;
  }
  return matches >= FEWEST_MATCHES;
}

/** The causes next to this one, after it or before it, that add up to it in every cell. */
function addends(causes: readonly CauseLayer[], totals: ReadonlyMap<CauseLayer, number>, at: number): CauseLayer[] {
  const wanted = totals.get(causes[at])!;
  for (const side of [causes.slice(at + 1), causes.slice(0, at).reverse()]) {
    let soFar = 0;
    const run = side.slice(0, side.findIndex((cause) => (soFar += totals.get(cause)!) >= wanted) + 1);
    const some = run.filter((cause) => totals.get(cause)! > 0);
    if (some.length > 1 && soFar === wanted && isSumOf(causes[at].layer, run)) return run;
  }
  return [];
}

/** The causes that lie within another, by their codes, their names or their figures. To add them would count deaths twice. */
export function nestedCauses(causes: readonly CauseLayer[]): Set<CauseLayer> {
  const clues = causes.map(({ label }) => cluesIn(label));
  const isUnder = ({ path }: CauseLayer, outer: CauseLayer): boolean =>
    outer.path.length < path.length && outer.path.every((step, level) => step === path[level]);
  const nested = new Set(
    causes.filter(
      (cause, k) =>
        (k > 0 && saysOfWhich(cause.label)) ||
        causes.some(
          (outer, j) =>
            isUnder(cause, outer) || (seemsWithin(clues[k], clues[j]) && fitsWithin(cause.layer, outer.layer)),
        ),
    ),
  );
  const totals = new Map(causes.map((cause) => [cause, sum(cause.layer.values)]));
  // The smallest sums go first, so that a chapter is compared with its groups and not with their parts too.
  for (const cause of causes.toSorted((one, other) => totals.get(one)! - totals.get(other)!)) {
    const left = causes.filter((other) => !nested.has(other));
    if (!nested.has(cause)) for (const part of addends(left, totals, left.indexOf(cause))) nested.add(part);
  }
  return nested;
}
