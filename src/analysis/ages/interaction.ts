import { refuse } from '../../messages/refusal.ts';
import type { InteractionTest, InteractionVerdict, ScoredModel } from '../../measures/results/ageResults.ts';
import type { ModelScores } from '../../measures/results/checks.ts';
import type { Study } from '../../study/study.ts';
import { analyse, type RunOptions } from '../analyse.ts';
import { compareModels } from '../checks/modelScores.ts';
import { periodCounts } from '../input/period.ts';
import { portion } from '../sampling/sample.ts';
import type { Settings } from '../input/settings.ts';

/** A model this far behind in DIC has considerably less support (Spiegelhalter et al., 2002). */
const CLEAR_DIC = 7;
/** Below this, the standard error of a difference in WAIC is itself unreliable. */
const CLEAR_WAIC = 4;

export function interactionVerdict({
  dicGain,
  waicGain,
  waicGainSe,
}: Pick<InteractionTest, 'dicGain' | 'waicGain' | 'waicGainSe'>): Exclude<InteractionVerdict, 'unsettled'> {
  const [byDic, byWaic] = [dicGain > CLEAR_DIC, waicGain > Math.max(CLEAR_WAIC, 2 * waicGainSe)];
  if (byDic && byWaic) return 'needed';
  return byDic || byWaic ? 'unclear' : 'not-found';
}

/**
 * Whether areas' age patterns really differ. It fits `age-space` and its twin with one level for each area, and compares
 * them by DIC (Pérez-Panadés et al., 2020) and by WAIC. Both see the deaths alone: no covariates, survey or other causes.
 */
export async function testInteraction(
  study: Study,
  settings: Partial<Settings> = {},
  options: RunOptions = {},
): Promise<InteractionTest> {
  const counts = { ...periodCounts(study.counts, settings), otherCauses: undefined };
  const { areas, links, groups, countsRemoved } = study;
  const { seed, ess, maxDraws } = settings;
  if (counts.ages.length < 2) refuse('agePatterns.oneBand');
  const scored: (ModelScores & ScoredModel)[] = [];
  for (const model of ['age-space', 'age-plus-space'] as const) {
    const analysis = await analyse(
      { areas, links, groups, countsRemoved, counts },
      { model, seed, ess, maxDraws },
      portion(options, scored.length / 2, 1 / 2),
    );
    scored.push({ ...analysis.scores(), model, converged: analysis.diagnostics.converged });
  }
  const [withInteraction, withoutInteraction] = scored.map(
    ({ model, converged, dic, dicParameters, waic, waicParameters }): ScoredModel => ({
      model,
      converged,
      dic,
      dicParameters,
      waic,
      waicParameters,
    }),
  );
  const gains = {
    dicGain: withoutInteraction.dic - withInteraction.dic,
    waicGain: withoutInteraction.waic - withInteraction.waic,
    waicGainSe: compareModels(scored)[1].behindSe,
  };
  const verdict = scored.every(({ converged }) => converged) ? interactionVerdict(gains) : 'unsettled';
  return { withInteraction, withoutInteraction, ...gains, verdict };
}
