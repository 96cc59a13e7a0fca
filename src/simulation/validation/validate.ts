import type { RunOptions } from '../../analysis/analyse.ts';
import type { Settings } from '../../analysis/input/settings.ts';
import { refuse } from '../../messages/refusal.ts';
import { createRandom, deriveSeed, type Random } from '../../sampler/random.ts';
import type { Sex } from '../../study/counts.ts';
import { poolAreas } from '../../study/regroup.ts';
import type { Study } from '../../study/study.ts';
import type { HealthKind } from '../../study/survey.ts';
import { answersOf, type Contender } from './contenders.ts';
import { withSurvey } from './healthScenario.ts';
import { knownRates, thinnedCounts, type Replicate, type Scenario } from './scenario.ts';
import { plantEnclave, shuffledLinks } from './stresses.ts';
import { tally, type Tally } from './tally.ts';

/** A Monte Carlo study. With the data, it decides every number that comes out. */
export interface Design {
  /** Whether the counts' rates are the truth, or the counts are thinned. */
  truth: 'rates' | 'thinned';
  personYears: number[];
  replicates: number;
  models: Contender[];
  seed: number;
  worst: number;
  shuffle: boolean;
  /** Multiplies one area's death rates by this, and scores that area apart too. */
  enclave?: number;
  /** Scores a health expectancy, from simulated surveys of these sizes for each area and sex. */
  health?: { measure: HealthKind; respondents: number[] };
  settings: Partial<Pick<Settings, 'ess' | 'maxDraws'>>;
}

/** One method's score on one replicate. */
export interface Score extends Tally {
  model: Contender;
  sex: Sex;
  personYears: number;
  respondents?: number;
  replicate: number;
  scope: 'all' | 'enclave';
  converged: boolean;
}

/** Part `number` of `of`, counted from 1. */
export interface Shard {
  number: number;
  of: number;
}

export interface ValidationOptions extends Pick<RunOptions, 'hosts' | 'signal'> {
  shard?: Shard;
  onProgress?: (done: number, total: number) => void;
}

/** No method can end a life table when the whole region has no deaths in the open band, so such a data set is drawn again. */
function fittable(scenario: Scenario, personYears: number, random: Random): Replicate {
  for (let tries = 0; tries < 5; tries++) {
    const replicate = scenario(personYears, random);
    const { deaths, ages } = poolAreas(replicate.counts);
    if (deaths.every((count, cell) => count > 0 || (cell + 1) % ages.length > 0)) return replicate;
  }
  return refuse('validation.tooFewDeaths', { personYears });
}

/**
 * Simulates, fits and scores. The study's counts hold one period. A replicate's random numbers come from the seed, its
 * size and its number alone, so it is the same in any shard and beside any other sizes or models.
 */
export async function validate(study: Study, design: Design, options: ValidationOptions = {}): Promise<Score[]> {
  const { shard = { number: 1, of: 1 }, onProgress, ...run } = options;
  const { seed, worst, replicates, health } = design;
  if (study.counts.withheld?.length) refuse('validation.suppressed');
  if (design.enclave !== undefined && design.truth !== 'rates') refuse('validation.enclaveNeedsRates');
  if (health && design.truth !== 'rates') refuse('validation.healthNeedsRates');
  if (health?.measure !== 'hle' && design.models.includes('mixed-effects')) refuse('validation.mixedNeedsHle');
  const planted = design.enclave === undefined ? undefined : plantEnclave(study.counts, study.links, design.enclave);
  const scenario = (design.truth === 'rates' ? knownRates : thinnedCounts)(planted?.counts ?? study.counts);
  for (const personYears of design.personYears) {
    const { truths } = scenario(personYears, createRandom(seed));
    if (!truths.flat().some((truth) => truth?.scored)) refuse('validation.tooSmall', { personYears });
  }
  const jobs = design.personYears
    .flatMap((personYears) => (health?.respondents ?? [undefined]).map((respondents) => ({ personYears, respondents })))
    .flatMap((size) => Array.from({ length: replicates }, (_, replicate) => ({ ...size, replicate })))
    .filter((_, job) => job % shard.of === shard.number - 1);

  const scores: Score[] = [];
  for (const [done, job] of jobs.entries()) {
    const keys = [seed, job.personYears, job.replicate];
    const random = createRandom(...keys);
    const deaths = fittable(scenario, job.personYears, random);
    const { counts, truths, survey, covariates }: ReturnType<typeof withSurvey> = health
      ? withSurvey(deaths, study.links, { measure: health.measure, respondents: job.respondents! }, random)
      : deaths;
    const links = design.shuffle ? shuffledLinks(study.links, study.areas.length, random, study.groups) : study.links;
    const contest = {
      study: { areas: study.areas, counts, links, groups: study.groups, survey, covariates },
      measure: health?.measure,
      worst,
      run,
      settings: { ...design.settings, seed: deriveSeed(...keys) },
    };
    for (const model of design.models) {
      const { bySex, converged } = await answersOf(model, contest);
      counts.sexes.forEach((sex, s) => {
        const label = { model, sex, ...job, converged };
        scores.push({ ...label, scope: 'all', ...tally(bySex[s], truths[s], worst) });
        if (planted)
          scores.push({
            ...label,
            scope: 'enclave',
            ...tally(bySex[s], truths[s], worst, (area) => area === planted.enclave),
          });
      });
    }
    onProgress?.(done + 1, jobs.length);
  }
  return scores;
}
