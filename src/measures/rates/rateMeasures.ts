import { chanceOfDying, fractionLived } from '../../lifetable/conventions.ts';
import { InputError, problem } from '../../messages/problems.ts';
import { bandMiddle, type AgeBands } from '../../study/ages.ts';
import type { Counts } from '../../study/counts.ts';
import { ofSex, poolAreas } from '../../study/regroup.ts';
import type { Measure } from '../measures.ts';
import {
  needsLastAge,
  rangeText,
  rateId,
  usualLastAge,
  type AgeRange,
  type RateChoice,
  type RateFamily,
} from './rateChoice.ts';
import { bandsBetween, rawChanceOfDying, rawRatio, rawStandardised, widthOf } from './rawRates.ts';
import {
  DEFAULT_STANDARD,
  publishedStandards,
  weightedBands,
  type Standard,
  type StandardPopulation,
} from './standards.ts';

const PER = 100_000;

type Arithmetic = Pick<Measure, 'evaluate' | 'raw' | 'people'>;

/** The region's standard is of both sexes together, so that their rates can be compared. */
function populationOf(standard: Standard, counts: Counts): StandardPopulation {
  if (standard === 'region') return { ages: counts.ages, weights: [...ofSex(poolAreas(counts), 'all').population] };
  return typeof standard === 'string' ? publishedStandards[standard] : standard;
}

function standardised(counts: Counts, { from, to }: AgeRange, standard: Standard, worth: number[]): Arithmetic {
  const groups = weightedBands(populationOf(standard, counts), counts.ages, from, to);
  return {
    ...(groups.some(({ first, end }) => end - first > 1) && { people: true }),
    evaluate(rates, values, _, people) {
      const size = values.length;
      values.fill(0);
      for (const { first, end, weight } of groups) {
        for (let i = 0; i < size; i++) {
          let personYears = 0;
          if (end - first > 1) for (let x = first; x < end; x++) personYears += people!.personYears[x * size + i];
          for (let x = first; x < end; x++) {
            const share = personYears > 0 ? people!.personYears[x * size + i] / personYears : 1 / (end - first);
            values[i] += weight * share * worth[x] * rates[x * size + i];
          }
        }
      }
    },
    raw: (own, sex) => rawStandardised(own, sex, groups, worth),
  };
}

function ratio(bands: number[]): Arithmetic {
  return {
    people: true,
    evaluate(rates, values, _, people) {
      const { personYears, regionRates } = people!;
      const size = values.length;
      for (let i = 0; i < size; i++) {
        // Where nobody is of these ages, the bands count alike.
        const peopled = bands.some((x) => personYears[x * size + i] > 0);
        let [deaths, expected] = [0, 0];
        for (const x of bands) {
          const weight = peopled ? personYears[x * size + i] : 1;
          deaths += weight * rates[x * size + i];
          expected += weight * regionRates[x * size + i];
        }
        values[i] = expected > 0 ? (100 * deaths) / expected : 100;
      }
    },
    raw: (counts, sex) => rawRatio(counts, sex, bands),
  };
}

function dying(ages: AgeBands, bands: number[]): Arithmetic {
  return {
    evaluate(rates, values) {
      const size = values.length;
      values.fill(1);
      for (const x of bands) {
        const [width, fraction] = [widthOf(ages, x), fractionLived(ages, x)];
        for (let i = 0; i < size; i++) values[i] *= 1 - chanceOfDying(rates[x * size + i], width, fraction);
      }
      for (let i = 0; i < size; i++) values[i] = 100 * (1 - values[i]);
    },
    raw: (counts, sex) => rawChanceOfDying(counts, sex, bands),
  };
}

/** All ages, or those of an early death: up to 75, or to the nearest age below it at which a band starts. */
export function usualRange(family: RateFamily, ages: AgeBands): AgeRange {
  const last = usualLastAge(family);
  return {
    from: ages[0],
    to: last === Infinity ? last : (ages.slice(1).findLast((age) => age <= last) ?? ages[1] ?? Infinity),
  };
}

/** Refuses ages that the bands cannot give. `0-74` is understood of a table that starts later. */
function checkedRange({ family, range }: RateChoice, ages: AgeBands): AgeRange {
  const { from, to } = range ?? usualRange(family, ages);
  const checked = { from: from === 0 ? ages[0] : from, to };
  if (to === Infinity && needsLastAge(family))
    throw new InputError(problem('error', 'rates.refused.noLastAge', { measure: family }));
  if (checked.from < to && ages.includes(checked.from) && (to === Infinity || ages.includes(to))) return checked;
  throw new InputError(
    problem('error', 'rates.refused.range', { range: rangeText({ from, to }), ages: ages.join(', ') }),
  );
}

export function rateMeasure(choice: RateChoice, counts: Counts): Measure {
  const { ages } = counts;
  const { family, standard = DEFAULT_STANDARD } = choice;
  const range = checkedRange(choice, ages);
  const { from, to } = range;
  const bands = bandsBetween(ages.indexOf(from), to === Infinity ? ages.length : ages.indexOf(to));
  const arithmetic: Record<RateFamily, () => Arithmetic> = {
    asr: () =>
      standardised(
        counts,
        range,
        standard,
        ages.map(() => PER),
      ),
    pyll: () =>
      standardised(
        counts,
        range,
        standard,
        ages.map((_, band) => PER * (to - bandMiddle(ages, band))),
      ),
    smr: () => ratio(bands),
    dying: () => dying(ages, bands),
  };
  const usual = from === ages[0] && to === usualLastAge(family);
  return {
    id: rateId({ family, range: usual ? undefined : range, standard }),
    higherIsWorse: true,
    fromAge: from,
    toAge: to,
    ...arithmetic[family](),
  };
}
