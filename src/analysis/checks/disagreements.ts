import type { Disagreement } from '../../measures/results/checks.ts';
import type { Counts, Sex } from '../../study/counts.ts';
import { groupDeaths, type GroupDeaths } from './expectedDeaths.ts';
import type { Fit } from '../sampling/fit.ts';

/** Early deaths are tested apart: they weigh most in life expectancy, and the old outnumber them. */
const EARLY = 75;
/** Chance alone passes this about once in 100 tests. */
const LIMIT = 2.576;
/** Where an area's own deaths decide most of its estimate, it must still have been pulled well away from them. */
const MOST_LEVERAGE = 0.5;

/**
 * The deviance residual, over its SD. The estimate has already moved towards the area's own deaths, which shrinks the
 * residual; dividing by √(1 − leverage) gives about what it would be if the area had been left out of the fit.
 */
function standardResidual({ observed, mean, variance }: GroupDeaths): number {
  if (mean === 0) return 0;
  const deviance = 2 * ((observed > 0 ? observed * Math.log(observed / mean) : 0) - (observed - mean));
  return Math.sign(observed - mean) * Math.sqrt(Math.max(0, deviance) / (1 - Math.min(MOST_LEVERAGE, variance / mean)));
}

/** The areas whose own deaths are hard to square with their smoothed rates, most surprising first. */
export function disagreements(fit: Fit, counts: Counts, sex: Sex): Disagreement[] {
  const oldFrom = counts.ages.findLast((start) => start <= EARLY && start > counts.ages[0]);
  const strongest = new Map<number, Disagreement>();
  for (const under of oldFrom === undefined ? [undefined] : [undefined, oldFrom]) {
    const groups = groupDeaths(fit, counts, counts.areas.length, (place) =>
      (sex === 'all' || counts.sexes[place.sex] === sex) && counts.ages[place.band] < (under ?? Infinity)
        ? place.area
        : -1,
    );
    groups.forEach((group, area) => {
      const residual = standardResidual(group);
      if (Math.abs(residual) <= Math.abs(strongest.get(area)?.residual ?? LIMIT)) return;
      strongest.set(area, { area, sex, under, observed: group.observed, expected: group.mean, residual });
    });
  }
  return [...strongest.values()].sort((a, b) => Math.abs(b.residual) - Math.abs(a.residual));
}
