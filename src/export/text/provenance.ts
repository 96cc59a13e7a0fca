import { HYBRID_LIMIT } from '../../analysis/estimates/hybrid.ts';
import type { Settings } from '../../analysis/input/settings.ts';
import type { Estimates } from '../../measures/results/estimates.ts';
import { fullName } from '../../measures/wording.ts';
import { t } from '../../messages/catalogue.ts';
import { formatList } from '../../messages/numbers.ts';

/** The measure, the sex and the period. `sexless` is for what covers each sex. */
export function subjectLine(estimates: Estimates, sexless = false): string {
  const { sex, period } = estimates;
  const values = {
    measure: fullName(estimates),
    sex: t(`exports.figure.sex.${sex}`),
    period: period.replace('-', '–'),
  };
  if (sexless) return t(period === 'all' ? 'exports.figure.noPeriod' : 'exports.figure.period', values);
  return t(period === 'all' ? 'exports.figure.subject' : 'exports.figure.subjectInPeriod', values);
}

/** The user's source line, or else what the study is called. */
export function sourceLine({ source, title }: { source: string; title: string }): string {
  return source.trim() ? t('exports.figure.source', { source }) : t('exports.figure.ownSource', { title });
}

export function methodLine({ model, adjust = [], hybridLimit = HYBRID_LIMIT }: Settings): string {
  if (model === 'hybrid') return t('hybrid.provenance', { limit: hybridLimit });
  const values = { model, covariates: formatList(adjust) };
  return t(adjust.length > 0 ? 'exports.figure.adjustedMethod' : 'exports.figure.method', values);
}
