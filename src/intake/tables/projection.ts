import { problem } from '../../messages/problems.ts';
import { cellIndex, type CountsShape } from '../../study/counts.ts';
import type { Problem } from '../../study/problem.ts';
import type { Quantity } from './choices.ts';
import { USUAL_BOUNDS, type Bounds } from './figureReader.ts';
import { ABSENT, emptyLayer, GIVEN, hide, MISSING, trimmedBounds, type Layer } from './layer.ts';
import type { Part } from './part.ts';
import type { Periods } from './periods.ts';

export const cellCount = (shape: CountsShape): number => cellIndex(shape, Math.max(1, shape.years.length), 0, 0, 0);

/** What a row of deaths that is left out stands for: nothing where it means no deaths. */
export function absentBounds({ cube, choices, isList, holdsBoth }: Part): Bounds | undefined {
  if (isList || choices.absent === 'zero') return undefined;
  const trimmed = trimmedBounds([cube.layers.deaths!]);
  if (choices.absent !== 'suppressed' && !trimmed && !holdsBoth) return undefined;
  return choices.suppressed ?? trimmed ?? USUAL_BOUNDS;
}

/** Adds one table's figures into the shape of the result, leaving out its totals. */
export function project(
  part: Part,
  quantity: Quantity,
  shape: CountsShape,
  areas: Int32Array,
  periods: Periods,
  gap?: Bounds,
  source = part.cube.layers[quantity]!,
): Layer {
  const { cube, banding, sexes } = part;
  const layer = emptyLayer(cellCount(shape));
  const slots: [number, number | undefined][] = part.years.size > 0 ? [...part.years] : [[part.wholeSlot, undefined]];
  for (const [slot, year] of slots) {
    const isShared = quantity === 'population' && periods.shared;
    if (isShared && year !== undefined && periods.populationYears?.includes(year) === false) continue;
    const targets = shape.years.length === 0 ? [0] : isShared ? [...shape.years.keys()] : [shape.years.indexOf(year!)];
    for (const y of targets.filter((target) => target >= 0)) {
      for (const [s, sex] of sexes) {
        const toSex = shape.sexes[0] === 'all' ? 0 : shape.sexes.indexOf(sex);
        for (const band of toSex < 0 ? [] : banding.bands) {
          const from = ((slot * cube.sexes.length + s) * cube.ages.length + band.slot) * areas.length;
          const to = cellIndex(
            shape,
            y,
            toSex,
            shape.ages.findLastIndex((age) => age <= band.first),
            0,
          );
          for (let area = 0; area < areas.length; area++) {
            if (areas[area] < 0) continue;
            const [cell, state] = [to + areas[area], source.states[from + area]];
            layer.values[cell] += source.values[from + area];
            // With its population blank too, a blank is a count withheld in the same way as a row left out.
            const isLeftOut =
              state === 0 ||
              (state === MISSING &&
                part.holdsBoth &&
                quantity === 'deaths' &&
                cube.layers.population?.states[from + area] !== GIVEN &&
                !source.hidden.has(from + area));
            layer.states[cell] |= isLeftOut ? ABSENT : state;
            const bounds = isLeftOut ? gap : source.hidden.size > 0 ? source.hidden.get(from + area) : undefined;
            if (bounds) hide(layer, cell, bounds);
          }
        }
      }
    }
  }
  return layer;
}

/** Whether a table lists causes that none of the earlier ones does, so that its deaths are others. */
function areOtherCauses(part: Part, earlier: readonly { part: Part }[]): boolean {
  const [own, ...others] = [part, ...earlier.map((one) => one.part)].map(({ cube: { causes } }) =>
    causes && !causes.total ? causes.labels.map((label) => label.toLowerCase()) : [],
  );
  return own.length > 0 && others.every((labels) => labels.length > 0 && !labels.some((label) => own.includes(label)));
}

/**
 * Joins the tables of one quantity. Where two give the same cells, a copy counts once, and so does a population that stands alone.
 * `taken` is set to 1 for each cell of a table that went into the result. */
export function merge(
  layers: readonly { part: Part; layer: Layer; taken: Uint8Array }[],
  quantity: Quantity,
  pooled: boolean,
  problems: Problem[],
): Layer {
  const [{ layer: merged, part: first }, ...others] = layers;
  for (const { taken } of layers.slice(1)) taken.fill(0);
  for (const { part, layer, taken } of others) {
    let [overlaps, filled] = [0, 0];
    const isSplit =
      (quantity === 'deaths' &&
        areOtherCauses(
          part,
          layers.slice(
            0,
            layers.findIndex((one) => one.part === part),
          ),
        )) ||
      (pooled && part.years.size > 0) ||
      (String([...part.sexes.values()]) !== String([...first.sexes.values()]) && !first.holdsBoth);
    const isSame = (cell: number): boolean =>
      !(merged.states[cell] & layer.states[cell] & GIVEN) || merged.values[cell] === layer.values[cell];
    const isCopy = !isSplit && merged.states.every((_, cell) => isSame(cell));
    // Tables that each bring their own, different population are about different people or years.
    const adds = isSplit || (!isCopy && (quantity === 'deaths' || (first.holdsBoth && part.holdsBoth)));
    for (let cell = 0; cell < merged.states.length; cell++) {
      if (layer.states[cell] === 0) continue;
      const [has, gets] = [merged.states[cell] & GIVEN, layer.states[cell] & GIVEN];
      if (has && !gets) continue;
      const replaces = !has || (quantity === 'population' && !isSplit && merged.states[cell] !== GIVEN);
      if (replaces) {
        if (merged.states[cell] !== 0 && gets) filled++;
        [merged.values[cell], merged.states[cell]] = [0, 0];
        merged.hidden.delete(cell);
        for (const earlier of layers) earlier.taken[cell] = 0;
      } else if (!isSplit) overlaps++;
      if (!replaces && !adds) continue;
      taken[cell] = 1;
      merged.values[cell] += layer.values[cell];
      merged.states[cell] |= layer.states[cell];
      if (layer.hidden.has(cell)) hide(merged, cell, layer.hidden.get(cell)!);
    }
    const place = { file: part.file };
    const isFiller = quantity === 'population' && first.holdsBoth && !part.holdsBoth;
    if (isFiller) problems.push(problem('note', 'tables.pair.filled', { count: filled, other: first.file }, place));
    else if (overlaps > 0)
      problems.push(
        problem(
          'warning',
          `tables.pair.${adds ? 'added' : 'once'}.${quantity}`,
          { count: overlaps, other: first.file },
          place,
        ),
      );
  }
  return merged;
}
