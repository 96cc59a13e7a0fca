import { refuse } from '../messages/refusal.ts';
import type { Study } from '../study/study.ts';
import { Analysis } from './analysis.ts';
import { watchedColumns } from './sampling/fit.ts';
import { modelData } from './input/modelData.ts';
import { sample, type SampleOptions } from './sampling/sample.ts';
import { screen } from './input/screening.ts';
import { completeSettings, requireWhole, type Settings } from './input/settings.ts';

export type { Progress } from './sampling/sample.ts';
export type RunOptions = SampleOptions<Analysis>;

/** The one pipeline: fits a model to a study, sampling until every area's headline measure has converged. */
export async function analyse(study: Study, given?: Partial<Settings>, options: RunOptions = {}): Promise<Analysis> {
  if (study.countsRemoved) refuse('project.noCounts.refit');
  const settings = completeSettings(given);
  const { model, seed, ess, maxDraws } = settings;
  requireWhole('hybridLimit', settings.hybridLimit ?? 0, 0, 1_000_000_000);
  const data = modelData(study, settings);
  screen(data);

  const periods = (data.periods ?? [data]).map(({ counts }) => counts);
  const watched = watchedColumns({ ...data, model }, periods).map(({ column }) => column);
  const { onPreview } = options;
  const { fit, summaries } = await sample(
    { kind: 'mortality', input: { model, data }, seed },
    { ess, maxDraws, watched },
    {
      ...options,
      onPreview:
        onPreview &&
        ((early) => onPreview(new Analysis(study, settings, early.fit, { summaries: early.summaries, running: true }))),
    },
  );
  return new Analysis(study, settings, fit, { summaries });
}
