import { isWithheld, starred } from '../../charts/sentences/ruleSentences.ts';
import type { AreaEstimate, Estimates } from '../../measures/results/estimates.ts';
import { wordingOf } from '../../measures/wording.ts';
import { t } from '../../messages/catalogue.ts';
import { formatChance, formatNumber } from '../../messages/numbers.ts';
import { ranked } from '../story/wording.ts';

/** The region's figure, and the areas at its two ends. */
export function headlineSentence(estimates: Estimates): string {
  const { subject, unit, amount, figure } = wordingOf(estimates);
  const order = ranked(estimates);
  if (order.length === 0) return t('hybrid.rule.allWithheld');
  const [worst, best] = [order[0], order.at(-1)!];
  return t(unit === 'ratio' ? 'dashboard.headline.sentence.ratio' : 'documents.headline', {
    subject,
    region: amount(estimates.region.smoothed.estimate),
    worst: worst.name,
    worstValue: figure(worst.smoothed.estimate),
    best: best.name,
    bestValue: figure(best.smoothed.estimate),
  });
}

/** The positions of all areas: the worst off first, and those with no estimate last. */
export function rankOrder({ areas }: Estimates): number[] {
  const rank = (area: number): number => areas[area].smoothed?.rank ?? areas.length + 1;
  return [...areas.keys()].sort((a, b) => rank(a) - rank(b));
}

/** The columns of a ranking. The area's name is the second. */
export function rankingColumns(
  estimates: Estimates,
  withCounts: boolean,
): { head: string[]; cells: (area: AreaEstimate) => string[] } {
  const { figure } = wordingOf(estimates);
  const missing = t('views.ranking.missing');
  const range = (lower: string, upper: string): string => t('views.ranking.range', { lower, upper });
  const head = [
    t('views.ranking.rank'),
    t('views.ranking.name'),
    t('views.ranking.estimate'),
    t('documents.columns.range'),
    t('views.ranking.pWorst', { count: estimates.worst }),
    t('views.ranking.rankInterval'),
    ...(withCounts ? [t('views.ranking.raw'), t('documents.columns.deaths')] : []),
    ...(estimates.hybridLimit === undefined ? [] : [t('hybrid.column')]),
  ];
  const cells = (area: AreaEstimate): string[] => {
    const { name, smoothed, raw, deaths, method = 'bayesian' } = area;
    const said = [missing, name, isWithheld(area) ? t('hybrid.rule.withheld') : missing];
    if (!smoothed) return head.map((_, k) => said[k] ?? missing);
    const counted = [raw ? figure(raw.estimate) : missing, Number.isNaN(deaths) ? missing : formatNumber(deaths)];
    return [
      formatNumber(smoothed.rank),
      name,
      starred(area, figure(smoothed.estimate)),
      range(figure(smoothed.lower), figure(smoothed.upper)),
      formatChance(smoothed.pWorst),
      range(formatNumber(smoothed.rankLower), formatNumber(smoothed.rankUpper)),
      ...(withCounts ? counted : []),
      ...(estimates.hybridLimit === undefined ? [] : [t(`hybrid.name.${method}`)]),
    ];
  };
  return { head, cells };
}
