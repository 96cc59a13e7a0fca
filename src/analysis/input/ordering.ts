import { attempt, refuse } from '../../messages/refusal.ts';
import type { Study } from '../../study/study.ts';
import { covariateNamed } from './covariates.ts';
import { inhabitedAreas } from './inhabited.ts';
import { periodCounts } from './period.ts';
import type { Settings } from './settings.ts';

/** A covariate's values, refused unless they can put all the inhabited areas in order. NaN where nobody lives. */
export function orderingValues(study: Study, settings: Pick<Settings, 'years'>, name: string): number[] {
  const { values } = covariateNamed(study, name, {
    unknown: 'inequality.refused.unknown',
    none: 'inequality.refused.none',
  });
  const inhabited = inhabitedAreas(periodCounts(study.counts, settings));
  // One word makes text of a whole column, so the word is the cell to point at.
  const texts = inhabited.filter((area) => typeof values[area] === 'string');
  const text = texts.find((area) => !/^-?[\d.,]+$/.test(String(values[area]))) ?? texts.at(0);
  if (text !== undefined) refuse('inequality.refused.text', { name, area: study.areas[text].id, value: values[text]! });
  const missing = inhabited.filter((area) => values[area] === null);
  if (missing.length > 0)
    refuse('inequality.refused.missing', { name, area: study.areas[missing[0]].id, lacking: missing.length });
  if (inhabited.every((area) => values[area] === values[inhabited[0]])) refuse('inequality.refused.constant', { name });
  const numbers = values.map(() => NaN);
  for (const area of inhabited) numbers[area] = Number(values[area]);
  return numbers;
}

export function usableCovariates(study: Study, settings: Settings): string[] {
  const names = study.covariates?.map(({ name }) => name) ?? [];
  return names.filter((name) => attempt([], () => orderingValues(study, settings, name)));
}
