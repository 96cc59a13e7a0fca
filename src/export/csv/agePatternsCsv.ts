import type { AgeGroupRates, AgePatterns, InteractionTest } from '../../measures/results/ageResults.ts';
import { csv, type Columns } from './csv.ts';
import { resultFlags } from './resultFlags.ts';

const PER = 100_000;

function flags({ converged, simulated, nursingHomes }: AgePatterns, ...own: (string | false | undefined)[]): string {
  return resultFlags({ state: converged ? 'converged' : 'not-converged', simulated, nursingHomes }, ...own);
}

/** A row for each area and age band, or group of bands. Rates are per 100,000 person-years. Add columns only at the end. */
export function ageRatesCsv(patterns: AgePatterns, { grouped = false, counts = true } = {}): string {
  const { areas, sex, period, cause } = patterns;
  const spans = (grouped ? patterns.groups : patterns.bands).map((ages) => ({
    ages,
    suppressed: new Set(ages.suppressed),
  }));
  const columns: Columns<{ area: number; ages: AgeGroupRates; suppressed: Set<number> }> = {
    area: ({ area }) => areas[area].id,
    name: ({ area }) => areas[area].name,
    sex: () => sex,
    period: () => period,
    cause: () => cause,
    age: ({ ages }) => ages.label,
    rate: ({ area, ages }) => PER * ages.rate.estimate[area],
    lower: ({ area, ages }) => PER * ages.rate.lower[area],
    upper: ({ area, ages }) => PER * ages.rate.upper[area],
    region_rate: ({ ages }) => PER * ages.region,
    ratio: ({ area, ages }) => ages.ratio.estimate[area],
    ratio_lower: ({ area, ages }) => ages.ratio.lower[area],
    ratio_upper: ({ area, ages }) => ages.ratio.upper[area],
    p_above_region: ({ area, ages }) => ages.pAboveRegion[area],
    raw: ({ area, ages }) => (counts ? PER * ages.raw[area] : null),
    deaths: ({ area, ages }) => (counts ? ages.deaths[area] : null),
    person_years: ({ area, ages }) => ages.personYears[area],
    flags: ({ area, suppressed }) =>
      flags(patterns, areas[area].flag, counts && suppressed.has(area) && 'suppressed-counts'),
  };
  return csv(
    columns,
    areas.flatMap((_, area) => spans.map((span) => ({ area, ...span }))),
  );
}

export function variationCsv(patterns: AgePatterns): string {
  const { sex, period, cause, split } = patterns;
  return csv(
    {
      sex: () => sex,
      period: () => period,
      cause: () => cause,
      source: ([source]) => source,
      share: ([, share]) => share.estimate,
      lower: ([, share]) => share.lower,
      upper: ([, share]) => share.upper,
      flags: () => flags(patterns),
    },
    Object.entries({ ...split.shares, 'interaction-between-areas': split.betweenAreas }),
  );
}

export function interactionCsv(test: InteractionTest): string {
  return csv(
    {
      score: (score) => score,
      with_interaction: (score) => test.withInteraction[score],
      without_interaction: (score) => test.withoutInteraction[score],
      gain: (score) => test[`${score}Gain`],
      gain_se: (score) => (score === 'waic' ? test.waicGainSe : null),
      verdict: () => test.verdict,
    },
    ['dic', 'waic'] as const,
  );
}
