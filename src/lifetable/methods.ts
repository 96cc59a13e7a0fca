import { InputError, problem } from '../messages/problems.ts';
import {
  chanceOfDying,
  fractionLived,
  publicHealthEngland,
  stephens,
  varianceOfChance,
  type Convention,
} from './conventions.ts';
import { cube } from './cube.ts';

/** What becomes of one person who is alive at the start of a stretch of ages. */
export interface Passage {
  chanceOfDying: number;
  yearsLived: number;
  /**
   * What the uncertainty of this stretch's rate adds to the variance of the expectancy at its start. Its own years count
   * for `weight` each, and those who survive it have `ahead` to come.
   */
  variance(personYears: number, ahead: number, weight?: number): number;
}

type ClosedBand = (rate: number, start: number, width: number) => Passage;

/** Chiang II: those who die in a band live a fixed share of it. */
function chiang(convention: Convention): ClosedBand {
  return (rate, start, width) => {
    const fraction = fractionLived([start, start + width], 0, convention);
    const q = chanceOfDying(rate, width, fraction);
    return {
      chanceOfDying: q,
      yearsLived: width * (1 - q + fraction * q),
      variance: (personYears, ahead, weight = 1) =>
        (weight * (1 - fraction) * width + ahead) ** 2 * varianceOfChance(rate, width, fraction, personYears),
    };
  };
}

/** Silcocks et al. (2001): the hazard is constant within a band. The variance is the delta method's, from Var(m) = m/P. */
const silcocks: ClosedBand = (rate, _, width) => {
  if (rate === 0) return { chanceOfDying: 0, yearsLived: width, variance: () => 0 };
  const q = -Math.expm1(-width * rate);
  const yearsLived = q / rate;
  const yearsSlope = (width * (1 - q) - yearsLived) / rate;
  return {
    chanceOfDying: q,
    yearsLived,
    variance: (personYears, ahead, weight = 1) =>
      ((weight * yearsSlope - width * (1 - q) * ahead) ** 2 * rate) / personYears,
  };
};

const methods = {
  'adjusted-chiang': { closedBand: chiang(stephens), openBandVaries: true },
  chiang: { closedBand: chiang(stephens), openBandVaries: false },
  phe: { closedBand: chiang(publicHealthEngland), openBandVaries: true },
  silcocks: { closedBand: silcocks, openBandVaries: true },
};

export type RawMethod = keyof typeof methods;
export const rawMethods = Object.keys(methods) as RawMethod[];
export const DEFAULT_RAW_METHOD: RawMethod = 'adjusted-chiang';

/** Refuses a name that is no method's. */
export function checkedRawMethod(method: string = DEFAULT_RAW_METHOD): RawMethod {
  if (Object.hasOwn(methods, method)) return method as RawMethod;
  throw new InputError(problem('error', 'cli.lifeTable.unknownMethod', { method, methods: rawMethods.join(', ') }));
}

/** Whether the method's standard errors allow for chance in the deaths of the open band. */
export const openBandVaries = (method: RawMethod): boolean => methods[method].openBandVaries;

/** The ages from `start` up to `end` at this death rate. Without a finite end they are the open band, which lives 1/m. */
export function passage(method: RawMethod, rate: number, start: number, end = Infinity): Passage {
  if (end < Infinity) return methods[method].closedBand(rate, start, end - start);
  return {
    chanceOfDying: 1,
    yearsLived: rate > 0 ? 1 / rate : NaN,
    variance: (personYears, _, weight = 1) => (openBandVaries(method) ? weight ** 2 / (personYears * cube(rate)) : 0),
  };
}
