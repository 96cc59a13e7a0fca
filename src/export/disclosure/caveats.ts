import { ruleCaveat } from '../../charts/sentences/ruleSentences.ts';
import type { Estimates } from '../../measures/results/estimates.ts';
import { restsOnSurvey } from '../../measures/wording.ts';
import { t } from '../../messages/catalogue.ts';

/** What every export must say where it will be seen: that the deaths are simulated, that the run did not converge, or that a rule is in force. */
export function caveats({
  simulated,
  state,
  nursingHomes,
  measure,
  rule,
}: Pick<Estimates, 'simulated' | 'state' | 'nursingHomes' | 'measure' | 'rule'>): string[] {
  return [
    ...(simulated ? [t(restsOnSurvey(measure) ? 'exports.caveat.simulatedSurvey' : 'exports.caveat.simulated')] : []),
    ...(state === 'not-converged' ? [t('exports.caveat.notConverged')] : []),
    ...(nursingHomes ? [t(`homes.caveat.${nursingHomes}`)] : []),
    ...(state === 'running' ? [t('exports.caveat.running')] : []),
    ...(rule ? [ruleCaveat(rule)] : []),
  ];
}

/** Why some counts and raw figures are missing. Null where none is. */
export function hiddenNote(tables: readonly Estimates[], threshold: number): string | null {
  if (tables.some(({ countsRemoved }) => countsRemoved)) return t('flag.counts-removed');
  const any = tables.some(({ areas }) => areas.some(({ flags }) => flags.includes('counts-hidden')));
  if (!any) return null;
  if (!Number.isFinite(threshold)) return t('exports.allHidden');
  const deaths = t('exports.hidden', { threshold });
  return restsOnSurvey(tables[0].measure) ? `${deaths} ${t('exports.hiddenHealth', { threshold })}` : deaths;
}
