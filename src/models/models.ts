import type { Counts } from '../study/counts.ts';
import { kindsIn } from '../study/survey.ts';
import { agePlusSpace, ageSpace, ageSpaceVarying } from './ageSpace.ts';
import { bym } from './bym.ts';
import { sum } from './crude.ts';
import { byGroup } from './groups.ts';
import { healthScore } from './healthScore.ts';
import { healthyShare } from './healthy.ts';
import { jonker1, jonker2 } from './jonker.ts';
import { mixedEffects } from './mixedEffects.ts';
import { neighbourhood } from './priors/neighbourhood.ts';
import { standard } from './standard.ts';
import {
  levelsOf,
  surfaceGraph,
  surfaceModel,
  withCounts,
  type Model,
  type ModelData,
  type MortalityModel,
} from './surface.ts';

const ofOtherCauses = (counts: Counts): Counts => ({ ...counts, withheld: undefined, ...counts.otherCauses });

/**
 * A model of mortality, joined by a model of each kind of health that the survey holds, and by one of the deaths from other
 * causes where those are known. `fields` is about how many fields over the map it has, for a number of bands.
 */
function whole(
  mortalityModel: MortalityModel,
  fields: (bands: number) => number = () => 1,
): (data: ModelData) => Model {
  return byGroup((data) => {
    const { counts, links, survey, periods, homes, covariates } = data;
    const map = neighbourhood(counts.areas.length, links);
    const forHealth = sum(kindsIn(survey).map(([, { ages }]) => 1 + ages.length / 8));
    const forDeaths = (fields(counts.ages.length) + (periods?.length ?? 0)) * (counts.otherCauses ? 2 : 1);
    const graph = surfaceGraph(counts, map, forDeaths + forHealth + (homes ? 1 : 0), periods?.length);
    const mortality = mortalityModel(graph, map, data);
    const health = {
      hle: survey?.hle && healthyShare(graph, map, survey.hle, covariates),
      hale:
        survey?.hale &&
        healthScore(graph, map, survey.hale, mortality[mortality.length >> 1].map(levelsOf), covariates),
    };
    const otherCauses = counts.otherCauses && standard(graph, map, withCounts(data, ofOtherCauses));
    return surfaceModel(graph, mortality, health, { otherCauses, homes: homes !== undefined });
  });
}

const offered = {
  standard: whole(standard),
  'jonker-1': whole(jonker1),
  'jonker-2': whole(jonker2),
  'age-space': whole(ageSpace, (bands) => 2 + bands / 8),
  'age-space-varying': whole(ageSpaceVarying, (bands) => 2 + 2 * bands),
  bym: whole(bym),
  // It differs only in how its draws are read.
  hybrid: whole(standard),
};

/** Those that users are offered, and two that others are only compared with. */
export const models = { ...offered, 'age-plus-space': whole(agePlusSpace, () => 2), 'mixed-effects': mixedEffects };

export type ModelName = keyof typeof models;
export const modelNames = Object.keys(offered) as ModelName[];

/** Those that sample in a way of their own. */
export const sampledModels = modelNames.filter((name) => name !== 'hybrid');

/** The published models stay as they were published. */
export const takesCovariates = (name: ModelName): boolean => name === 'standard' || name === 'mixed-effects';

/** Those that can follow periods, and correct for nursing homes. */
export const isExtensible = (name: ModelName): boolean => name === 'standard' || name.startsWith('jonker-');
