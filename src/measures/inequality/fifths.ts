import { FIFTHS } from '../results/mediationResults.ts';
import { populationOrder, tiesAlong } from './populationOrder.ts';

/**
 * Sorts whole areas into fifths of the population, from 0 for the poorest. An area goes where its middle resident falls, and areas
 * that tie go together. Null where nobody lives.
 */
export function fifthsOf(
  values: ArrayLike<number>,
  people: ArrayLike<number>,
  poorest: 'low' | 'high' = 'low',
): (number | null)[] {
  const wealth = Array.from(values, (value) => (poorest === 'low' ? value : -value));
  const { order, everyone } = populationOrder(wealth, people);
  const fifths = Array.from(people, (): number | null => null);
  for (const { areas, start, end } of tiesAlong(order, wealth, (area) => people[area]))
    for (const area of areas) fifths[area] = Math.floor((FIFTHS * (start + end)) / (2 * everyone));
  return fifths;
}
