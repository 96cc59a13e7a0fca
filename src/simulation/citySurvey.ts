import { mean, range } from 'd3';
import { createRandom } from '../sampler/random.ts';
import { poolYears, regroup } from '../study/regroup.ts';
import type { Study } from '../study/study.ts';
import { kindsIn } from '../study/survey.ts';
import { standardised } from './field.ts';
import { healthStates, simulateSurvey, trueHealth } from './health.ts';

export const SURVEY_AGES = [15, 30, 45, 65, 75];
/** For each sex, in the middle area. */
const USUAL_SAMPLE = 65;

/** A simulated city with a simulated health survey. Health is worse where the true death rates are higher. */
export function withSimulatedSurvey(city: Study, seed = 1): Study {
  const random = createRandom(seed, 8);
  const counts = poolYears(city.counts);
  const { rates } = city.simulated!;
  const size = counts.areas.length;
  const hardship = range(size).map((area) => mean(range(area, rates.length, size), (cell) => Math.log(rates[cell]))!);
  const states = healthStates(counts, city.links, standardised(hardship), random);
  const samples = hardship.map(() => Math.round(USUAL_SAMPLE * Math.exp(0.5 * random.normal())));
  const survey = simulateSurvey(counts, states, SURVEY_AGES, (area) => samples[area], random);

  const band = (x: number): number => SURVEY_AGES.findLastIndex((start) => start <= counts.ages[x]);
  const health = kindsIn(trueHealth(states)).map(([kind, values]) => {
    const weighted = values.map((value, cell) => value * counts.population[cell]);
    const { deaths: sums, population } = regroup({ ...counts, deaths: weighted }, { ages: SURVEY_AGES }, { band });
    return [kind, sums.map((sum, cell) => sum / population[cell])];
  });
  return { ...city, survey, simulated: { ...city.simulated, rates, health: Object.fromEntries(health) } };
}
