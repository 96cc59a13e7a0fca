import { restsOnSurvey } from '../../measures/wording.ts';
import { SURVEY_AGES, withSimulatedSurvey } from '../../simulation/citySurvey.ts';
import type { Study } from '../../study/study.ts';
import { useDashboard } from '../store.ts';
import { cancel, estimate } from './estimation.ts';

// A survey makes the example's fit three times as long, so it joins only once a health measure is chosen.

const awaitsSurvey = ({ simulated, survey, countsRemoved, counts }: Study): boolean =>
  simulated !== undefined && !survey && !countsRemoved && SURVEY_AGES.every((age) => counts.ages.includes(age));

/** The study as the measure menu sees it: the example has its survey's bands, though no answers yet. */
export function withSurveyOnOffer(study: Study): Study {
  const empty = { ages: SURVEY_AGES, respondents: new Float64Array(0), sums: new Float64Array(0) };
  return awaitsSurvey(study) ? { ...study, survey: { hle: empty, hale: empty } } : study;
}

/** Shows a measure. The first health measure chosen in the example adds its survey and fits again. */
export function chooseMeasure(measure: string): void {
  const { study, setMeasure } = useDashboard.getState();
  if (!awaitsSurvey(study) || !restsOnSurvey(measure)) return setMeasure(measure);
  cancel();
  useDashboard.setState({ study: withSimulatedSurvey(study), measure });
  void estimate();
}
