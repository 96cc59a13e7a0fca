import { lifeExpectancies } from '../lifetable/expectancy.ts';
import { rawTables, type RawFailure, type RawTable } from '../lifetable/rawTable.ts';
import { InputError, problem } from '../messages/problems.ts';
import type { ModelName } from '../models/models.ts';
import type { AgeBands } from '../study/ages.ts';
import type { Counts, Sex } from '../study/counts.ts';
import type { HealthKind, Responses, Survey } from '../study/survey.ts';
import type { Summary } from './estimates.ts';
import { healthKindOf, healthMeasures } from './healthMeasures.ts';

export { measureName } from './wording.ts';

/** A measure from an area's own counts alone. */
export interface RawValue {
  summary: Summary | null;
  failures: RawFailure[];
}

/** A number that sums up a set of death rates by age. */
export interface Measure {
  id: string;
  higherIsWorse: boolean;
  /** The age at which it starts. */
  fromAge: number;
  /** The survey question that it rests on, if any. */
  health?: { kind: HealthKind; responses: Responses };
  /** Whether it also needs the death rates from all other causes. */
  otherCauses?: true;
  /** `rates` and `health` are laid out [band][population], with as many populations as `values` has places. */
  evaluate(rates: Float64Array, values: Float64Array, health?: Float64Array): void;
  /** From counts with one period. */
  raw(counts: Counts, sex: Sex): { areas: RawValue[]; region: RawValue };
}

/** What decides which measures there are. An `Analysis` is one. */
export interface MeasureSource {
  /** As analysed. */
  counts: Counts;
  survey?: Survey;
  /** One that gives rates by age, if absent. */
  model?: ModelName;
}

function lifeExpectancy(ages: AgeBands, band: number): Measure {
  const read = (table: RawTable | null): RawValue => {
    if (!table) return { summary: null, failures: [] };
    const { expectancy: estimate, se: sd, lower, upper } = table.rows[band];
    return { summary: Number.isFinite(estimate) ? { estimate, sd, lower, upper } : null, failures: table.failures };
  };
  return {
    id: `le${ages[band]}`,
    higherIsWorse: false,
    fromAge: ages[band],
    evaluate: (rates, values) => lifeExpectancies(ages, band, rates, values),
    raw(counts, sex) {
      const { areas, region } = rawTables(counts, sex);
      return { areas: areas.map(read), region: read(region) };
    },
  };
}

/** Every measure that these age bands, and any survey, give. The first is the headline. */
export function measuresFor({ counts: { ages }, survey }: MeasureSource): Measure[] {
  return [...ages.map((_, band) => lifeExpectancy(ages, band)), ...healthMeasures(ages, survey)];
}

/** Those on which convergence is judged: the headline, and each health expectancy. */
export function watchedMeasures(source: MeasureSource): Measure[] {
  return measuresFor(source).filter((measure, k) => k === 0 || measure.id === measure.health?.kind);
}

/** The measure with this identifier, or else the headline one. */
export function findMeasure(source: MeasureSource, id?: string): Measure {
  const measures = measuresFor(source);
  const found = measures.find((measure) => id === undefined || measure.id === id);
  if (found) return found;
  const kind = healthKindOf(id);
  if (kind) throw new InputError(problem('error', `survey.needs.${kind}`, { measure: id! }));
  const known = measures.map((measure) => measure.id).join(', ');
  throw new InputError(problem('error', 'analysis.unknownMeasure', { measure: id ?? '', measures: known }));
}
