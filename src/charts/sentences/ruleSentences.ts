import type { AreaEstimate, Estimates } from '../../measures/results/estimates.ts';
import type { ReportingRule } from '../../measures/reportingRule.ts';
import { locale, t } from '../../messages/catalogue.ts';

const written = (limit: number): string => limit.toLocaleString(locale(), { maximumSignificantDigits: 6 });

/** `1 year` or `25% of the estimate`, for a rule with one limit, as `Estimates.rule` is. */
export function limitText({ years, relative }: ReportingRule): string {
  return years === undefined
    ? t('hybrid.rule.relative', { limit: written(100 * relative!) })
    : t('hybrid.rule.years', { count: years, limit: written(years) });
}

export const isWithheld = ({ flags }: Pick<AreaEstimate, 'flags'>): boolean => flags.includes('withheld');
export const isImprecise = ({ flags }: Pick<AreaEstimate, 'flags'>): boolean => flags.includes('imprecise');

/** An area's name or figure, with two stars if the rule flags it. One star is the report's mark for a small population. */
export function starred(area: Pick<AreaEstimate, 'flags'>, text: string): string {
  return isImprecise(area) ? t('hybrid.rule.starred', { text }) : text;
}

export const ruleCaveat = (rule: ReportingRule): string =>
  t(`hybrid.rule.caveat.${rule.action}`, { limit: limitText(rule) });

/** How many areas fail the rule. Null where there is no rule. */
export function ruleCount({ rule, areas }: Estimates): string | null {
  if (!rule) return null;
  const count = areas.filter((area) => isWithheld(area) || isImprecise(area)).length;
  return t(`hybrid.rule.count.${count === 0 ? 'none' : rule.action}`, { count, limit: limitText(rule) });
}

/** What a map's hatching means. */
export function hatchingKey({ rule, areas }: Estimates): string {
  if (!rule || !areas.some((area) => isWithheld(area) || isImprecise(area))) return t('dashboard.map.noEstimate');
  const empty = areas.some((area) => !area.smoothed && !isWithheld(area));
  return t(`hybrid.rule.key.${rule.action}${empty ? 'OrNone' : ''}`);
}
