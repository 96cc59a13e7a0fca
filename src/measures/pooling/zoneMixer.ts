import type { Counts, Sex } from '../../study/counts.ts';
import { ofSex } from '../../study/regroup.ts';
import { rateMixer } from './rateMixer.ts';

/**
 * Returns a function from modelled rates to those of some zones, laid out [band][zone]: in each band, the mean of the
 * zone's areas weighted by their person-years, or their plain mean where the band is empty, as for the region.
 * Its result is overwritten by the next call.
 */
export function zoneMixer(
  counts: Counts,
  sex: Sex,
  zones: readonly (readonly number[])[],
): (rates: Float64Array) => Float64Array {
  const mixer = rateMixer(counts, sex);
  const { population } = ofSex(counts, sex);
  const parts = counts.ages.flatMap((_, band) =>
    zones.map((areas) => {
      const cells = areas.map((area) => band * counts.areas.length + area);
      const total = cells.reduce((sum, cell) => sum + population[cell], 0);
      return { cells, weights: cells.map((cell) => (total > 0 ? population[cell] / total : 1 / cells.length)) };
    }),
  );
  const pooled = new Float64Array(parts.length);
  return (rates) => {
    const areaRates = mixer.areas(rates);
    parts.forEach(({ cells, weights }, part) => {
      let rate = 0;
      for (let k = 0; k < cells.length; k++) rate += weights[k] * areaRates[cells[k]];
      pooled[part] = rate;
    });
    return pooled;
  };
}
