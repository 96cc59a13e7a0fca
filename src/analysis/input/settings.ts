import { refuse } from '../../messages/refusal.ts';
import { isExtensible, modelNames, models, takesCovariates, type ModelName } from '../../models/models.ts';
import type { Sex, YearRange } from '../../study/counts.ts';
import { homeUnits, type HomeUnit } from '../../study/residents.ts';
import { periodPosition, rangeLabel } from './period.ts';

export interface Settings {
  model: ModelName;
  seed: number;
  /** Sampling goes on until every area's life expectancy has this many effective draws. */
  ess: number;
  /** The cap on draws, over all chains. A run that reaches it first has not converged. */
  maxDraws: number;
  /** The years to pool; all of them if absent. With `periods`, the one whose results are read: the last if absent. */
  years?: YearRange;
  /** Two or more periods, in order, to follow with one model. */
  periods?: readonly YearRange[];
  /** The start of the open age band; the table's own if absent. */
  openAge?: number;
  /** Covariates of the study to put in the model. */
  adjust?: readonly string[];
  /** One of the counts' causes of death; all of them if absent. */
  cause?: string;
  /** The bands below this age become one. */
  mergeUnder?: number;
  /** A covariate with each area's deaths in nursing homes, or their share, to correct for in the model. */
  nursingHomes?: string;
  /** What that covariate holds; worked out if absent. */
  nursingHomesAs?: HomeUnit;
  /** For the model `hybrid`: the most people of one sex for which an area gets the Bayesian estimate. */
  hybridLimit?: number;
}

export const DEFAULT_WORST = 5;

export function requireWhole(name: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  refuse('analysis.badSetting', { name, value, least, most });
}

/** The sex that was asked for, which must be one of these; or else the last, which is everyone. */
export function chosenSex(sexes: readonly Sex[], asked?: Sex): Sex {
  const sex = asked ?? sexes[sexes.length - 1];
  return sexes.includes(sex) ? sex : refuse('analysis.unknownSex', { sex, sexes: sexes.join(', ') });
}

function checkPeriods(periods: readonly YearRange[], shown?: YearRange): void {
  const listed = { periods: periods.map(rangeLabel).join(', ') };
  if (periods.length < 2) refuse('models.onePeriod');
  if (periods.some(([from], k) => k > 0 && from <= periods[k - 1][1])) refuse('models.periodsOverlap', listed);
  if (shown && periodPosition({ periods, years: shown }) < 0)
    refuse('models.unknownPeriod', { period: rangeLabel(shown), ...listed });
}

function checkHomes({ nursingHomes: name, nursingHomesAs: unit, adjust }: Partial<Settings>, model: ModelName): void {
  if (unit !== undefined && !homeUnits.includes(unit)) refuse('homes.unknownUnit', { unit });
  if (name === undefined && unit !== undefined) refuse('homes.unitAlone');
  if (name === undefined) return;
  if (!isExtensible(model)) refuse('homes.cannot', { model });
  if (adjust?.includes(name)) refuse('homes.alsoAdjusted', { name });
}

/** Fills in the defaults, and refuses what makes no sense. */
export function completeSettings(given: Partial<Settings> = {}): Settings {
  const { model = 'standard', seed = 1, ess = 400, maxDraws = Math.max(16_000, 12 * ess) } = given;
  if (!Object.hasOwn(models, model)) {
    refuse('analysis.unknownModel', { model, models: modelNames.join(', ') });
  }
  if (given.adjust?.length && !takesCovariates(model)) refuse('analysis.cannotAdjust', { model });
  checkHomes(given, model);
  requireWhole('seed', seed, 0, 2 ** 32 - 1);
  requireWhole('ess', ess, 10, 100_000);
  requireWhole('maxDraws', maxDraws, 40, 2_000_000);
  if (!given.periods) return { ...given, model, seed, ess, maxDraws };
  if (!isExtensible(model)) refuse('models.noPeriods', { model });
  checkPeriods(given.periods, given.years);
  return { ...given, model, seed, ess, maxDraws, years: given.years ?? given.periods.at(-1) };
}
