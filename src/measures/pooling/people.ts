import type { Counts } from '../../study/counts.ts';
import { poolAreas } from '../../study/regroup.ts';

/** Whom some rates apply to. Both are laid out as the rates are. */
export interface People {
  personYears: Float64Array;
  /** The rates that these people would have at the region's rates for their age and sex. */
  regionRates: Float64Array;
}

/**
 * Returns a function from modelled rates to the same layout with every area at the region's rates. Mixed over sexes and
 * areas just as the rates are, that gives `People.regionRates`. Its result is overwritten by the next call.
 */
export function regionLeveller(counts: Counts): (rates: Float64Array) => Float64Array {
  const areas = counts.areas.length;
  const totals = poolAreas(counts).population;
  const levelled = new Float64Array(counts.population.length);
  return (rates) => {
    totals.forEach((total, row) => {
      const [start, end] = [row * areas, (row + 1) * areas];
      let rate = 0;
      for (let cell = start; cell < end; cell++)
        rate += rates[cell] * (total > 0 ? counts.population[cell] / total : 1 / areas);
      levelled.fill(rate, start, end);
    });
    return levelled;
  };
}

/** The person-years of groups of areas, laid out [band][group], from those laid out [band][area]. */
export function pooledPersonYears(
  groups: readonly (readonly { area: number; share: number }[])[],
  personYears: Float64Array,
  areas: number,
): Float64Array {
  return Float64Array.from({ length: (personYears.length / areas) * groups.length }, (_, cell) => {
    const row = Math.floor(cell / groups.length) * areas;
    return groups[cell % groups.length].reduce((sum, { area, share }) => sum + share * personYears[row + area], 0);
  });
}
