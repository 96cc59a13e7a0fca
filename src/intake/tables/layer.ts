import { USUAL_BOUNDS, type Bounds } from './figureReader.ts';

/** Bits of a cell's state. A cell that sums others has the bits of them all. */
export const [GIVEN, MISSING, ABSENT] = [1, 2, 4];

/** One quantity, laid out [year][sex][age][area]. */
export interface Layer {
  /** The sum of the numbers given. */
  values: Float64Array;
  states: Uint8Array;
  /** What suppressed figures add to a cell. */
  hidden: Map<number, Bounds>;
}

export function emptyLayer(size: number): Layer {
  return { values: new Float64Array(size), states: new Uint8Array(size), hidden: new Map() };
}

export function hide({ hidden }: Layer, cell: number, [least, most]: Bounds): void {
  const before = hidden.get(cell) ?? [0, 0];
  hidden.set(cell, [before[0] + least, before[1] + most]);
}

/** A long table without one small count has had them taken out. These are the bounds of what it lacks. */
export function trimmedBounds(layers: readonly Layer[]): Bounds | undefined {
  let [smallest, given] = [Infinity, 0];
  for (const { values, states, hidden } of layers) {
    for (let cell = 0; cell < values.length; cell++) {
      if (states[cell] !== GIVEN || hidden.has(cell)) continue;
      smallest = Math.min(smallest, values[cell]);
      given++;
    }
  }
  return given >= 20 && smallest >= 3 && smallest <= 20 ? [0, Math.min(smallest - 1, USUAL_BOUNDS[1])] : undefined;
}
