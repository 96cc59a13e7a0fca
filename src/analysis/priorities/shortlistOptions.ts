import * as v from 'valibot';
import { firstFew, refuse } from '../../messages/refusal.ts';
import type { Estimates } from '../../measures/results/estimates.ts';
import { familyOf, isExpectancy } from '../../measures/wording.ts';
import type { ShortlistOptions } from '../../measures/results/priorityResults.ts';
import type { Study } from '../../study/study.ts';
import { requireWhole } from '../input/settings.ts';
import { areaPositions } from './zoning.ts';

export const SHORTLIST_RULES = ['worst', 'margin', 'gain'] as const;
export const DEFAULT_MARGIN = 2;
export const DEFAULT_CONFIDENCE = 0.9;

export const shortlistSchema = v.object({
  rule: v.optional(v.picklist(SHORTLIST_RULES)),
  margin: v.optional(v.number()),
  size: v.optional(v.number()),
  budget: v.optional(v.number()),
  cost: v.optional(v.string()),
  pin: v.optional(v.array(v.string())),
  drop: v.optional(v.array(v.string())),
  confidence: v.optional(v.number()),
});

/** How a project holds them. */
export const savedShortlist = { name: 'shortlist', schema: shortlistSchema };

/** Rates and single causes come in all sizes, so theirs is a tenth of the region's figure, to two digits. */
export function defaultMargin({ measure, region }: Estimates): number {
  return isExpectancy(familyOf(measure)) ? DEFAULT_MARGIN : Number((region.smoothed.estimate / 10).toPrecision(2));
}

/** The covariates that could hold costs. */
export function costColumns({ covariates = [] }: Study): string[] {
  return covariates.filter(({ values }) => values.some((value) => typeof value === 'number')).map(({ name }) => name);
}

/** Refuses whatever can be found wrong without a fit. */
export function checkShortlist(study: Study, options: ShortlistOptions): void {
  const { rule = 'worst', margin = 0, size, budget, cost, pin = [], drop = [], confidence = 0.5 } = options;
  if (!SHORTLIST_RULES.includes(rule)) refuse('priorities.refused.rule', { rule, rules: SHORTLIST_RULES.join(', ') });
  if (!(margin >= 0 && margin < Infinity)) refuse('priorities.refused.margin');
  if (!(confidence > 0 && confidence < 1)) refuse('priorities.refused.confidence');
  if (size !== undefined) requireWhole('size', size, 1, 1_000_000);
  if (budget !== undefined && !(budget > 0 && budget < Infinity)) refuse('priorities.refused.budget');
  if (budget !== undefined && size !== undefined) refuse('priorities.refused.sizeAndBudget');
  if (cost !== undefined && budget === undefined) refuse('priorities.refused.costAlone');
  const columns = costColumns(study);
  if (cost !== undefined && !columns.includes(cost))
    refuse(columns.length > 0 ? 'priorities.refused.costColumn' : 'priorities.refused.noCosts', {
      column: cost,
      columns: firstFew(columns),
    });
  const dropped = new Set(areaPositions(study, drop));
  const both = areaPositions(study, pin).filter((area) => dropped.has(area));
  if (both.length > 0)
    refuse('priorities.refused.both', { areas: firstFew(both.map((area) => study.areas[area].name)) });
}

/** Each candidate's cost. A dropped area needs none. */
export function costsOf(
  study: Study,
  column: string,
  candidates: readonly number[],
  dropped: readonly number[],
): number[] {
  const { values } = study.covariates!.find(({ name }) => name === column)!;
  const costs = candidates
    .map((area) => values[area])
    .map((cost) => (typeof cost === 'number' && cost >= 0 ? cost : Infinity));
  const lacking = candidates.filter((_, k) => costs[k] === Infinity && !dropped.includes(k));
  if (lacking.length > 0)
    refuse('priorities.refused.costMissing', {
      column,
      areas: firstFew(lacking.map((area) => study.areas[area].name)),
    });
  return costs;
}
