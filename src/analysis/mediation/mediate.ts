import { range } from 'd3';
import { refuse } from '../../messages/refusal.ts';
import type { MediationLayout } from '../../measures/mediation/mediationDraw.ts';
import type { Mediation, MediationModel, OddsRatios } from '../../measures/results/mediationResults.ts';
import { changesOf, gradientsOf, oddsRatiosOf } from '../../measures/mediation/mediationSummaries.ts';
import { problem } from '../../messages/problems.ts';
import type { Behaviour } from '../../study/behaviour.ts';
import { reportedSexes } from '../../study/counts.ts';
import type { Study } from '../../study/study.ts';
import type { Fit } from '../sampling/fit.ts';
import { prepareMediation } from './mediationData.ts';
import { headlineSize } from './mediationJob.ts';
import { periodLabel, yearsCovered } from '../input/period.ts';
import { diagnose, sample, type SampleOptions } from '../sampling/sample.ts';
import { completeSettings, type Settings } from '../input/settings.ts';

export interface MediationSettings extends Partial<Pick<Settings, 'seed' | 'ess' | 'maxDraws' | 'years' | 'cause'>> {
  /** The covariate, such as income, that sorts the areas into fifths. */
  by: string;
  /** Which end of it is poor: `low` if absent, as for income; `high` for an index of deprivation. */
  poorest?: 'low' | 'high';
}

export type MediationOptions = Omit<SampleOptions, 'onPreview'>;

/** About how much of the time each fit takes. */
const WORK: Record<MediationModel, number> = { individual: 0.07, ecological: 0.08, unadjusted: 0.1, combined: 0.75 };

/** How much of the gradient in deaths across a covariate runs through behaviour, and what a change in behaviour would do. */
export async function mediate(
  study: Study,
  behaviour: Behaviour,
  settings: MediationSettings,
  options: MediationOptions = {},
): Promise<Mediation> {
  if (study.countsRemoved) refuse('project.noCounts.refit');
  const { by, poorest = 'low', years } = settings;
  const { seed, ess, maxDraws } = completeSettings({
    seed: settings.seed,
    ess: settings.ess,
    maxDraws: settings.maxDraws,
  });
  const { data, fifths, tree, respondents, problems } = prepareMediation(study, behaviour, settings);
  const { counts, records, followUp } = data;

  const done = { fraction: 0, draws: 0 };
  const run = async (model: MediationModel): Promise<{ fit: Fit<MediationLayout>; ratios: OddsRatios }> => {
    const goal = { ess, maxDraws, watched: range(headlineSize(model, data)) };
    const sampled = await sample({ kind: 'mediation', input: { model, data }, seed }, goal, {
      ...options,
      onProgress: ({ fraction, draws }) =>
        options.onProgress?.({
          stage: done.draws + draws > 0 ? 'sampling' : 'warm-up',
          fraction: done.fraction + WORK[model] * fraction,
          draws: done.draws + draws,
        }),
    });
    const { fit } = sampled;
    done.fraction += WORK[model];
    done.draws += fit.draws.length;
    const ratios = oddsRatiosOf(fit.headline, fit.layout, counts.sexes);
    return { fit, ratios: { ...ratios, diagnostics: diagnose(sampled, goal) } };
  };
  const individual = (await run('individual')).ratios;
  const ecological = (await run('ecological')).ratios;
  const unadjusted = (await run('unadjusted')).ratios;
  const { fit, ratios: combined } = await run('combined');
  const models = { combined, unadjusted, individual, ecological };

  const span = yearsCovered(study, settings);
  if (span === undefined) problems.push(problem('warning', 'mediation.warning.noSpan'));
  const inhabited = fifths.map((fifth) => fifth !== null);
  return {
    factors: behaviour.factors,
    ages: behaviour.ages,
    by,
    poorest,
    period: periodLabel(study.counts, years),
    ...(counts.cause !== undefined && { cause: counts.cause }),
    state: Object.values(models).every(({ diagnostics }) => diagnostics.converged) ? 'converged' : 'not-converged',
    simulated: Boolean(study.simulated ?? behaviour.simulated),
    ...(behaviour.simulated && { truth: behaviour.simulated }),
    sizes: {
      respondents,
      records: records.length,
      recordDeaths: records.filter(({ died }) => died).length,
      followUp,
      makeUpGroups: behaviour.makeUp?.groups.length ?? 0,
    },
    areas: study.areas.map(({ id, name }, area) => ({ id, name, fifth: fifths[area] })),
    tree: tree.flatMap((parent, child): [number, number][] => (parent === null ? [] : [[parent, child]])),
    models,
    gradients: gradientsOf(fit.headline, fit.layout, reportedSexes(counts)),
    ...changesOf(fit.draws, fit.layout, inhabited, span ?? 1),
    problems,
  };
}
