import type { AreaEstimate, Flag } from '../../../measures/results/estimates.ts';
import { locale } from '../../../messages/catalogue.ts';

const sortValues = {
  rank: (area) => area.smoothed?.rank,
  name: (area) => area.name,
  estimate: (area) => area.smoothed?.estimate,
  sd: (area) => area.smoothed?.sd,
  pWorst: (area) => area.smoothed?.pWorst,
  raw: (area) => area.raw?.estimate,
  truth: (area) => (area.smoothed ? area.truth : undefined),
  personYears: (area) => area.personYears,
} satisfies Record<string, (area: AreaEstimate) => number | string | undefined>;

export type SortColumn = keyof typeof sortValues;

export interface Order {
  column: SortColumn;
  descending: boolean;
}

/** The order after a click on a column's heading. Chances start with the highest. */
export function nextOrder(order: Order, column: SortColumn): Order {
  return { column, descending: column === order.column ? !order.descending : column === 'pWorst' };
}

/** The areas' positions, in order. Ties go by rank, and an area without the value comes last whichever way the column runs. */
export function sortAreas(areas: readonly AreaEstimate[], { column, descending }: Order): number[] {
  const { compare } = new Intl.Collator(locale(), { numeric: true });
  const by = (key: SortColumn, sign: number, a: number, b: number): number => {
    const first = sortValues[key](areas[a]);
    const second = sortValues[key](areas[b]);
    if (first === undefined || second === undefined) return Number(first === undefined) - Number(second === undefined);
    return sign * (typeof first === 'string' ? compare(first, String(second)) : first - Number(second));
  };
  return [...areas.keys()].sort((a, b) => by(column, descending ? -1 : 1, a, b) || by('rank', 1, a, b));
}

export type AreaFlag = Exclude<Flag, 'simulated' | 'not-converged' | 'counts-removed' | 'raw-few-deaths'>;

/** The flags that set this area apart. The others hold for every area, or for most where a cause is rare. */
export function ownFlags({ flags }: AreaEstimate): AreaFlag[] {
  // A narrow column cuts off the last, so the rule's verdict and a disagreement go first.
  const disagrees = (flag: Flag): number => Number(flag === 'imprecise' || flag.startsWith('own-data'));
  return flags
    .filter(
      (flag) =>
        flag !== 'simulated' && flag !== 'not-converged' && flag !== 'counts-removed' && flag !== 'raw-few-deaths',
    )
    .sort((a, b) => disagrees(b) - disagrees(a));
}
