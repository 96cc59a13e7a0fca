import type { Checks, ExpectedDeaths } from '../../measures/results/checks.ts';
import { poissonQuantile } from '../../measures/draws/poissonQuantile.ts';
import { countedRateReader } from '../../models/draws.ts';
import { cellPlace, type Counts } from '../../study/counts.ts';
import type { Fit } from '../sampling/fit.ts';
import { thinned } from '../estimates/rateDraws.ts';

/** Deaths counted in a group of cells, with the posterior mean and variance of their expected number. */
export interface GroupDeaths {
  observed: number;
  mean: number;
  variance: number;
}

const DRAWS = 200;

/** The cells that have people, and whose deaths are not suppressed. */
export function knownCells(counts: Counts): number[] {
  const suppressed = new Set(counts.withheld?.map((part) => part.cell));
  return [...counts.population.keys()].filter((cell) => counts.population[cell] > 0 && !suppressed.has(cell));
}

/** Sums the known cells into groups. `groupOf` gives a number below `size`, or -1 to leave a cell out. */
export function groupDeaths(
  fit: Fit,
  counts: Counts,
  size: number,
  groupOf: (place: ReturnType<typeof cellPlace>) => number,
): GroupDeaths[] {
  const result = Array.from({ length: size }, () => ({ observed: 0, mean: 0, variance: 0 }));
  const groups = new Int32Array(counts.deaths.length).fill(-1);
  for (const cell of knownCells(counts)) {
    groups[cell] = groupOf(cellPlace(counts, cell));
    if (groups[cell] >= 0) result[groups[cell]].observed += counts.deaths[cell];
  }
  const { population } = counts;
  const { draws } = thinned(fit, DRAWS);
  const ratesOf = countedRateReader(fit.layout);
  const sums = new Float64Array(size);
  draws.forEach((draw, seen) => {
    const rates = ratesOf(draw);
    sums.fill(0);
    for (let cell = 0; cell < groups.length; cell++)
      if (groups[cell] >= 0) sums[groups[cell]] += rates[cell] * population[cell];
    result.forEach((group, k) => {
      const step = sums[k] - group.mean;
      group.mean += step / (seen + 1);
      group.variance += (step * (sums[k] - group.mean)) / (draws.length - 1);
    });
  });
  return result;
}

/** The range of repeats: the Poisson's own, widened for what is not known about its mean. */
function predicted({ observed, mean, variance }: GroupDeaths): Omit<ExpectedDeaths, 'sex'> {
  const widening = Math.sqrt(1 + variance / mean);
  const bound = (share: number): number => Math.round(mean + widening * (poissonQuantile(share, mean) - mean));
  return { observed, expected: mean, lower: Math.max(0, bound(0.025)), upper: bound(0.975) };
}

/** Observed against expected deaths, for each sex by area and by age band. */
export function expectedDeaths(fit: Fit, counts: Counts): Pick<Checks, 'deathsByArea' | 'deathsByBand'> {
  const by = (axis: 'area' | 'band', size: number): (ExpectedDeaths & { at: number })[] =>
    groupDeaths(fit, counts, counts.sexes.length * size, (place) => place.sex * size + place[axis]).flatMap(
      (group, k) =>
        group.mean > 0 ? [{ sex: counts.sexes[Math.floor(k / size)], at: k % size, ...predicted(group) }] : [],
    );
  return {
    deathsByArea: by('area', counts.areas.length).map(({ at, ...row }) => ({ ...row, area: at })),
    deathsByBand: by('band', counts.ages.length).map(({ at, ...row }) => ({ ...row, band: at })),
  };
}
