import { excerpt, firstFew, refuse } from '../../messages/refusal.ts';
import type { Projection } from '../../lifetable/impact.ts';
import { causeShare, covers, strongest, yearEffects, type YearEffect } from '../../lifetable/impactFactors.ts';
import { NORMAL_95 } from '../../lifetable/rawTable.ts';
import { bandsOfYears } from '../../lifetable/singleYears.ts';
import type { Counts, YearRange } from '../../study/counts.ts';
import type { Study } from '../../study/study.ts';
import { areaTotals } from '../sampling/fit.ts';
import { givesAgeRates } from '../../measures/measures.ts';
import type { ModelName } from '../../models/models.ts';
import { periodCounts, yearsCovered, yearsWithin, type Selection } from '../input/period.ts';
import { hasExposure, RANGES, SCENARIO_DEFAULTS, type Scenario } from './scenario.ts';
import { checkScenario } from './scenarioSchema.ts';

export type ImpactData = Pick<Study, 'counts' | 'covariates' | 'span'>;

export interface ImpactPeriod extends Pick<Selection, 'cause' | 'mergeUnder'> {
  years?: YearRange;
  openAge?: number;
  model?: ModelName;
}

/** A scenario laid out over one study's areas, ages and years. It is the same for every draw. */
export interface ImpactPlan extends Projection {
  /** With the years pooled and the ages closed. */
  counts: Counts;
  span?: number;
  startYear: number;
  /** The single years of age, and the band of each. */
  ages: number[];
  bands: number[];
  peak: YearEffect;
  inhabited: boolean[];
  /** The positions of the inhabited areas that change. */
  chosen: number[];
  /** What the scenario adds to an area's hazards. `deviate` places the risk within its limits, which are at ±1.96. */
  change: (sex: number, area: number, hazards: Float64Array, region: Float64Array, deviate: number) => Float64Array;
}

function columnValues(data: ImpactData, name: string, chosen: number[], [least, most]: readonly number[]): number[] {
  const { covariates = [], counts } = data;
  const column = covariates.find((covariate) => covariate.name === name);
  if (covariates.length === 0) refuse('impact.refused.noCovariates');
  if (!column)
    refuse('impact.refused.column', { name: excerpt(name), names: firstFew(covariates.map((known) => known.name)) });
  const values = column.values.map((value) => (typeof value === 'number' ? value : NaN));
  const lacking = chosen.filter((area) => !(values[area] >= least && values[area] <= most));
  const areas = firstFew(lacking.map((area) => counts.areas[area]));
  if (lacking.length > 0) refuse('impact.refused.columnValues', { name: excerpt(name), areas, least, most });
  return values;
}

/** For each area, the power that the relative risks are raised to. */
function doses(data: ImpactData, scenario: Scenario, chosen: number[]): (area: number) => number {
  const { exposureChange = 0, exposureColumn, exposureTarget, per = SCENARIO_DEFAULTS.per } = scenario;
  if (!hasExposure(scenario)) return () => 1;
  if (exposureColumn === undefined) return () => exposureChange / per;
  const values = columnValues(data, exposureColumn, chosen, RANGES.exposureChange);
  return (area) => (exposureTarget === undefined ? values[area] : Math.min(0, exposureTarget - values[area])) / per;
}

