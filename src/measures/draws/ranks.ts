import { sortedOrder } from '../../sampler/sorting.ts';
import type { DrawTable } from './drawTable.ts';

/** Where one area stands in each draw, 0 being worst. */
export type Places = Uint16Array;

/**
 * Ranks some columns of a table within each draw. `columns` should come roughly worst first, which makes it quicker.
 * The results are in that order too.
 */
export function placesInDraws(table: DrawTable, columns: readonly number[], higherIsWorse: boolean): Places[] {
  const [size, count] = [table.length, columns.length];
  const places = new Uint16Array(count * size);
  const values = new Float32Array(count);
  const sign = higherIsWorse ? -1 : 1;
  for (let draw = 0; draw < size; draw++) {
    const row = table[draw];
    for (let k = 0; k < count; k++) values[k] = sign * row[columns[k]];
    const order = sortedOrder(values);
    for (let place = 0; place < count; place++) places[order[place] * size + draw] = place;
  }
  return columns.map((_, k) => places.subarray(k * size, (k + 1) * size));
}

/** The share of draws at each rank, starting at rank 1. */
export function rankChances(places: Places, ranked: number): Float64Array {
  const chances = new Float64Array(ranked);
  for (let draw = 0; draw < places.length; draw++) chances[places[draw]]++;
  for (let rank = 0; rank < ranked; rank++) chances[rank] /= places.length;
  return chances;
}

/** The share of draws among the worst k. */
export function chanceAmongWorst(places: Places, k: number): number {
  let count = 0;
  for (let draw = 0; draw < places.length; draw++) count += (places[draw] - k) >>> 31;
  return count / places.length;
}

/** The ranks that leave out at most 2.5% of the draws at either end. */
export function rankInterval(chances: Float64Array): { rankLower: number; rankUpper: number } {
  const tail = 0.025 + 1e-12;
  let [rankLower, rankUpper] = [1, chances.length];
  for (let below = chances[0]; below <= tail;) below += chances[rankLower++];
  for (let above = chances[rankUpper - 1]; above <= tail;) above += chances[--rankUpper - 1];
  return { rankLower, rankUpper };
}

/** For each of some columns, the share of draws in which it is worse than the column `other`. */
export function chancesWorseThan(
  table: DrawTable,
  columns: readonly number[],
  other: number,
  higherIsWorse: boolean,
): Float64Array {
  const counts = new Float64Array(columns.length);
  const sign = higherIsWorse ? -1 : 1;
  for (const row of table) {
    const limit = sign * row[other];
    for (let k = 0; k < counts.length; k++) counts[k] += Number(sign * row[columns[k]] < limit);
  }
  return counts.map((count) => count / table.length);
}
