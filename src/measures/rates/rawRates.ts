import { chanceOfDying, fractionLived, varianceOfChance } from '../../lifetable/conventions.ts';
import type { AgeBands } from '../../study/ages.ts';
import { areaColumn, type Counts, type Sex } from '../../study/counts.ts';
import { ofSex, poolAreas } from '../../study/regroup.ts';
import { countLimits, dobsonSummary, FEW_DEATHS } from './countLimits.ts';
import type { Measure, RawValue } from '../measures.ts';
import type { WeightedBands } from './standards.ts';

type Column = ReturnType<typeof areaColumn>;
type RawValues = ReturnType<Measure['raw']>;

const NONE: RawValue = { summary: null, failures: [] };

function total(bands: readonly number[], value: (band: number) => number): number {
  return bands.reduce((sum, band) => sum + value(band), 0);
}

export function bandsBetween(first: number, end: number): number[] {
  return Array.from({ length: end - first }, (_, k) => first + k);
}

/** An area with nobody in these bands has no raw figure. */
function eachArea(
  counts: Counts,
  sex: Sex,
  bands: number[],
  value: (own: Column, region: Column) => RawValue,
): RawValues {
  const chosen = ofSex(counts, sex);
  const region = areaColumn(poolAreas(chosen), 0);
  const of = (own: Column): RawValue => (bands.some((band) => own.population[band] > 0) ? value(own, region) : NONE);
  return { areas: counts.areas.map((_, area) => of(areaColumn(chosen, area))), region: of(region) };
}

function failuresOf(borrowed: boolean, deaths: number): RawValue['failures'] {
  return [
    ...(borrowed ? (['raw-empty-band'] as const) : []),
    ...(deaths < FEW_DEATHS ? (['raw-few-deaths'] as const) : []),
  ];
}

/** A directly standardised rate, in which a death in each band counts for `worth`. Empty bands take the region's rate. */
export function rawStandardised(
  counts: Counts,
  sex: Sex,
  groups: WeightedBands[],
  worth: readonly number[],
): RawValues {
  return eachArea(counts, sex, bandsBetween(groups[0].first, groups.at(-1)!.end), (own, region) => {
    let [estimate, variance, deaths, largest, borrowed] = [0, 0, 0, 0, false];
    for (const { first, end, weight } of groups) {
      const bands = bandsBetween(first, end);
      const from = bands.some((band) => own.population[band] > 0) ? own : region;
      const people = total(bands, (band) => from.population[band]);
      borrowed ||= from !== own;
      if (people === 0) continue;
      for (const band of bands) {
        const each = (weight * worth[band]) / people;
        estimate += each * from.deaths[band];
        if (from !== own) continue;
        variance += each ** 2 * own.deaths[band];
        deaths += own.deaths[band];
        largest = Math.max(largest, each);
      }
    }
    return { summary: dobsonSummary(estimate, variance, deaths, largest), failures: failuresOf(borrowed, deaths) };
  });
}

/** Deaths over those expected, as a percentage. */
export function ratioSummary(observed: number, expected: number): RawValue['summary'] {
  if (!(expected > 0)) return null;
  const [estimate, sd, lower, upper] = [observed, Math.sqrt(observed), ...countLimits(observed)].map(
    (count) => (100 * count) / expected,
  );
  return { estimate, sd, lower, upper };
}

/** The indirectly standardised ratio. Deaths are expected at the region's rates for each age and sex. */
export function rawRatio(counts: Counts, sex: Sex, bands: number[]): RawValues {
  const areas = counts.areas.length;
  const region = poolAreas(counts);
  const rows = counts.sexes.flatMap((each, layer) =>
    sex === 'all' || each === sex ? bands.map((band) => layer * counts.ages.length + band) : [],
  );
  const peopled = rows.filter((row) => region.population[row] > 0);
  const value = (deaths: (row: number) => number, people: (row: number) => number): RawValue => {
    const expected = total(peopled, (row) => (people(row) * region.deaths[row]) / region.population[row]);
    return { summary: ratioSummary(total(peopled, deaths), expected), failures: [] };
  };
  return {
    areas: counts.areas.map((_, area) =>
      value(
        (row) => counts.deaths[row * areas + area],
        (row) => counts.population[row * areas + area],
      ),
    ),
    region: value(
      (row) => region.deaths[row],
      (row) => region.population[row],
    ),
  };
}

export const widthOf = (ages: AgeBands, band: number): number => ages[band + 1] - ages[band];

/** The chance of dying in these bands, as a percentage. The limits are Dobson's, for the cumulative hazard. */
export function rawChanceOfDying(counts: Counts, sex: Sex, bands: number[]): RawValues {
  const { ages } = counts;
  return eachArea(counts, sex, bands, (own, region) => {
    let [hazard, variance, deaths, largest, borrowed] = [0, 0, 0, 0, false];
    for (const band of bands) {
      const from = own.population[band] > 0 ? own : region;
      const [people, width, fraction] = [from.population[band], widthOf(ages, band), fractionLived(ages, band)];
      const rate = people > 0 ? from.deaths[band] / people : 0;
      const survival = 1 - chanceOfDying(rate, width, fraction);
      if (survival === 0) return { summary: null, failures: ['raw-ended-early'] };
      hazard -= Math.log(survival);
      borrowed ||= from !== own;
      if (from !== own) continue;
      variance += varianceOfChance(rate, width, fraction, people) / survival ** 2;
      deaths += own.deaths[band];
      largest = Math.max(largest, width / people);
    }
    const limits = dobsonSummary(hazard, variance, deaths, largest);
    const [estimate, lower, upper] = [hazard, limits.lower, limits.upper].map((sum) => -100 * Math.expm1(-sum));
    return {
      summary: { estimate, sd: (100 - estimate) * limits.sd, lower, upper },
      failures: failuresOf(borrowed, deaths),
    };
  });
}
