import { FIFTHS } from './mediationResults.ts';

/**
 * Sorts whole areas into fifths of the population, from 0 for the poorest. An area goes where its middle resident falls, and areas
 * that tie go together. Null where nobody lives.
 */
export function fifthsOf(
  values: ArrayLike<number>,
  people: ArrayLike<number>,
  poorest: 'low' | 'high' = 'low',
): (number | null)[] {
  const sign = poorest === 'low' ? 1 : -1;
  const order = Array.from(people, (_, area) => area).filter((area) => people[area] > 0);
  order.sort((a, b) => sign * (values[a] - values[b]));
  const everyone = order.reduce((total, area) => total + people[area], 0);
  const fifths = Array.from(people, (): number | null => null);
  for (let first = 0, start = 0; first < order.length;) {
    let [next, end] = [first, start];
    do end += people[order[next++]];
    while (next < order.length && values[order[next]] === values[order[first]]);
    for (let k = first; k < next; k++) fifths[order[k]] = Math.floor((FIFTHS * (start + end)) / (2 * everyone));
    [first, start] = [next, end];
  }
  return fifths;
}
