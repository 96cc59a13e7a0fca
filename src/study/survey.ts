import type { AgeBands } from './ages.ts';
import type { Counts } from './counts.ts';
import { regroup } from './regroup.ts';

/** `hle` rests on whether respondents are healthy, and `hale` on a health score from 0 (dead) to 1 (full health). */
export const healthKinds = ['hle', 'hale'] as const;
export type HealthKind = (typeof healthKinds)[number];

/** The answers to one question. Both arrays are laid out [sex][band][area], with the sexes and areas of the counts. */
export interface Responses {
  /** The survey's own bands. The health expectancy starts at the first. */
  ages: AgeBands;
  /** With weights, the effective sample size. */
  respondents: Float64Array;
  /** The number of them who are healthy, or the sum of their scores. */
  sums: Float64Array;
}

export type Survey = Partial<Record<HealthKind, Responses>>;

/** For each kind, the share who are healthy or the mean score, laid out as its responses are. */
export type HealthValues = Partial<Record<HealthKind, Float64Array>>;

/** The kinds that a survey, or anything else keyed by them, holds. */
export function kindsIn<T>(byKind: Partial<Record<HealthKind, T>> = {}): [HealthKind, T][] {
  return healthKinds.flatMap((kind) => (byKind[kind] ? [[kind, byKind[kind]]] : []));
}

/** Responses in the shape of counts, with sums for deaths and respondents for population, so that they can be regrouped. */
export function asCounts(
  { ages, respondents, sums }: Responses,
  { areas, sexes }: Pick<Counts, 'areas' | 'sexes'>,
): Counts {
  return { areas, sexes, ages, years: [], deaths: sums, population: respondents };
}

/** The life table's open band has one death rate, so it takes one state of health: older survey bands join the one before. */
export function closeSurvey(survey: Survey, counts: Counts): Survey {
  // One cause of death gives no life table to weight.
  if (counts.cause !== undefined) return {};
  // Healthy years are part of a life expectancy, which one cause does not give.
  if (counts.cause !== undefined) return {};
  const closed = kindsIn(survey).map(([kind, responses]) => {
    const ages = responses.ages.filter((start, band) => band === 0 || start <= counts.ages[counts.ages.length - 1]);
    const { deaths, population } = regroup(
      asCounts(responses, counts),
      { ages },
      { band: (x) => Math.min(x, ages.length - 1) },
    );
    return [kind, { ages, respondents: population, sums: deaths }];
  });
  return Object.fromEntries(closed);
}

/** The person-years in each of a survey's bands. A band of the counts that it cuts through is shared out by years of age. */
export function peopleInBands(counts: Counts, ages: AgeBands): Counts {
  const size = counts.areas.length;
  const population = new Float64Array(counts.sexes.length * ages.length * size);
  counts.ages.forEach((start, band) => {
    const end = counts.ages[band + 1] ?? Infinity;
    ages.forEach((from, target) => {
      const overlap = Math.min(end, ages[target + 1] ?? Infinity) - Math.max(start, from);
      const share = end === Infinity ? Number(overlap === Infinity) : Math.max(0, overlap) / (end - start);
      for (let s = 0; s < counts.sexes.length; s++) {
        for (let i = 0; i < size; i++) {
          population[(s * ages.length + target) * size + i] +=
            share * counts.population[(s * counts.ages.length + band) * size + i];
        }
      }
    });
  });
  return { areas: counts.areas, sexes: counts.sexes, ages, years: [], population, deaths: population.map(() => 0) };
}
