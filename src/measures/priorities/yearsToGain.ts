import { fractionLived } from '../../lifetable/conventions.ts';
import { lifeExpectancies } from '../../lifetable/expectancy.ts';
import type { Counts, Sex } from '../../study/counts.ts';
import { rateMixer } from '../pooling/rateMixer.ts';

/**
 * Returns a function from modelled rates to each area's years of life to gain in a year: its deaths beyond those that
 * the region's rates would give, each counted at the region's life expectancy at that age and sex. It is negative for an
 * area that does better than the region. `years` is how many the counts cover. `inDeaths` counts each as one, for rates that
 * give no life expectancy. The result is overwritten by the next call.
 */
export function yearsToGain(
  counts: Counts,
  sex: Sex,
  fromAge: number,
  years: number,
  { toAge = Infinity, inDeaths = false } = {},
): (rates: Float64Array) => Float64Array {
  const { ages, population } = counts;
  const [bands, areas] = [ages.length, counts.areas.length];
  const layers = counts.sexes.flatMap((each, layer) =>
    sex === 'all' || each === sex ? [{ mixer: rateMixer(counts, each), start: layer * bands * areas }] : [],
  );
  const gains = new Float64Array(areas);
  const expectancy = new Float64Array(1);
  return (rates) => {
    gains.fill(0);
    for (const { mixer, start } of layers) {
      const region = mixer.region(mixer.areas(rates));
      let atEnd = NaN;
      for (let band = bands - 1; band >= 0 && ages[band] >= fromAge; band--) {
        lifeExpectancies(ages, band, region, expectancy);
        const atStart = expectancy[0];
        const atDeath = band === bands - 1 ? atStart : atStart + fractionLived(ages, band) * (atEnd - atStart);
        const worth = ages[band] >= toAge ? 0 : inDeaths ? 1 : atDeath;
        for (let area = 0, cell = start + band * areas; area < areas; area++, cell++)
          gains[area] += ((rates[cell] - region[band]) * population[cell] * worth) / years;
        atEnd = atStart;
      }
    }
    return gains;
  };
}
