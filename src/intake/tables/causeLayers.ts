import { sum } from 'd3';
import { problem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import { cluesIn, icdRanges, isAllCauses, seemsWithin } from '../labels/causeLabels.ts';
import { firstFew } from '../../messages/refusal.ts';
import type { CauseAxis, TableCause } from './causeAxis.ts';
import { fitsWithin, nestedCauses, type CauseLayer } from './causeNesting.ts';
import type { SheetChoices } from './choices.ts';
import { USUAL_BOUNDS, type Bounds } from './figureReader.ts';
import { emptyLayer, GIVEN, hide, MISSING, trimmedBounds, type Layer } from './layer.ts';
import type { TableLayout } from './layout.ts';

/** A sheet's deaths by cause. Each layer has the states of the deaths as a whole. */
export interface CubeCauses {
  listed: CauseLayer[];
  /** The labels of every cause that was added into the whole, or of the total. */
  labels: string[];
  /** `stated`: a total of all causes. `larger`: a bare total, with more deaths than the causes. */
  total?: 'stated' | 'larger';
}

const MOST_CAUSES = 300;
const MOST_CAUSE_CELLS = 12_000_000;

const isWhole = ({ path }: TableCause): boolean => path.length === 0;

/**
 * Where each cause's deaths are to go. With more causes than can be held, the rarest share one layer, and those of
 * them that lie within a range of codes get none.
 */
export function causeLayers({ slots }: CauseAxis, size: number, isList: boolean): (Layer | undefined)[] {
  const room = Math.max(2, Math.min(MOST_CAUSES, Math.floor(MOST_CAUSE_CELLS / size)));
  const held = new Set(slots.toSorted((one, other) => other.size - one.size).slice(0, room));
  const groups = isList
    ? []
    : [...held]
        .map(({ label }) => cluesIn(label))
        .filter(({ codes }) => codes.some(([first, last]) => last - first > 9));
  let shared: Layer | undefined;
  return slots.map((cause) => {
    if (held.has(cause) || isWhole(cause)) return emptyLayer(size);
    const clues = cluesIn(cause.label);
    if (clues.codes.length > 0 && groups.some((group) => seemsWithin(clues, group))) return undefined;
    return (shared ??= emptyLayer(size));
  });
}

function addInto(whole: Layer, { values, states, hidden }: Layer): void {
  for (let cell = 0; cell < values.length; cell++) {
    whole.values[cell] += values[cell];
    whole.states[cell] |= states[cell];
  }
  for (const [cell, bounds] of hidden) hide(whole, cell, bounds);
}

/** Gives these bounds to the rows that a cause lacks where others have one, but not in a sex for which it has none at all. */
function hideAbsent(
  layers: readonly Layer[],
  causes: readonly Layer[],
  gap: Bounds,
  sexOf: (cell: number) => number,
): void {
  const isListed = layers[0].states.map((_, cell) => Number(layers.some(({ states }) => states[cell] !== 0)));
  for (const layer of causes) {
    const sexes = new Set<number>();
    layer.states.forEach((state, cell) => state !== 0 && sexes.add(sexOf(cell)));
    isListed.forEach((listed, cell) => {
      if (listed && layer.states[cell] === 0 && sexes.has(sexOf(cell))) hide(layer, cell, gap);
    });
  }
}

interface Context {
  file: string;
  isList: boolean;
  choices: SheetChoices;
  layout: TableLayout;
  sexOf: (cell: number) => number;
}

/** Fills `whole` with the table's total, or else with the sum of the causes that lie within no other. */
export function settleCauses(
  { slots }: CauseAxis,
  layers: readonly (Layer | undefined)[],
  whole: Layer,
  { file, isList, choices, layout, sexOf }: Context,
  problems: Problem[],
): CubeCauses {
  const tell = (
    severity: Problem['severity'],
    code: Parameters<typeof problem>[1],
    some: readonly TableCause[],
  ): void => {
    const values = { count: some.length, names: firstFew(some.map(({ name }) => name)) };
    if (some.length > 0) problems.push(problem(severity, code, values, { file }));
  };
  const given = slots.flatMap((cause, k) => (layers[k] ? { ...cause, layer: layers[k] } : []));
  const uses = new Map<Layer, number>();
  for (const { layer } of given) uses.set(layer, (uses.get(layer) ?? 0) + 1);
  const filled = [...uses.keys()].filter(({ states }) => states.some((state) => state !== 0));
  const own = given.filter(({ layer }) => uses.get(layer) === 1 && filled.includes(layer));
  const shared = filled.filter((layer) => uses.get(layer)! > 1);
  tell(
    'note',
    'causes.read.tooMany',
    slots.filter((_, k) => !layers[k] || shared.includes(layers[k])),
  );

  const total = own
    .filter(isWhole)
    .sort((one, other) => sum(other.layer.values) - sum(one.layer.values))
    .at(0);
  let listed = own.filter((cause) => !isWhole(cause));
  const parts = [...listed.map(({ layer }) => layer), ...shared];
  const trimmed = isList || choices.absent === 'zero' ? undefined : trimmedBounds(parts);
  const isHidden = trimmed !== undefined || (choices.absent === 'suppressed' && !isList);
  const gap = isHidden ? (choices.suppressed ?? trimmed ?? USUAL_BOUNDS) : undefined;
  if (gap && parts.length > 0) {
    const before = sum(parts, ({ hidden }) => hidden.size);
    hideAbsent(filled, parts, gap, sexOf);
    const values = { count: sum(parts, ({ hidden }) => hidden.size) - before, least: gap[0], most: gap[1] };
    if (values.count > 0) {
      [layout.absent, layout.bounds] = ['suppressed', layout.bounds ?? gap];
      problems.push(problem('warning', 'causes.read.absentSuppressed', values, { file }));
    }
  } else if (
    !isList &&
    listed.some(({ layer }) => filled.some(({ states }) => states.some((state, cell) => state && !layer.states[cell])))
  ) {
    layout.absent = 'zero';
    problems.push(problem('note', 'causes.read.absentZero', {}, { file }));
  }

  // In a list each death has one row, so no cause can hold another's.
  const nested = isList ? new Set<CauseLayer>() : nestedCauses(listed);
  const outer = listed.filter((cause) => !nested.has(cause));
  const added = [...outer.map(({ layer }) => layer), ...shared];
  for (const layer of total ? [total.layer] : added) addInto(whole, layer);
  if (total) {
    if (listed.length > 0) tell('note', 'causes.read.total', [total]);
    // Figures that are rounded one by one may pass their total a little.
    const excess = ({ layer }: CauseLayer): number =>
      sum(layer.values, (count, cell) => Math.max(0, count - whole.values[cell]));
    const beyond = listed.filter((cause) => !fitsWithin(cause.layer, whole));
    const wrong = beyond.filter((cause) => excess(cause) > sum(cause.layer.values) / 20);
    tell('warning', 'causes.read.beyondTotal', wrong);
    tell(
      'warning',
      'causes.read.cutToTotal',
      beyond.filter((cause) => !wrong.includes(cause)),
    );
    listed = listed.filter((cause) => !wrong.includes(cause));
  } else {
    tell('note', 'causes.read.nested', [...nested]);
    const coded = outer.map(({ label }) => icdRanges(label).filter(([first, last]) => last - first > 9));
    const crossing = outer.filter((_, k) =>
      coded.some(
        (other, j) =>
          j !== k && other.some(([from, to]) => coded[k].some(([first, last]) => first <= to && from <= last)),
      ),
    );
    if (!isList) tell('warning', 'causes.read.overlap', crossing);
  }

  const unknown = new Set<CauseLayer>();
  for (const cause of listed) {
    const { layer } = cause;
    layer.states.forEach((state, cell) => {
      if (!(state & MISSING) || whole.states[cell] !== GIVEN) return;
      hide(layer, cell, [0, Math.max(0, whole.values[cell] + (whole.hidden.get(cell)?.[1] ?? 0) - layer.values[cell])]);
      unknown.add(cause);
    });
    layer.states.set(whole.states);
  }
  tell('warning', 'causes.read.unknown', [...unknown]);

  const most = sum(added, ({ values, hidden }) => sum(values) + sum(hidden.values(), ([, top]) => top));
  const isLarger = total && sum(whole.values) > 1.02 * most;
  return {
    listed,
    labels: [...outer, ...given.filter(({ layer }) => shared.includes(layer))].map(({ label }) => label),
    total: [total, ...outer].some((cause) => cause && isAllCauses(cause.label))
      ? 'stated'
      : isLarger
        ? 'larger'
        : undefined,
  };
}
