import { t } from '../messages/catalogue.ts';
import { formatNumber, formatSigned } from '../messages/numbers.ts';
import { causeLabel } from '../messages/translated.ts';
import type { Estimates } from './results/estimates.ts';
import {
  parseRateChoice,
  rateFamilyOf,
  takesStandard,
  usualLastAge,
  type RateChoice,
  type RateFamily,
} from './rates/rateChoice.ts';
import { DEFAULT_STANDARD, type Standard, type StandardName } from './rates/standards.ts';

const HEALTH_FAMILIES = ['hle', 'unhealthy-years', 'healthy-percent', 'hale'] as const;

/** Life expectancy, and those that join it to a survey. */
export type ExpectancyFamily = 'le' | (typeof HEALTH_FAMILIES)[number];
/** A measure apart from its ages and standard. */
export type Family = ExpectancyFamily | RateFamily | 'years-gained';

const UNITS: Partial<Record<Family, MeasureWording['unit']>> = {
  'healthy-percent': 'percent',
  asr: 'rate',
  pyll: 'rate',
  smr: 'ratio',
  dying: 'percent',
};

/** One cause's share of a life, or of the chance of dying, is often under 1. Years lost run to thousands. */
const DECIMALS: Partial<Record<Family, number>> = { 'years-gained': 2, dying: 2, pyll: 0 };

export function familyOf(id: string): Family {
  return rateFamilyOf(id) ?? [...HEALTH_FAMILIES, 'years-gained' as const].find((family) => family === id) ?? 'le';
}

export const restsOnSurvey = (id: string): boolean => HEALTH_FAMILIES.some((family) => family === id);
export const isExpectancy = (family: Family): family is ExpectancyFamily => family === 'le' || restsOnSurvey(family);

export type StandardKey = StandardName | 'own';
export const standardKey = (standard: Standard = DEFAULT_STANDARD): StandardKey =>
  typeof standard === 'string' ? standard : 'own';

function rateValues(
  { family, range, standard }: RateChoice,
  fromAge = 0,
): Record<'from' | 'to' | 'last', number> & { standard: string } {
  const { from, to } = range ?? { from: fromAge, to: usualLastAge(family) };
  return { from, to, last: to - 1, standard: t(`rates.standard.${standardKey(standard)}`) };
}

function rateName(
  choice: RateChoice,
  fromAge?: number,
  causeName?: string,
  withStandard = choice.standard !== undefined,
): string {
  const cause = causeName === undefined ? undefined : causeLabel(causeName);
  const values = rateValues(choice, fromAge);
  const form = values.to === Infinity ? (values.from > 0 ? 'over' : 'all') : values.from > 0 ? 'between' : 'under';
  const measure = t(`rates.name.${choice.family}.${form}`, values);
  const standard = withStandard && takesStandard(choice.family) ? values.standard : undefined;
  if (cause !== undefined && standard) return t('rates.name.twiceQualified', { measure, cause, standard });
  const detail = cause ?? standard;
  return detail === undefined ? measure : t('rates.name.qualified', { measure, detail });
}

/** A measure's name, for people. A health measure's identifier holds no age, so it is named with one only if given it. */
export function measureName(id: string, fromAge?: number, cause?: string): string {
  const family = familyOf(id);
  if (family === 'years-gained')
    return cause === undefined ? t('rates.name.years-gained') : t('rates.name.gainedWithout', { cause });
  if (!isExpectancy(family)) return rateName(parseRateChoice(id) ?? { family }, fromAge, cause);
  const age = family === 'le' ? Number(id.slice(2)) : fromAge;
  return t(`measure.${family}.${age === undefined ? 'name' : age === 0 ? 'atBirth' : 'atAge'}`, { age: age ?? '' });
}

export type Named = Pick<Estimates, 'measure'> & Partial<Pick<Estimates, 'fromAge' | 'sex' | 'cause'>>;

/** For what is read away from the dashboard, where even the usual standard must be named. */
export function fullName({ measure, fromAge, cause }: Named): string {
  const choice = parseRateChoice(measure);
  return choice ? rateName(choice, fromAge, cause, true) : measureName(measure, fromAge, cause);
}

function meaningOf({ measure, fromAge, cause }: Named): string {
  const [family, choice] = [familyOf(measure), parseRateChoice(measure)];
  if (isExpectancy(family)) return t(`measure.${family}.meaning`);
  const key = family === 'dying' && cause !== undefined ? 'dyingOfCause' : family;
  return t(`rates.meaning.${key}`, choice && rateValues(choice, fromAge));
}

export interface MeasureWording {
  family: Family;
  /** What the figures rest on, and what they are counted in. A message that depends on either has a form for each. */
  basis: 'deaths' | 'survey';
  unit: 'years' | 'percent' | 'rate' | 'ratio';
  /** With its ages, and any cause. */
  name: string;
  /** The name, and whose it is. */
  subject: string;
  /** The name, for an axis of bare numbers. */
  axis: string;
  /** What it is, in plain words. */
  meaning: string;
  /** A value or a difference with no unit, and the same with its sign. */
  number: (value: number) => string;
  signed: (value: number) => string;
  /** A value where there is no room for a word: `74.8` or `81.2%`. */
  figure: (value: number) => string;
  /** A value with its unit: `74.8 years` or `81.2%`. */
  amount: (value: number) => string;
  /** The size of a difference, with its unit: `2.4 years` or `2.4 percentage points`. */
  difference: (value: number) => string;
  /** The distance between two figures as they are written, so that the audience's subtraction comes out right. */
  gap: (one: number, other: number) => number;
}

/** How a measure is named and its figures are written, wherever they are shown. */
export function wordingOf(named: Named): MeasureWording {
  const { measure, fromAge, cause, sex = 'all' } = named;
  const family = familyOf(measure);
  const unit = UNITS[family] ?? 'years';
  const name = measureName(measure, fromAge, cause);
  const decimals = DECIMALS[family] ?? 1;
  const number = (value: number): string => formatNumber(value, decimals);
  const writer =
    (form: 'figure' | 'amount' | 'difference') =>
    (value: number): string =>
      t(`measure.${unit}.${form}`, { value: number(value) });
  const written = (value: number): number => Math.round(value * 10 ** decimals) / 10 ** decimals;
  return {
    family,
    basis: restsOnSurvey(measure) ? 'survey' : 'deaths',
    unit,
    name,
    subject: t(`measure.subject.${sex}`, { measure: name }),
    axis: isExpectancy(family)
      ? t(`measure.${unit === 'percent' ? unit : 'years'}.axis`, { measure: name })
      : t(`rates.axis.${family}`),
    meaning: meaningOf(named),
    number,
    signed: (value) => formatSigned(value, decimals),
    figure: writer('figure'),
    amount: writer('amount'),
    difference: writer('difference'),
    gap: (one, other) => Math.abs(written(one) - written(other)),
  };
}
