import { refuse } from '../../messages/refusal.ts';
import type { MessageKey } from '../../messages/catalogue.ts';
import type { Covariate, Study } from '../../study/study.ts';

/** The covariate of this name. Each use of one has its own advice for a name that is `unknown`, and for a study with `none`. */
export function covariateNamed(
  { covariates = [] }: Pick<Study, 'covariates'>,
  name: string,
  advice: Record<'unknown' | 'none', MessageKey>,
): Covariate {
  const names = covariates.map((known) => known.name).join(', ');
  return (
    covariates.find((covariate) => covariate.name === name) ??
    refuse(covariates.length > 0 ? advice.unknown : advice.none, { name, names })
  );
}
