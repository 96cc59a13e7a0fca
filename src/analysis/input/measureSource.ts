import type { MeasureSource } from '../../measures/measures.ts';
import type { Study } from '../../study/study.ts';
import { closeSurvey } from '../../study/survey.ts';
import { periodCounts } from './period.ts';
import type { Settings } from './settings.ts';

/** What decides the measures and sexes that a fit will give, known before it is made. */
export function measureSource(study: Study, settings: Settings): MeasureSource {
  const counts = periodCounts(study.counts, settings);
  return { counts, survey: study.survey && closeSurvey(study.survey, counts), model: settings.model };
}
