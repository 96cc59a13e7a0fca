import { starred } from '../../charts/sentences/ruleSentences.ts';
import type { AreaEstimate, Estimates, Smoothed } from '../../measures/results/estimates.ts';
import { fullName } from '../../measures/wording.ts';
import { t } from '../../messages/catalogue.ts';

export type RankedArea = AreaEstimate & { smoothed: Smoothed; position: number };

/** The inhabited areas, worst off first. */
export function ranked({ areas }: Estimates): RankedArea[] {
  return areas
    .flatMap((area, position) =>
      area.smoothed ? [{ ...area, name: starred(area, area.name), smoothed: area.smoothed, position }] : [],
    )
    .sort((a, b) => a.smoothed.rank - b.smoothed.rank);
}

/** The inhabited areas, likeliest to be among the worst k first. */
export function likeliest(estimates: Estimates): RankedArea[] {
  return ranked(estimates).sort((a, b) => b.smoothed.pWorst - a.smoothed.pWorst);
}

export function subtitle(estimates: Estimates): string {
  const { sex, period } = estimates;
  return t(period === 'all' ? 'story.source' : 'story.sourceInPeriod', {
    measure: fullName(estimates),
    sex: t(`sex.${sex}`),
    period: period.replace('-', '–'),
  });
}
