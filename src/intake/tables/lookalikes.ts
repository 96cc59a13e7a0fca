import { shareOf } from './cells.ts';
import { GIVEN } from './layer.ts';
import type { Cube } from './melt.ts';
import type { Sums } from './sums.ts';

/** A total may lack a little through rounding, or be printed for fewer areas than the table lists. */
const MOST_OF_THE_WHOLE = 0.77;

/** The areas that are named like a total, as Alle and Sum are, but whose figures or boundaries show them to be places. */
export function placesNamedLikeTotals(
  { areas, layers }: Cube,
  listed: readonly number[],
  { sizes, leeway }: Sums,
  { plain, isDrawn }: { plain: boolean; isDrawn: (area: number) => boolean },
): number[] {
  const named = listed.filter((area) => !areas[area].isTotal);
  if (named.length === 0 || named.length === listed.length) return [];
  const sizeOf = (list: readonly number[]): number => list.reduce((sum, area) => sum + sizes[area], 0);
  const [whole, largest] = [sizeOf(named), named.reduce((most, area) => Math.max(most, sizes[area]), 0)];
  const isComplete = (area: number): boolean =>
    Object.values(layers).every(({ states }) => {
      for (let start = 0; start < states.length; start += areas.length)
        if (states[start + named[0]] === GIVEN && states[start + area] !== GIVEN) return false;
      return true;
    });
  // A subtotal stands over or under its parts.
  const couldSum = (area: number): boolean => {
    const after = named.findIndex((other) => other > area);
    const split = after < 0 ? named.length : after;
    return [named.slice(split), named.slice(0, split).reverse()].some((run) => {
      let sum = 0;
      return run.some(
        (other, i) => Math.abs((sum += sizes[other]) - sizes[area]) <= leeway(i + 1) + (i > 0 ? sum / 200 : 0),
      );
    });
  };
  return listed.filter((area) => {
    const { isTotal, labels } = areas[area];
    if (!isTotal || (named.length > 1 && Math.abs(sizes[area] - whole) <= leeway(named.length) + whole / 50))
      return false;
    if (isDrawn(area)) return true;
    const isLarge = sizes[area] >= MOST_OF_THE_WHOLE * whole || sizes[area] > (plain ? 1.5 : 1) * largest;
    // `Total North` may stand far from its parts.
    const isBare = plain || !labels.some((label) => label.includes(' '));
    return !isLarge && isBare && isComplete(area) && !couldSum(area);
  });
}

/**
 * Whether the areas that equal the sum of others are areas all the same. They are if they have boundaries beside the
 * others. In the plain form, one sum among areas that belong to no other is too little to make a level of geography.
 */
export function areSumsPlaces(
  { areas }: Cube,
  parts: readonly number[],
  sums: readonly number[],
  { plain, coversAll, isDrawn }: { plain: boolean; coversAll: boolean; isDrawn: (area: number) => boolean },
): boolean {
  const all = [...parts, ...sums];
  if (sums.length === 0 || new Set(all.map((area) => areas[area].labels[0])).size < all.length) return false;
  if (shareOf(parts, isDrawn) >= 0.9) return sums.every(isDrawn) && sums.length < parts.length;
  return plain && sums.length === 1 && (!coversAll || parts.length < 3);
}
