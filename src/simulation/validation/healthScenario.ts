import { mean } from 'd3';
import { healthMeasures } from '../../measures/healthMeasures.ts';
import { measureEvaluator } from '../../measures/pooling/rateMixer.ts';
import type { Random } from '../../sampler/random.ts';
import type { Link, Study } from '../../study/study.ts';
import type { HealthKind } from '../../study/survey.ts';
import { standardised } from '../field.ts';
import { healthStates, simulateSurvey, trueHealth } from '../health.ts';
import type { Replicate } from './scenario.ts';

const FIRST_AGE = 15;
const BAND_WIDTH = 10;
const OLDEST_START = 75;
/** How each simulated covariate is correlated with the areas' mortality. */
const COVARIATES = { income: -0.7, education: -0.5, poverty: 0.6 };

/** Adds a simulated survey and covariates to a replicate whose rates are known, and makes a health expectancy its truth. */
export function withSurvey(
  { counts, truths, rates }: Replicate,
  links: readonly Link[],
  { measure, respondents }: { measure: HealthKind; respondents: number },
  random: Random,
): Replicate & Pick<Study, 'survey' | 'covariates'> {
  const typical = mean(truths.flat(), (truth) => truth?.value)!;
  const hardship = standardised(
    counts.areas.map((_, area) => -(mean(truths, (ofSex) => ofSex[area]?.value) ?? typical)),
  );
  const states = healthStates(counts, links, hardship, random);
  const ages: number[] = [];
  for (const start of counts.ages) {
    if (start >= (ages.at(-1) ?? FIRST_AGE - BAND_WIDTH) + BAND_WIDTH && (start <= OLDEST_START || ages.length === 0))
      ages.push(start);
  }
  const responses = simulateSurvey(counts, states, ages, () => respondents, random)[measure];
  const covariates = Object.entries(COVARIATES).map(([name, correlation]) => ({
    name,
    values: hardship.map((value) => correlation * value + Math.sqrt(1 - correlation ** 2) * random.normal()),
  }));

  // The truth follows health through every band of the life table, so the survey's wide bands count as error.
  const fine = { ...responses, ages: counts.ages };
  const exact = healthMeasures(counts.ages, { [measure]: fine }, ages[0])[0];
  const values = measureEvaluator(counts, exact, counts.sexes)(rates!, trueHealth(states));
  const healthTruths = truths.map((ofSex, s) =>
    ofSex.map((truth, area) => truth && { ...truth, value: values[s * (counts.areas.length + 1) + area] }),
  );
  return { counts, truths: healthTruths, survey: { [measure]: responses }, covariates };
}
