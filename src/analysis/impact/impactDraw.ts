import {
  axisLength,
  cohortExpectancyGain,
  expectancyGains,
  projectGains,
  type Axis,
  type Hazards,
} from '../../lifetable/impact.ts';
import { entrants } from '../../lifetable/singleYears.ts';
import { rateMixer } from '../../measures/pooling/rateMixer.ts';
import { sum } from '../../models/crude.ts';
import { cellIndex, reportedSexes } from '../../study/counts.ts';
import type { ImpactPlan } from './impactPlan.ts';

/** Life-years, deaths and life expectancy. */
export const FIGURES = 3;

/** Death rates of several populations together, weighted by person-years as the map's are. */
class Pool {
  private readonly members: { hazards: Hazards; people: Float64Array }[] = [];

  add(hazards: Hazards, people: Float64Array): void {
    this.members.push({ hazards, people });
  }

  hazards(bands: readonly number[]): Hazards {
    const [baseline, change, weights] = [0, 1, 2].map(() => new Float64Array(bands.length));
    for (const { hazards, people } of this.members) {
      for (let age = 0; age < bands.length; age++) {
        // A band that is empty in every member takes their plain mean.
        const weight = people[bands[age]] || 1e-30;
        baseline[age] += weight * hazards.baseline[age];
        change[age] += weight * hazards.change[age];
        weights[age] += weight;
      }
    }
    const mean = (total: number, age: number): number => total / weights[age];
    return { baseline: baseline.map(mean), change: change.map(mean) };
  }
}

function expectanciesAlong(axis: Axis, plan: ImpactPlan, hazards: Hazards, length: number): ArrayLike<number> {
  if (axis === 'age') return expectancyGains(hazards, plan.peak);
  if (axis === 'cohort')
    return Array.from({ length }, (_, cohort) => cohortExpectancyGain(hazards, plan.effects, cohort));
  const gains: number[] = [];
  for (let year = 0; year < length; year++) {
    const effect = plan.effects[year];
    gains.push(effect === plan.effects[year - 1] ? gains[year - 1] : expectancyGains(hazards, effect)[0]);
  }
  return gains;
}

/**
 * Returns a function from one set of rates, [sex][band][area], to every figure of a scenario. Its result is laid out
 * [reported sex][row][figure], where the rows are the areas, then their total, then the steps of the axis.
 */
export function impactEvaluator(plan: ImpactPlan, axis: Axis): (rates: Float64Array, deviate: number) => Float64Array {
  const { counts, bands, chosen, peak, span = 1 } = plan;
  const areas = counts.areas.length;
  const sexes = reportedSexes(counts).length;
  const steps = axisLength(axis, bands.length, plan);
  const at = (sex: number, row: number): number => (sex * (areas + 1 + steps) + row) * FIGURES;
  const mixers = counts.sexes.map((sex) => rateMixer(counts, sex));
  const singleYears = (rateOf: (band: number) => number): Float64Array => {
    const hazards = new Float64Array(bands.length);
    for (let age = 0; age < bands.length; age++) hazards[age] = rateOf(bands[age]);
    return hazards;
  };
  const heads = counts.sexes.map((_, sex) =>
    counts.areas.map((_, area) =>
      Float64Array.from(counts.ages, (_, band) => counts.population[cellIndex(counts, 0, sex, band, area)] / span),
    ),
  );

  return (rates, deviate) => {
    const values = new Float64Array(at(sexes, 0));
    const add = (place: number, lifeYears: number, deaths: number): void => {
      values[place] += lifeYears;
      values[place + 1] += deaths;
    };
    const regions = mixers.map((mixer) => {
      const region = mixer.region(mixer.areas(rates));
      return singleYears((band) => region[band]);
    });
    const totals = Array.from({ length: sexes }, () => new Pool());

    for (const area of chosen) {
      const both = new Pool();
      counts.sexes.forEach((_, sex) => {
        const people = heads[sex][area];
        const baseline = singleYears((band) => rates[cellIndex(counts, 0, sex, band, area)]);
        const hazards = { baseline, change: plan.change(sex, area, baseline, regions[sex], deviate) };
        const { lifeYears, deaths } = projectGains(hazards, entrants(bands, baseline, people), plan, axis);
        const [allYears, allDeaths] = [sum(lifeYears), sum(deaths)];
        for (const reported of sexes > 1 ? [sex, sexes - 1] : [sex]) {
          add(at(reported, area), allYears, allDeaths);
          add(at(reported, areas), allYears, allDeaths);
          for (let step = 0; step < steps; step++) add(at(reported, areas + 1 + step), lifeYears[step], deaths[step]);
          totals[reported].add(hazards, people);
        }
        both.add(hazards, people);
        values[at(sex, area) + 2] = sum(people) > 0 ? expectancyGains(hazards, peak)[0] : NaN;
      });
      if (sexes > 1) values[at(sexes - 1, area) + 2] = expectancyGains(both.hazards(bands), peak)[0];
    }

    totals.forEach((pool, sex) => {
      const hazards = pool.hazards(bands);
      values[at(sex, areas) + 2] = expectancyGains(hazards, peak)[0];
      const gains = expectanciesAlong(axis, plan, hazards, steps);
      for (let step = 0; step < steps; step++) values[at(sex, areas + 1 + step) + 2] = gains[step];
      for (let area = 0; area < areas; area++) {
        if (!plan.inhabited[area]) values.fill(NaN, at(sex, area), at(sex, area + 1));
      }
    });
    return values;
  };
}
