import { sum } from 'd3';
import type { Inequality } from '../../measures/inequality/inequality.ts';
import { analyse, type RunOptions } from '../analyse.ts';
import type { Analysis } from '../analysis.ts';
import type { Fit } from '../sampling/fit.ts';
import { everyInequality, inequality, refuseWithheldTenth, withCovariate, type InequalityQuery } from './inequality.ts';
import { orderingValues } from '../input/ordering.ts';
import { periodLabel } from '../input/period.ts';

/** Results from fitting again with a covariate in the model, for every period, made beside a main fit that stays as it is. */
export interface Refit {
  /** The main fit's mark. */
  beside: number;
  results: Inequality[];
}

/** Differs whenever the counts, the period or the settings do. Thinning and saving both keep the first draw. */
function markOf({ draws, headline, layout }: Fit): number {
  // Saving without counts blanks the shares of deaths in nursing homes, which the draws hold.
  return sum(layout.homes ? headline[0] : draws[0]);
}

/** A covariate, alone or with a measure that is wanted beside the usual ones, such as a rate for some ages. */
export type RefitRequest = string | { by: string; measure: string };

export const covariateOf = (request: RefitRequest): string => (typeof request === 'string' ? request : request.by);

export async function refitWith(main: Analysis, request: RefitRequest, options?: RunOptions): Promise<Refit> {
  const [by, measures] = [covariateOf(request), typeof request === 'string' ? [] : [request.measure]];
  const { study, settings, fit } = main;
  orderingValues(study, settings, by);
  const adjusted = await analyse(study, withCovariate(settings, by), options);
  return { beside: markOf(fit), results: adjusted.periods.flatMap((period) => everyInequality(period, by, measures)) };
}

/** The refit's answer, unless the refit was made for other data or settings. */
export function refitted(main: Analysis, query: InequalityQuery, refit?: Refit): Inequality | undefined {
  if (refit?.beside !== markOf(main.fit)) return undefined;
  refuseWithheldTenth(main, query);
  const { measure = main.measures[0], sex = main.sexes.at(-1), by } = query;
  // The periods of one fit share its mark.
  const period = periodLabel(main.study.counts, main.settings.years);
  return refit.results.find(
    (result) => result.by === by && result.measure === measure && result.sex === sex && result.period === period,
  );
}

/** From the refit where it has the answer, and otherwise from the main fit. */
export function bestInequality(main: Analysis, query: InequalityQuery, refit?: Refit): Inequality {
  return refitted(main, query, refit) ?? inequality(main, query);
}
