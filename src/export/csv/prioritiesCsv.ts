import type {
  Comparison,
  Difference,
  Shortlist,
  ShortlistArea,
  Subject,
  ZoneEstimate,
  Zones,
} from '../../measures/results/priorityResults.ts';
import { t } from '../../messages/catalogue.ts';
import { english } from '../../messages/en/english.ts';
import { csv, type Columns } from './csv.ts';
import { smoothedColumns } from './estimatesCsv.ts';
import { resultFlags } from './resultFlags.ts';

// These columns are a public interface: add at the end, and never rename or move one.

function about({ sex, period, measure }: Subject): Columns<unknown> {
  return { sex: () => sex, period: () => period, measure: () => measure };
}

/** A row for each inhabited area, those chosen first. */
export function shortlistCsv(list: Shortlist): string {
  const columns: Columns<ShortlistArea> = {
    area: (row) => row.id,
    name: (row) => row.name,
    ...about(list),
    rule: () => list.rule,
    chosen: (row) => Number(row.chosen),
    standing: (row) => row.standing,
    chance: (row) => row.chance,
    p_worst: (row) => row.pWorst,
    p_belongs: (row) => row.pBelongs,
    raw_chosen: (row) => (row.rawChosen === null ? null : Number(row.rawChosen)),
    in_sure_list: (row) => Number(row.inSureList),
    gain: (row) => row.gain.estimate,
    gain_lower: (row) => row.gain.lower,
    gain_upper: (row) => row.gain.upper,
    estimate: (row) => row.estimate.estimate,
    lower: (row) => row.estimate.lower,
    upper: (row) => row.estimate.upper,
    people: (row) => row.people,
    cost: (row) => row.cost,
    flags: (row) => resultFlags(list, row.imprecise && 'imprecise'),
    ...(list.cause !== undefined && { cause: () => list.cause }),
    ...(list.gainInDeaths && { gain_unit: () => 'deaths' }),
  };
  return csv(columns, list.areas);
}

export function zonesCsv(result: Zones): string {
  const columns: Columns<ZoneEstimate> = {
    zone: (row) => row.name,
    ...about(result),
    ...smoothedColumns,
    difference: (row) => row.difference?.estimate,
    difference_lower: (row) => row.difference?.lower,
    difference_upper: (row) => row.difference?.upper,
    p_worse_than_region: (row) => row.smoothed?.pWorseThanRegion,
    person_years: (row) => row.personYears,
    areas: (row) => row.areas.join(';'),
    flags: (row) => resultFlags(result, row.flag),
    ...(result.cause !== undefined && { cause: () => result.cause }),
  };
  return csv(columns, result.zones);
}

/** The whole difference, and then its parts. */
export function comparisonCsv(result: Comparison): string {
  const { a, b, difference, ages, health } = result;
  const columns: Columns<Difference & { part: string; age?: string }> = {
    a: () => a.name,
    // A script may look for the region's name, so it is the same in every language.
    b: () => (b.name === t('priorities.region') ? english.priorities.region : b.name),
    ...about(result),
    part: (row) => row.part,
    age: (row) => row.age,
    difference: (row) => row.estimate,
    lower: (row) => row.lower,
    upper: (row) => row.upper,
    p_lower: (row) => row.pLower,
    estimate_a: () => a.estimate,
    estimate_b: () => b.estimate,
    flags: () => resultFlags(result, result.imprecise && 'imprecise'),
    ...(result.cause !== undefined && { cause: () => result.cause }),
  };
  return csv(columns, [
    { part: 'total', ...difference },
    ...ages.map((row) => ({ part: 'deaths', ...row })),
    ...(health ? [{ part: 'health', ...health }] : []),
  ]);
}
