import { homeNotes, homeScores, type HomeSettings } from '../../analysis/nursingHomes/homeShares.ts';
import { periodCounts } from '../../analysis/input/period.ts';
import { completeSettings, type Settings } from '../../analysis/input/settings.ts';
import { attempt } from '../../messages/refusal.ts';
import type { Problem } from '../../study/problem.ts';
import type { Study } from '../../study/study.ts';

/** The covariates that could hold deaths in nursing homes, or their share. */
export function homeColumns(study?: Study): string[] {
  if (!study || study.residents) return [];
  return (study.covariates ?? [])
    .filter(({ values }) => values.some((value) => typeof value === 'number'))
    .map(({ name }) => name);
}

/** The choice lapses when its column has gone. */
export function homesWithin(study: Study | undefined, chosen: HomeSettings): HomeSettings {
  return homeColumns(study).some((name) => name === chosen.nursingHomes) ? chosen : {};
}

/** Why the correction would be refused, or else how its column is read. */
export function homeProblems(study: Study, settings: Partial<Settings>): Problem[] {
  const problems: Problem[] = [];
  attempt(problems, () => {
    if (settings.nursingHomes !== undefined)
      homeScores(study, completeSettings(settings), periodCounts(study.counts, { openAge: settings.openAge }));
    problems.push(...homeNotes(study, settings));
  });
  return problems;
}
