import { InputError, problem } from '../messages/problems.ts';
import type { Summary } from './results/estimates.ts';
import { wordingOf } from './wording.ts';

/** What an agency asks of a figure before it will publish it. A measure whose limit is absent is left alone. */
export interface ReportingRule {
  /** What becomes of an area that fails. */
  action: 'flag' | 'withhold';
  /** The largest standard error of a measure in years, such as life expectancy. */
  years?: number;
  /** The largest standard error of a rate, ratio or percentage, as a share of the estimate. */
  relative?: number;
}

export const USUAL_LIMITS = { years: 1, relative: 0.25 } as const;

function checkRule({ action, years, relative }: ReportingRule): void {
  const limits = [years, relative].filter((limit) => limit !== undefined);
  const sound = limits.length > 0 && limits.every((limit) => Number.isFinite(limit) && limit > 0);
  if (!sound || !['flag', 'withhold'].includes(action)) throw new InputError(problem('error', 'hybrid.rule.unsound'));
}

export const limitFor = (measure: string): 'years' | 'relative' =>
  wordingOf({ measure }).unit === 'years' ? 'years' : 'relative';

/** The rule with only the limit that bears on this measure, if it has one. */
export function ruleFor(measure: string, rule?: ReportingRule): ReportingRule | undefined {
  if (!rule) return undefined;
  checkRule(rule);
  const kind = limitFor(measure);
  return rule[kind] === undefined ? undefined : { action: rule.action, [kind]: rule[kind] };
}

/** For a rule from `ruleFor`. */
export function fails({ years, relative }: ReportingRule, { estimate, sd }: Summary): boolean {
  return !(sd <= (years ?? relative! * Math.abs(estimate)));
}
