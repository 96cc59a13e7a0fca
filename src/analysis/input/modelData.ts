import { refuse } from '../../messages/refusal.ts';
import { sum } from '../../models/crude.ts';
import type { ModelData } from '../../models/surface.ts';
import { regroup } from '../../study/regroup.ts';
import type { Study } from '../../study/study.ts';
import { closeSurvey } from '../../study/survey.ts';
import { covariateNamed } from './covariates.ts';
import { homeScores } from '../nursingHomes/homeShares.ts';
import { inhabitedAreas } from './inhabited.ts';
import { fittedCounts, periodCounts, rangeLabel } from './period.ts';
import type { Settings } from './settings.ts';

/** A covariate with mean 0 and SD 1 over the inhabited areas. Where nobody lives it may be missing, and is 0. */
function standardised(study: Study, name: string, inhabited: readonly number[]): Float64Array {
  const covariate = covariateNamed(study, name, {
    unknown: 'analysis.unknownCovariate',
    none: 'analysis.noCovariates',
  });
  const values = inhabited.map((area) => {
    const value = covariate.values[area];
    if (typeof value === 'number') return value;
    const code = value === null ? 'analysis.covariateMissing' : 'analysis.covariateText';
    refuse(code, { name, area: study.areas[area].id, value: value ?? '' });
  });
  if (values.every((value) => value === values[0])) refuse('analysis.covariateConstant', { name });
  const mean = sum(values) / values.length;
  const sd = Math.sqrt(sum(values.map((value) => (value - mean) ** 2)) / values.length);
  const result = new Float64Array(study.areas.length);
  inhabited.forEach((area, k) => (result[area] = (values[k] - mean) / sd));
  return result;
}

function overPeriods({ counts }: Study, settings: Settings): Pick<ModelData, 'counts' | 'periods'> {
  const { periods } = settings;
  if (!periods) return { counts: periodCounts(counts, settings) };
  const each = fittedCounts(counts, settings);
  const empty = periods.find((_, k) => sum(each[k].population) === 0);
  if (empty) refuse('models.emptyPeriod', { period: rangeLabel(empty) });
  // Years between two periods are left out of the sum.
  const inAny = (year: number): boolean => periods.some(([from, to]) => from <= year && year <= to);
  const fitted = regroup(counts, {}, { year: (y) => (inAny(counts.years[y]) ? y : -1) });
  const whole = periodCounts(fitted, { ...settings, years: undefined });
  return {
    counts: whole,
    periods: periods.map(([from, to], k) => ({ counts: each[k], year: (from + to) / 2 })),
  };
}

/** What the model sees of a study, under these settings. */
export function modelData(study: Study, settings: Settings): ModelData {
  const { counts, periods } = overPeriods(study, settings);
  const inhabited = inhabitedAreas(counts);
  return {
    counts,
    periods,
    homes: settings.nursingHomes === undefined ? undefined : homeScores(study, settings, counts),
    links: study.links,
    groups: study.groups,
    survey: study.survey && closeSurvey(study.survey, counts),
    covariates: settings.adjust?.map((name) => standardised(study, name, inhabited)),
  };
}
