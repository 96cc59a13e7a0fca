import { isAllCauses, isCauseTotal, isDisease, remainderOf } from '../labels/causeLabels.ts';
import { isRate, parseHeading } from '../labels/headings.ts';
import { sexWithin } from '../labels/sexLabels.ts';
import { facetsOf, periodWithin, soleQuantity, type Facets } from './facets.ts';

const DEATHS_FROM = /^deaths?(?:[ _:,-]+(?:from|of|due to))?[ _:,-]+|[ _,-]+deaths?$/gi;

/** As `facetsOf`, for a table by age that may have a column of deaths for each cause: `Cancer`, `deaths_stroke`. */
export function facetsWithCauses(
  headings: readonly string[][],
  relabel: ReadonlyMap<string, string>,
  isNumeric: (column: number) => boolean,
): Facets[] {
  const plain = facetsOf(headings, relabel);
  const own = headings.map((parts, column) =>
    isNumeric(column) && !parts.some(isRate) && plain[column].quantity !== 'population' ? parts : [],
  );
  if (!own.some((parts) => parts.some(isDisease))) return plain;
  const kinds = headings.map((parts) => parseHeading(parts.at(-1) ?? ''));
  const isByAge = kinds.some((kind, column) => kind === 'age' || (plain[column].age && !own[column].every(isDisease)));
  if (!isByAge || kinds.some((kind, column) => kind === 'cause' && !isNumeric(column))) return plain;

  const nameOf = (part: string): string => part.replace(DEATHS_FROM, '').replaceAll('_', ' ');
  const isCause = (part: string): boolean =>
    isDisease(part) || isAllCauses(part) || remainderOf(nameOf(part)) !== undefined;
  const named = own.map((parts) => (parts.length === 1 && isCauseTotal(parts[0]) ? parts[0] : parts.findLast(isCause)));
  // Among several causes, a name that we do not know is one too: to pass over it would lose its deaths.
  const lastLabel = kinds.findLastIndex(
    (kind, column) => kind && !named[column] && !plain[column].quantity && kind !== 'rate',
  );
  const isAmong = (column: number): boolean => named.filter(Boolean).length > 1 && column > lastLabel;
  const causes = named.map(
    (part, column) => part ?? (isAmong(column) && own[column].length === 1 ? plain[column].rest : undefined),
  );
  const others = facetsOf(
    headings.map((parts, column) =>
      causes[column] ? parts.filter((part) => part !== causes[column] && !isCause(part)) : parts,
    ),
    relabel,
  );
  // A heading such as `Cause of death` or `Deaths` over several columns makes each of them a cause, whatever its name.
  const spanning = new Set(
    own.flatMap((parts, column) =>
      causes[column] && parts.length > 1 && (parseHeading(parts[0]) === 'cause' || soleQuantity(parts[0]))
        ? parts[0]
        : [],
    ),
  );
  return others.map((facets, column) => {
    const isSpanned = spanning.has(own[column][0]) && own[column].length > 1;
    const part = causes[column] ?? (isSpanned ? (facets.general ? 'total' : facets.rest) : undefined);
    if (part === undefined) return facets;
    // A sex or a year in the same cell as the cause would make two causes of one, so such a table is not read this way.
    const isMixed = (sexWithin(part) ?? 'all') !== 'all' || periodWithin(part) !== undefined;
    return isMixed ? plain[column] : { ...facets, rest: undefined, quantity: 'deaths', cause: nameOf(part) };
  });
}
