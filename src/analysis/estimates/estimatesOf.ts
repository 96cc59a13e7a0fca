import type { RawMethod } from '../../lifetable/rawTable.ts';
import type { Disagreement } from '../../measures/results/checks.ts';
import type { AreaEstimate, Estimates, Flag } from '../../measures/results/estimates.ts';
import { sum } from '../../models/crude.ts';
import { asCounts } from '../../study/survey.ts';
import type { Analysis } from '../analysis.ts';
import { areaTotals } from '../sampling/fit.ts';
import { homeCorrection } from '../nursingHomes/homeShares.ts';
import { hybridLimitFor } from './hybrid.ts';
import { periodLabel } from '../input/period.ts';
import type { Reported } from './posteriors.ts';
import { trueValues } from './truth.ts';

/** The fewest person-years, for one sex, at which Jonker et al. trust a smoothed estimate. */
const SMALL_POPULATION = 2000;
/** And the fewest respondents, for a health expectancy. */
const FEW_RESPONDENTS = 45;

interface Circumstances {
  worst: number;
  state: Estimates['state'];
  rawMethod?: RawMethod;
  disagreements: readonly Disagreement[];
}

/** Every area's row: its figures, its raw figure and its flags. */
export function estimatesOf(
  { study, settings, counts }: Analysis,
  { measure, sex, posterior, chiang, rule, failing, withheld }: Reported,
  { state, rawMethod, disagreements, ...asked }: Circumstances,
): Estimates {
  const worst = Math.min(asked.worst, Math.max(1, posterior.ranked));
  const { countsRemoved } = study;
  const raw = countsRemoved ? undefined : measure.raw(counts, sex, rawMethod);
  const truth = trueValues(study, settings, measure, sex);
  const totals = areaTotals(counts, sex);
  const { deaths, population } = totals;
  const respondents = measure.health && areaTotals(asCounts(measure.health.responses, counts), sex).population;
  const residuals = new Map(disagreements.map(({ area, residual }) => [area, residual]));
  const suppressed = new Set(totals.withheld?.map((part) => part.cell));
  const nursingHomes = homeCorrection(study, settings);
  const hybridLimit = hybridLimitFor(settings, measure.id);
  const groups = new Map(study.groups?.flatMap(({ name, areas }) => areas.map((area) => [area, name] as const)));

  const areas = study.areas.map(({ id, name }, area): AreaEstimate => {
    const personYears = population[area];
    const shown = !withheld.has(area);
    // These flags speak of a smoothed figure, and some say on which side of it the area lies.
    const smoothed = shown && !chiang.has(area);
    const flags: Flag[] = [];
    if (failing.has(area)) flags.push(shown ? 'imprecise' : 'withheld');
    if (!(personYears > 0)) flags.push('no-population');
    else if (smoothed && personYears < SMALL_POPULATION) flags.push('small-population');
    if (!raw) flags.push('counts-removed');
    else if (shown) flags.push(...raw.areas[area].failures);
    if (smoothed && respondents && personYears > 0 && respondents[area] < FEW_RESPONDENTS)
      flags.push('few-respondents');
    if (suppressed.has(area)) flags.push('suppressed-counts');
    if (smoothed && residuals.has(area)) flags.push(residuals.get(area)! > 0 ? 'own-data-worse' : 'own-data-better');
    if (state === 'not-converged') flags.push('not-converged');
    if (truth) flags.push('simulated');
    return {
      id,
      name,
      ...(groups.has(area) && { group: groups.get(area) }),
      personYears,
      deaths: deaths[area],
      ...(settings.model === 'hybrid' &&
        personYears > 0 && { method: chiang.has(area) ? 'adjusted-chiang' : 'bayesian' }),
      smoothed: posterior.smoothed(area, worst),
      raw: (shown && raw?.areas[area].summary) || null,
      ...(respondents && { respondents: respondents[area] }),
      ...(truth && shown && { truth: truth[area] }),
      flags,
    };
  });
  return {
    measure: measure.id,
    ...(counts.cause !== undefined && { cause: counts.cause }),
    higherIsWorse: measure.higherIsWorse,
    fromAge: measure.fromAge,
    sex,
    period: periodLabel(study.counts, settings.years),
    worst,
    state,
    simulated: truth !== undefined,
    ...(countsRemoved && { countsRemoved }),
    ...(rawMethod && { rawMethod }),
    ...(rule && { rule }),
    ...(nursingHomes && { nursingHomes }),
    ...(hybridLimit !== undefined && { hybridLimit }),
    region: {
      smoothed: posterior.region,
      raw: raw?.region.summary ?? null,
      personYears: sum(population),
      deaths: sum(deaths),
    },
    areas,
  };
}