function changeOf(data: ImpactData, scenario: Scenario, ages: number[], chosen: number[]): ImpactPlan['change'] {
  const { riskColumn, riskLimits, causes } = scenario;
  const affected = ages.map((age) => Number(covers(scenario, age)));
  if (scenario.reachRegion)
    return (_sex, _area, hazards, region) => hazards.map((hazard, age) => affected[age] * (region[age] - hazard));

  const dose = doses(data, scenario, chosen);
  const byArea = riskColumn === undefined ? undefined : columnValues(data, riskColumn, chosen, RANGES.relativeRisk);
  const central = scenario.relativeRisk ?? scenario.coefficient ?? 1;
  // Log-normal on each side of the central value, so that limits which are not symmetric are both met.
  const riskAt = (deviate: number): number =>
    riskLimits ? central * (riskLimits[deviate < 0 ? 0 : 1] / central) ** (Math.abs(deviate) / NORMAL_95) : central;
  const parts = causes ?? [{ name: '', relativeRisk: central, shares: [{ share: 1 }] }];
  const [least, most] = RANGES.relativeRisk;
  const outside = (factor: number): boolean => !(factor >= least && factor <= most);
  if (chosen.some((area) => parts.some(({ relativeRisk }) => outside(relativeRisk ** dose(area)))))
    refuse('impact.refused.hugeExposure');
  const shares = data.counts.sexes.map((sex) =>
    parts.map((cause) => ages.map((age, k) => affected[k] * causeShare(cause, sex, age))),
  );
  return (sex, area, hazards, _region, deviate) => {
    const change = new Float64Array(ages.length);
    parts.forEach(({ relativeRisk }, cause) => {
      const excess = (causes ? relativeRisk : (byArea?.[area] ?? riskAt(deviate))) ** dose(area) - 1;
      const share = shares[sex][cause];
      for (let age = 0; age < ages.length; age++) change[age] += hazards[age] * share[age] * excess;
    });
    return change;
  };
}

function chosenAreas({ areas }: Counts, inhabited: boolean[], only?: string[]): number[] {
  const known = new Set(areas);
  const strangers = only?.filter((id) => !known.has(id)) ?? [];
  if (strangers.length > 0) refuse('impact.refused.areas', { areas: firstFew(strangers), known: firstFew(areas) });
  const named = new Set(only ?? areas);
  const chosen = [...areas.keys()].filter((area) => inhabited[area] && named.has(areas[area]));
  return chosen.length > 0 ? chosen : refuse('impact.refused.noAreas');
}

/** Refuses whatever the study cannot answer. It needs no fit, so it can be called before one. */
export function planImpact(data: ImpactData, period: ImpactPeriod, scenario: Scenario): ImpactPlan {
  const counts = periodCounts(data.counts, period);
  if (counts.cause !== undefined) refuse('rates.refused.whatIfCause');
  if (period.model && !givesAgeRates(period.model)) refuse('rates.refused.whatIfModel', { model: period.model });
  checkScenario(scenario);
  const years = yearsWithin(data.counts.years, period.years);
  const openAge = counts.ages.at(-1)!;
  const {
    lag = SCENARIO_DEFAULTS.lag,
    births = SCENARIO_DEFAULTS.births,
    horizon = SCENARIO_DEFAULTS.horizon,
    discountPercent = SCENARIO_DEFAULTS.discountPercent,
    lastAge = Math.max(SCENARIO_DEFAULTS.lastAge, openAge),
    startYear = (years.at(-1) ?? 0) + 1,
  } = scenario;
  if (lastAge < openAge) refuse('impact.refused.lastAge', { age: openAge });
  const bands = bandsOfYears(counts.ages, lastAge);
  const ages = bands.map((_, k) => counts.ages[0] + k);
  if (!ages.some((age) => covers(scenario, age))) refuse('impact.refused.noAges', { first: ages[0], last: lastAge });
  const lastYear = startYear + horizon - 1;
  if (
    scenario.factors?.every(({ fromYear = startYear, toYear = lastYear }) => fromYear > lastYear || toYear < startYear)
  )
    refuse('impact.refused.factorYears', { first: startYear, last: lastYear });
  if (
    counts.sexes[0] === 'all' &&
    scenario.causes?.some(({ shares }) => shares.some(({ sex = 'all' }) => sex !== 'all'))
  )
    refuse('impact.refused.causesBySex');

  const inhabited = Array.from(areaTotals(counts, 'all').population, (people) => people > 0);
  const chosen = chosenAreas(counts, inhabited, scenario.onlyAreas);
  const effects = yearEffects({ ...scenario, lag, startYear }, ages, horizon + ages.length);
  return {
    counts,
    span: yearsCovered(data, period),
    startYear,
    ages,
    bands,
    horizon,
    births,
    discount: discountPercent / 100,
    effects,
    peak: strongest(effects.slice(0, horizon)),
    inhabited,
    chosen,
    change: changeOf(data, scenario, ages, chosen),
  };
}
