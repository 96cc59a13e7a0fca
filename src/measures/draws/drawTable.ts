/** One row for each draw, chain after chain. Rows are views, so a table is cheap to slice and to join. */
export type DrawTable = readonly Float32Array[];

/** Columns are gathered this many at a time, so that each row is fetched from memory once for all of them. */
const BLOCK = 16;

/** A buffer of rows of one width, as a table. */
export function rowsOf(buffer: Float32Array, width: number): Float32Array[] {
  return Array.from({ length: buffer.length / width }, (_, row) => buffer.subarray(row * width, (row + 1) * width));
}

/** Applies `visit` to the draws of each chosen column. The array that it gets is reused. */
export function mapColumns<T>(table: DrawTable, columns: readonly number[], visit: (draws: Float32Array) => T): T[] {
  const size = table.length;
  const block = new Float32Array(Math.min(BLOCK, columns.length) * size);
  const results: T[] = [];
  for (let first = 0; first < columns.length; first += BLOCK) {
    const chosen = Int32Array.from(columns.slice(first, first + BLOCK));
    for (let draw = 0; draw < size; draw++) {
      const row = table[draw];
      for (let k = 0; k < chosen.length; k++) block[k * size + draw] = row[chosen[k]];
    }
    for (let k = 0; k < chosen.length; k++) results.push(visit(block.subarray(k * size, (k + 1) * size)));
  }
  return results;
}

export function column(table: DrawTable, index: number): Float32Array {
  return Float32Array.from(table, (row) => row[index]);
}
