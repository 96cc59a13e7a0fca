import { connectedGroups } from '../../geography/groups.ts';
import { refuse } from '../../messages/refusal.ts';
import { InputError, problem } from '../../messages/problems.ts';
import { sum } from '../../models/crude.ts';
import { groupData } from '../../models/groups.ts';
import type { ModelData } from '../../models/surface.ts';
import { bandLabel } from '../../study/ages.ts';
import { cellPlace, type Counts } from '../../study/counts.ts';
import type { Problem } from '../../study/problem.ts';
import { ofSex, poolAreas } from '../../study/regroup.ts';
import { asCounts, kindsIn } from '../../study/survey.ts';
import { inhabitedAreas } from './inhabited.ts';

export function deathsWithoutPeople(counts: Counts): Problem[] {
  const cells = [...counts.deaths.keys()].filter((cell) => counts.deaths[cell] > 0 && counts.population[cell] === 0);
  if (cells.length === 0) return [];
  const { sex, band, area } = cellPlace(counts, cells[0]);
  const first = { area: counts.areas[area], band: bandLabel(counts.ages, band), sex: counts.sexes[sex] };
  const deaths = cells.reduce((sum, cell) => sum + counts.deaths[cell], 0);
  return [problem('warning', 'analysis.deathsWithoutPeople', { count: cells.length, deaths, ...first })];
}

function refuseUnfit(data: ModelData): void {
  const { counts } = data;
  const open = counts.ages.length - 1;
  if (open < 1) refuse('analysis.tooFewBands');
  const areas = inhabitedAreas(counts).length;
  if (areas < 3) refuse('analysis.tooFewAreas', { areas });
  const usable = { ...counts, deaths: counts.deaths.map((deaths, cell) => (counts.population[cell] > 0 ? deaths : 0)) };
  for (const sex of counts.sexes) {
    const { deaths } = poolAreas(ofSex(usable, sex));
    if (deaths.every((count) => count === 0)) refuse('analysis.noDeaths', { sex });
    if (deaths[open] > 0 || counts.cause !== undefined) continue;
    refuse('analysis.noOpenDeaths', { sex, band: bandLabel(counts.ages, open) });
  }
  for (const [, responses] of kindsIn(data.survey)) {
    for (const sex of counts.sexes) {
      const { deaths: sums, population: respondents } = ofSex(asCounts(responses, counts), sex);
      if (sum(sums) > 0 && sum(sums) < sum(respondents)) continue;
      refuse('analysis.surveyAllAlike', { sex });
    }
  }
  if (connectedGroups(counts.areas.length, data.links).length > 1) refuse('analysis.disconnected');
}

/** Refuses data that no model can be fitted to, and returns warnings about the rest. Each group must stand on its own. */
export function screen(data: ModelData): Problem[] {
  if (!data.groups) refuseUnfit(data);
  for (const group of data.groups ?? []) {
    try {
      refuseUnfit(groupData(data, group));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refuse('models.inGroup', { group: group.name, fault: error.message });
    }
  }
  return deathsWithoutPeople(data.counts);
}
