import { periodCounts } from '../../analysis/input/period.ts';
import { screen } from '../../analysis/input/screening.ts';
import type { Settings } from '../../analysis/input/settings.ts';
import { regionExpectancy } from '../../intake/tables/plausibility.ts';
import type { Reading } from '../../intake/readStudy.ts';
import { attempt } from '../../messages/refusal.ts';
import { bandLabel } from '../../study/ages.ts';
import { reportedSexes, type Sex } from '../../study/counts.ts';
import type { Problem } from '../../study/problem.ts';

export type Period = Pick<Settings, 'years' | 'openAge'>;

/** The counts as they would be analysed, in the few figures by which a user can tell that they were read rightly. */
export interface Overview {
  areas: number;
  deaths?: number;
  personYears?: number;
  bands: string[];
  expectancies: { sex: Sex; years: number }[];
  /** What the analysis would object to, while the period can still be changed. */
  problems: Problem[];
}

const total = (cells: Float64Array): number => cells.reduce((sum, cell) => sum + cell, 0);

/** The chosen years and closing age, as far as these counts have them. */
export function periodWithin({ tables }: Reading, { years, openAge }: Period): Period {
  return {
    ...(years?.every((year) => tables?.counts.years.includes(year)) && { years }),
    ...(openAge !== undefined && tables?.counts.ages.includes(openAge) && { openAge }),
  };
}

export function overviewOf({ tables, study }: Reading, period: Period): Overview | undefined {
  if (!tables) return undefined;
  const counts = periodCounts(study?.counts ?? tables.counts, period);
  const problems: Problem[] = [];
  if (study)
    attempt(problems, () =>
      problems.push(...screen({ counts, links: study.links, groups: study.groups, survey: study.survey })),
    );
  const sexes = tables.quantities.length === 2 && counts.cause === undefined ? reportedSexes(counts) : [];
  return {
    areas: tables.counts.areas.length,
    deaths: tables.quantities.includes('deaths') ? total(counts.deaths) : undefined,
    personYears: tables.quantities.includes('population') ? total(counts.population) : undefined,
    bands: counts.ages.map((_, band) => bandLabel(counts.ages, band).replace('-', '–')),
    expectancies: sexes
      .map((sex) => ({ sex, years: regionExpectancy(counts, sex) }))
      .filter(({ years }) => Number.isFinite(years)),
    problems,
  };
}
