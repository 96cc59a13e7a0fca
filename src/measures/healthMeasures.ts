import { prevalences } from '../lifetable/prevalences.ts';
import { NORMAL_95, rawTables, type RawTable } from '../lifetable/rawTable.ts';
import { healthExpectancies, rawSullivan, segmentsOf, type Prevalence, type Segment } from '../lifetable/sullivan.ts';
import type { AgeBands } from '../study/ages.ts';
import { kindsIn, type HealthKind, type Responses, type Survey } from '../study/survey.ts';
import type { Measure, RawValue } from './measures.ts';

/** A measure made from the healthy years and all the years. */
interface Form {
  id: string;
  higherIsWorse: boolean;
  value(healthy: number, whole: number): number;
  /** The value's derivatives with respect to those two, for its standard error. */
  slopes(healthy: number, whole: number): [number, number];
}

const healthyYears = (id: string): Form => ({
  id,
  higherIsWorse: false,
  value: (healthy) => healthy,
  slopes: () => [1, 0],
});

const forms: Record<HealthKind, Form[]> = {
  hle: [
    healthyYears('hle'),
    { id: 'unhealthy-years', higherIsWorse: true, value: (healthy, whole) => whole - healthy, slopes: () => [-1, 1] },
    {
      id: 'healthy-percent',
      higherIsWorse: false,
      value: (healthy, whole) => (100 * healthy) / whole,
      slopes: (healthy, whole) => [100 / whole, (-100 * healthy) / whole ** 2],
    },
  ],
  hale: [healthyYears('hale')],
};

/** The kind of survey that a measure needs, if any. */
export function healthKindOf(id?: string): HealthKind | undefined {
  return kindsIn(forms).find(([, own]) => own.some((form) => form.id === id))?.[0];
}

function rawValue(form: Form, segments: readonly Segment[], table: RawTable | null, health: Prevalence[]): RawValue {
  if (!table) return { summary: null, failures: [] };
  if (segments.some(({ surveyBand }) => Number.isNaN(health[surveyBand].mean)))
    return { summary: null, failures: [...table.failures, 'raw-no-respondents'] };
  // Any sum of healthy years and all years is itself a Sullivan expectancy, with other weights.
  const mixed = (onHealthy: number, onWhole: number): ReturnType<typeof rawSullivan> =>
    rawSullivan(
      segments,
      table,
      health.map(({ mean, variance }) => ({ mean: onHealthy * mean + onWhole, variance: onHealthy ** 2 * variance })),
    );
  const [healthy, whole] = [mixed(1, 0).expectancy, mixed(0, 1).expectancy];
  const [estimate, sd] = [form.value(healthy, whole), mixed(...form.slopes(healthy, whole)).se];
  const summary = { estimate, sd, lower: estimate - NORMAL_95 * sd, upper: estimate + NORMAL_95 * sd };
  return { summary: Number.isFinite(estimate) ? summary : null, failures: table.failures };
}

function healthMeasure(form: Form, ages: AgeBands, kind: HealthKind, responses: Responses, from: number): Measure {
  const fromAge = Math.max(ages[0], responses.ages[0], from);
  const segments = segmentsOf(ages, responses.ages, fromAge);
  let whole = new Float64Array(0);
  return {
    id: form.id,
    higherIsWorse: form.higherIsWorse,
    fromAge,
    health: { kind, responses },
    evaluate(rates, values, health) {
      if (whole.length < values.length) whole = new Float64Array(values.length);
      healthExpectancies(segments, rates, health!, values, whole);
      for (let i = 0; i < values.length; i++) values[i] = form.value(values[i], whole[i]);
    },
    raw(counts, sex, method) {
      const [tables, health] = [rawTables(counts, sex, method), prevalences(kind, responses, counts, sex)];
      return {
        areas: tables.areas.map((table, area) => rawValue(form, segments, table, health.areas[area])),
        region: rawValue(form, segments, tables.region, health.region),
      };
    },
  };
}

/** The measures that a survey adds. They start at its first age, or at a later one if that is given. */
export function healthMeasures(ages: AgeBands, survey?: Survey, fromAge = 0): Measure[] {
  return kindsIn(survey).flatMap(([kind, responses]) =>
    forms[kind].map((form) => healthMeasure(form, ages, kind, responses, fromAge)),
  );
}
