import { lifeExpectancies } from '../lifetable/expectancy.ts';
import { rawTables, type RawFailure, type RawMethod, type RawTable } from '../lifetable/rawTable.ts';
import type { MessageKey, MessageValues } from '../messages/catalogue.ts';
import { InputError, problem } from '../messages/problems.ts';
import type { AgeBands } from '../study/ages.ts';
import type { Counts, Sex } from '../study/counts.ts';
import type { HealthKind, Responses, Survey } from '../study/survey.ts';
import type { Summary } from './results/estimates.ts';
import { healthKindOf, healthMeasures } from './healthMeasures.ts';
import type { People } from './pooling/people.ts';
import { parseRateChoice, RATE_FAMILIES, rateFamilyOf } from './rates/rateChoice.ts';
import { rateMeasure } from './rates/rateMeasures.ts';
import { STANDARD_NAMES } from './rates/standards.ts';
import { yearsGained } from './rates/yearsGained.ts';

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
  /** The age before which it ends, if it does. */
  toAge?: number;
  /** Whether it also needs `people`. */
  people?: true;
  /** The survey question that it rests on, if any. */
  health?: { kind: HealthKind; responses: Responses };
  /** Whether it also needs the death rates from all other causes, which it is given in place of `health`. */
  otherCauses?: true;
  /** `rates` and `health` are laid out [band][population], with as many populations as `values` has places. */
  evaluate(rates: Float64Array, values: Float64Array, health?: Float64Array, people?: People): void;
  /** From counts with one period. `method` bears on the expectancies and the years gained; rates have one raw form. */
  raw(counts: Counts, sex: Sex, method?: RawMethod): { areas: RawValue[]; region: RawValue };
}

/** What decides which measures there are. An `Analysis` is one. */
export interface MeasureSource {
  /** As analysed. */
  counts: Counts;
  survey?: Survey;
  /** One that gives rates by age, if absent. */
  model?: string;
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
    raw(counts, sex, method) {
      const { areas, region } = rawTables(counts, sex, method);
      return { areas: areas.map(read), region: read(region) };
    },
  };
}

export const ratioOnly = ({ model }: MeasureSource): boolean => model !== undefined && !givesAgeRates(model);

export const givesLifeExpectancy = (source: MeasureSource): boolean =>
  source.counts.cause === undefined && !ratioOnly(source);

/** Every measure on offer, each rate with its usual ages and standard. The first is the headline. */
export function measuresFor(source: MeasureSource): Measure[] {
  const { counts, survey } = source;
  const { ages } = counts;
  if (ratioOnly(source)) return [rateMeasure({ family: 'smr' }, counts)];
  const rates = RATE_FAMILIES.flatMap((family) => unlessRefused(() => rateMeasure({ family }, counts)) ?? []);
  if (!givesLifeExpectancy(source)) return [...rates, ...(counts.otherCauses ? [yearsGained(counts)] : [])];
  return [...ages.map((_, band) => lifeExpectancy(ages, band)), ...healthMeasures(ages, survey), ...rates];
}

/** Those on which convergence is judged: the headline, and each health expectancy. */
export function watchedMeasures(source: MeasureSource): Measure[] {
  return measuresFor(source).filter((measure, k) => k === 0 || measure.id === measure.health?.kind);
}

/** The measure with this identifier, or else the headline one. */
export function findMeasure(source: MeasureSource, id?: string): Measure {
  const { counts, model = '' } = source;
  const refusal = (code: MessageKey, values: MessageValues = {}): InputError =>
    new InputError(problem('error', code, { measure: id ?? '', ...values }));
  if (id !== undefined && rateFamilyOf(id)) {
    const choice = parseRateChoice(id);
    if (!choice) throw refusal('rates.refused.malformed', { standards: STANDARD_NAMES.join(', ') });
    const measure = rateMeasure(choice, counts);
    if (!ratioOnly(source) || measure.id === 'smr') return measure;
  }
  const measures = measuresFor(source);
  const found = measures.find((measure) => id === undefined || measure.id === id);
  if (found) return found;
  if (ratioOnly(source)) throw refusal('rates.refused.ratioOnly', { model });
  const known = measures.map((measure) => measure.id).join(', ');
  if (id === 'years-gained') throw refusal('rates.refused.yearsGained');
  const kind = healthKindOf(id);
  if (counts.cause !== undefined && (kind || /^le\d/.test(id!)))
    throw refusal('rates.refused.ofCause', { cause: counts.cause, measures: known });
  throw kind ? refusal(`survey.needs.${kind}`) : refusal('analysis.unknownMeasure', { measures: known });
}

function unlessRefused(find: () => Measure): Measure | undefined {
  try {
    return find();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The identifier that results will carry, if this measure can be given. */
export function offeredMeasure(source: MeasureSource, id?: string): string | undefined {
  return id === undefined ? undefined : unlessRefused(() => findMeasure(source, id))?.id;
}

/** `bym` models each area's total alone. */
export const givesAgeRates = (model: string): boolean => model !== 'bym';
