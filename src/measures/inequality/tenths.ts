import { populationOrder, tiesAlong } from './populationOrder.ts';

export const TENTHS = 10;

/** The areas in one part of the population, each with the share of its people who are counted there. */
export type Part = { area: number; share: number }[];

/**
 * Parts the population into ten of equal size, in rising order of the areas' values. An area that straddles a boundary
 * is shared between the tenths, and so are areas that tie, so the order of the areas never matters.
 */
export function tenthsOf(values: ArrayLike<number>, people: ArrayLike<number>): Part[] {
  const { order, everyone } = populationOrder(values, people);
  const size = everyone / TENTHS;
  const tenths = Array.from({ length: TENTHS }, (): Part => []);
  for (const { areas, start, end } of tiesAlong(order, values, (area) => people[area] / size)) {
    for (let tenth = Math.floor(start); tenth < Math.min(end, TENTHS); tenth++) {
      const share = (Math.min(end, tenth + 1) - Math.max(start, tenth)) / (end - start);
      // Rounding can leave a sliver of an area across a boundary.
      if (share > 1e-9) for (const area of areas) tenths[tenth].push({ area, share });
    }
  }
  return tenths;
}

/** The ten tenths, and after them the five fifths. */
export function withFifths(tenths: readonly Part[]): Part[] {
  return [...tenths, ...Array.from({ length: TENTHS / 2 }, (_, k) => [...tenths[2 * k], ...tenths[2 * k + 1]])];
}

/**
 * Each part's mean of `values`, band by band, weighted by person-years. Both are laid out [band][area], and the result
 * [band][part]. A band in which a part has nobody is weighted by the areas' `people` of all ages.
 */
export function poolParts(
  parts: readonly Part[],
  values: Float64Array,
  personYears: Float64Array,
  people: ArrayLike<number>,
): Float64Array {
  const bands = values.length / people.length;
  const pooled = new Float64Array(bands * parts.length);
  const mean = (part: Part, row: number, weights: ArrayLike<number>, weightRow: number): number => {
    let [sum, total] = [0, 0];
    for (const { area, share } of part) {
      const weight = share * weights[weightRow + area];
      sum += weight * values[row + area];
      total += weight;
    }
    return sum / total;
  };
  for (let band = 0; band < bands; band++) {
    const row = band * people.length;
    parts.forEach((part, k) => {
      const value = mean(part, row, personYears, row);
      pooled[band * parts.length + k] = Number.isNaN(value) ? mean(part, row, people, 0) : value;
    });
  }
  return pooled;
}
