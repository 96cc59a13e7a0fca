import type { AreaEstimate, Estimates } from '../../../../src/measures/results/estimates.ts';

const summary = (estimate: number, reach: number) => ({
  estimate,
  sd: reach / 2,
  lower: estimate - reach,
  upper: estimate + reach,
});

function area(name: string, rank: number, estimate: number, raw: number, truth: number): AreaEstimate {
  const chances = { pWorst: rank === 1 ? 0.995 : 0.005, pWorseThanRegion: rank === 1 ? 0.9 : 0.1 };
  const smoothed = { ...summary(estimate, rank), ...chances, rank, rankLower: 1, rankUpper: 2, ess: 400, rhat: 1 };
  return { id: name, name, personYears: 9000, deaths: 600, smoothed, raw: summary(raw, 5), truth, flags: [] };
}

/** Two inhabited areas and an empty one, with round figures. */
export const threeAreas: Estimates = {
  measure: 'le0',
  higherIsWorse: false,
  sex: 'male',
  period: '2015-2017',
  worst: 1,
  state: 'converged',
  simulated: true,
  region: { smoothed: summary(80, 0.5), raw: null, personYears: 18_000, deaths: 1200 },
  areas: [
    area('Hill', 2, 83, 82.5, 82),
    {
      id: 'Port',
      name: 'Port',
      personYears: 0,
      deaths: 0,
      smoothed: null,
      raw: null,
      truth: 80,
      flags: ['no-population'],
    },
    area('Mill', 1, 78, 70.5, 78),
  ],
};
