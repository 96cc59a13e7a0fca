import type { Pattern, SparseCholesky } from './sparseCholesky.ts';

/** A unit lower triangle in the form that the kernels solve with: each entry's row and column in turn, and its value. */
export interface Triangle {
  places: Int32Array;
  values: Float64Array;
}

/** Most of a factor's fill is smaller than this. */
const NEGLIGIBLE = 0.02;

/** A column without its small entries, the rest scaled up to the same sum, so that smooth fields are treated as before. */
function thinnedColumn(
  { pattern: { starts, rows }, values }: SparseCholesky,
  column: number,
): { row: number; value: number }[] {
  const entries = Array.from(values.subarray(starts[column], starts[column + 1]), (value, k) => ({
    row: rows[starts[column] + k],
    value,
  }));
  const whole = entries.reduce((sum, { value }) => sum + value, 0);
  const kept = entries.filter(({ value }) => Math.abs(value) >= NEGLIGIBLE * Math.min(1, 20 / entries.length));
  const part = kept.reduce((sum, { value }) => sum + value, 0);
  return kept.map(({ row, value }) => ({ row, value: (value * whole) / part }));
}

/**
 * Columns that wait for no other come first, and those of one such generation are interleaved, so that consecutive steps
 * of a solve seldom wait for each other.
 */
function interleaved({ order }: Pattern, columnAt: (k: number) => { row: number; value: number }[]): Triangle {
  const generationOf = new Int32Array(order.length);
  // For each generation, the first entries of its columns, then the second entries, and so on.
  const generations: { row: number; column: number; value: number }[][][] = [];
  order.forEach((column, k) => {
    const generation = (generations[generationOf[column]] ??= []);
    columnAt(k).forEach(({ row, value }, turn) => {
      (generation[turn] ??= []).push({ row, column, value });
      generationOf[row] = Math.max(generationOf[row], generationOf[column] + 1);
    });
  });
  const entries = generations.flat(2);
  const places = new Int32Array(2 * entries.length);
  entries.forEach(({ row, column }, k) => places.set([row, column], 2 * k));
  return { places, values: Float64Array.from(entries, ({ value }) => value) };
}

/** Close to the factor's unit triangle, and far cheaper to solve with: good for a change of coordinates, where any fixed triangle is exact. */
export function quickTriangle(factor: SparseCholesky): Triangle {
  return interleaved(factor.pattern, (k) => thinnedColumn(factor, k));
}

/** Every entry of a pattern. In place of its value, each has its position in `SparseCholesky.values`. */
export function wholeTriangle(pattern: Pattern): Triangle {
  const { starts, rows } = pattern;
  return interleaved(pattern, (k) =>
    Array.from(rows.subarray(starts[k], starts[k + 1]), (row, turn) => ({ row, value: starts[k] + turn })),
  );
}
