import type { AreaEstimate, Estimates, Summary } from '../../src/measures/results/estimates.ts';

export function summary(estimate: number, sd: number): Summary {
  return { estimate, sd, lower: estimate - 2 * sd, upper: estimate + 2 * sd };
}

function area(
  name: string,
  rank: number,
  personYears: number,
  raw: Summary,
  smoothed: Summary,
  pWorst: number,
  truth: number,
): AreaEstimate {
  const ranks = { rank, rankLower: 1, rankUpper: 4, pWorst, pWorseThanRegion: 0.5, ess: 500, rhat: 1 };
  return { id: name, name, personYears, deaths: 10, raw, smoothed: { ...smoothed, ...ranks }, truth, flags: [] };
}

/** Five areas, small enough to work out by hand. Smoothing moves them by +4.8, −1, −4 and 0; the last is empty. */
export function madeUpEstimates(changes: Partial<Estimates> = {}): Estimates {
  return {
    measure: 'le0',
    higherIsWorse: false,
    fromAge: 0,
    sex: 'male',
    period: 'all',
    worst: 2,
    state: 'converged',
    simulated: true,
    region: { smoothed: summary(77.2, 0.1), raw: summary(77.2, 0.1), personYears: 15_000, deaths: 40 },
    areas: [
      area('Zone 10', 1, 1000, summary(70, 4), summary(74.8, 1), 0.9, 76),
      area('Zone 2', 2, 4000, summary(77, 2), summary(76, 1), 0.6, 77.5),
      area('<b>Quay</b>', 4, 2000, summary(84, 3), summary(80, 1), 0.1, 75),
      area('Érable', 3, 8000, summary(77.2, 1), summary(77.2, 1), 0.4, 77),
      { id: 'Park', name: 'Park', personYears: 0, deaths: 0, raw: null, smoothed: null, flags: ['no-population'] },
    ],
    ...changes,
  };
}
