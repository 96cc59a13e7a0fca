import type { Counts, Sex } from '../../study/counts.ts';
import { ofSex } from '../../study/regroup.ts';
import { peopleInBands, type HealthValues } from '../../study/survey.ts';
import type { Estimates, Summary } from '../results/estimates.ts';
import type { Measure } from '../measures.ts';
import { pooledPersonYears, type People } from '../pooling/people.ts';
import { peopleMixer, rateMixer } from '../pooling/rateMixer.ts';
import { slopeIndex } from './slopeIndex.ts';
import { poolParts, TENTHS, tenthsOf, withFifths, type Part } from './tenths.ts';

export interface Statistic extends Summary {
  /** The value that the deaths were simulated from, in a simulated study. */
  truth?: number;
}

export interface Contrast extends Statistic {
  /** The share of draws in which the highest end lies above the lowest. */
  pHigher: number;
}

/** A fifth or a tenth of the population, from its pooled rates. */
export interface PopulationPart extends Statistic {
  /** The least and the greatest value of the covariate among its areas. */
  from?: number;
  to?: number;
}

/**
 * How one measure differs across the population, set in order from the lowest value of `by` to the highest. Every
 * contrast is the highest end less, or over, the lowest, whichever of them is better off.
 */
export interface Inequality extends Pick<
  Estimates,
  'measure' | 'cause' | 'higherIsWorse' | 'fromAge' | 'sex' | 'period' | 'state' | 'simulated' | 'nursingHomes'
> {
  /** The covariate. Null where the areas are ordered by the measure itself, afresh in each draw. */
  by: string | null;
  model: string;
  /** Whether `by` was in the model. If it was not, smoothing has probably flattened the gradient. */
  adjusted: boolean;
  tenths: PopulationPart[];
  fifths: PopulationPart[];
  /** Between the end tenths. */
  gap: Contrast;
  /** Null with no covariate. */
  slopeIndex: Contrast | null;
  /** Null with no covariate, and where the line reaches zero. */
  relativeIndex: Contrast | null;
}

/** Where each figure lies among a measure's values. The tenths come first. */
export const PLACES = { fifths: TENTHS, gap: 15, slope: 16, relative: 17, count: 18 } as const;

const EQUAL = new Float64Array(TENTHS).fill(1);

/**
 * Returns a function from modelled rates and health to one sex's figures of inequality, laid out [measure][place].
 * `people` has each area's person-years. With no `tenths`, the areas are ordered by each measure in turn.
 */
export function inequalityEvaluator(
  counts: Counts,
  sex: Sex,
  measures: readonly Measure[],
  people: Float64Array,
  tenths?: readonly Part[],
): (rates: Float64Array, health?: HealthValues) => number[] {
  const layerOf = (cells: Counts): { mix: (values: Float64Array) => Float64Array; personYears: Float64Array } => ({
    mix: rateMixer(cells, sex).areas,
    personYears: ofSex(cells, sex).population,
  });
  const mortality = layerOf(counts);
  const surveys = measures.map(({ health }) => health && layerOf(peopleInBands(counts, health.responses.ages)));
  const fixed = tenths && withFifths(tenths);
  const peopleOf = measures.some((measure) => measure.people) ? peopleMixer(counts, sex) : undefined;
  const [areaValues, values] = [new Float64Array(people.length), new Float64Array(PLACES.gap)];

  return (rates, health) => {
    const areaRates = mortality.mix(rates);
    const pool = (parts: readonly Part[]): Float64Array => poolParts(parts, areaRates, mortality.personYears, people);
    const fixedRates = fixed && pool(fixed);
    const areaPeople = peopleOf?.(rates).areas;
    const poolPeople = (parts: readonly Part[]): People => ({
      personYears: pooledPersonYears(parts, mortality.personYears, people.length),
      regionRates: poolParts(parts, areaPeople!.regionRates, mortality.personYears, people),
    });
    return measures.flatMap((measure, k) => {
      const survey = surveys[k];
      const areaHealth = survey?.mix(health![measure.health!.kind]!);
      if (!fixed) measure.evaluate(areaRates, areaValues, areaHealth, areaPeople);
      const parts = fixed ?? withFifths(tenthsOf(areaValues, people));
      const pooledHealth = survey && poolParts(parts, areaHealth!, survey.personYears, people);
      measure.evaluate(fixedRates ?? pool(parts), values, pooledHealth, measure.people && poolPeople(parts));
      const { slope, relative } = slopeIndex(values.subarray(0, TENTHS), EQUAL);
      return [...values, values[TENTHS - 1] - values[0], slope, relative];
    });
  };
}
