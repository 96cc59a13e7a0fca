import type { Analysis, Query } from '../../analysis/analysis.ts';
import { inequality } from '../../analysis/priorities/inequality.ts';
import { usableCovariates } from '../../analysis/input/ordering.ts';
import { refitted } from '../../analysis/priorities/inequalityRefit.ts';
import type { Inequality } from '../../measures/inequality/inequality.ts';
import type { Slide } from './story.ts';

/** A slide says what its areas are ordered by, so a covariate that the study has lost can give way. */
export function inequalityFacts(slide: Slide, analysis: Analysis, query: Query): Inequality {
  const { by, refit } = slide.inequality ?? {};
  const usable = usableCovariates(analysis.study, analysis.settings).find((name) => name === by);
  return refitted(analysis, { ...query, by }, refit) ?? inequality(analysis, { ...query, by: usable });
}
