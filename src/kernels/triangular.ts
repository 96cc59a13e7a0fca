import { add, get, set, whole, type Int } from './memory.ts';

// A unit lower triangular matrix is a list of its entries below the diagonal: `places` holds each one's row and column
// in turn, and `values` its value. Any order will do in which no entry of a column comes before an entry of that row.

/** x ← L⁻¹x */
export function solveLower(entries: Int, places: Int, values: Int, x: Int): void {
  for (let k = 0; k < entries; k++) add(x + whole(places, 2 * k), -get(values + k) * get(x + whole(places, 2 * k + 1)));
}

/**
 * As `solveLower`, where x is the adjoint of `solved`, a result of `solveUpper`. Returns the derivative along a change of L
 * whose entries are `slopes`.
 */
export function solveLowerAlong(entries: Int, places: Int, values: Int, x: Int, slopes: Int, solved: Int): number {
  let along: number = 0;
  for (let k = 0; k < entries; k++) {
    const row = whole(places, 2 * k);
    const pull = get(x + whole(places, 2 * k + 1));
    add(x + row, -get(values + k) * pull);
    along -= get(slopes + k) * pull * get(solved + row);
  }
  return along;
}

/** x ← L⁻ᵀx */
export function solveUpper(entries: Int, places: Int, values: Int, x: Int): void {
  for (let k = entries - 1; k >= 0; k--)
    add(x + whole(places, 2 * k + 1), -get(values + k) * get(x + whole(places, 2 * k)));
}

/** out = x × y, element by element. */
export function multiply(size: Int, out: Int, x: Int, y: Int): void {
  for (let i = 0; i < size; i++) set(out + i, get(x + i) * get(y + i));
}
