/** Areas that tie, and where their people start and end once the population is in order. */
interface Tie {
  areas: number[];
  start: number;
  end: number;
}

/** The inhabited areas in rising order of their values, and the number of people in them all. */
export function populationOrder(
  values: ArrayLike<number>,
  people: ArrayLike<number>,
): { order: number[]; everyone: number } {
  const order = Array.from(people, (_, area) => area).filter((area) => people[area] > 0);
  order.sort((a, b) => values[a] - values[b]);
  return { order, everyone: order.reduce((total, area) => total + people[area], 0) };
}

/** Lays the areas end to end in this order, each as long as `size` says. Those with the same value go together. */
export function tiesAlong(order: readonly number[], values: ArrayLike<number>, size: (area: number) => number): Tie[] {
  const ties: Tie[] = [];
  for (let first = 0, start = 0; first < order.length;) {
    let [next, end] = [first, start];
    do end += size(order[next++]);
    while (next < order.length && values[order[next]] === values[order[first]]);
    ties.push({ areas: order.slice(first, next), start, end });
    [first, start] = [next, end];
  }
  return ties;
}
