import { ColumnSummaries } from '../measures/posterior.ts';
import { InputError, problem } from '../messages/problems.ts';
import { WARMUP } from '../sampler/chain.ts';
import type { Study } from '../study/study.ts';
import { Analysis } from './analysis.ts';
import { ChainPool } from './chainPool.ts';
import { ChainRunner, type ChainHost } from './chainRunner.ts';
import { CHAINS, watchedColumns } from './fit.ts';
import { modelData } from './modelData.ts';
import { screen } from './screening.ts';
import { completeSettings, requireWhole, type Settings } from './settings.ts';
import { StoppingRule } from './stopping.ts';

export interface Progress {
  stage: 'warm-up' | 'sampling';
  /** From 0 to 1. It never falls, and slows down when a look at the draws shows that more are needed. */
  fraction: number;
  /** Over all chains. */
  draws: number;
}

export interface RunOptions {
  /** Threads to run the chains on; this one if absent. The results do not depend on them. */
  hosts?: readonly ChainHost[];
  /** Aborting rejects the run with the signal's reason. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Gets the draws so far, each time their number has doubled. */
  onPreview?: (analysis: Analysis) => void;
}

/** Draws for each chain in the first preview. */
const FIRST_PREVIEW = 10;

/** The one pipeline: fits a model to a study, sampling until every area's headline measure has converged. */
export async function analyse(study: Study, given?: Partial<Settings>, options: RunOptions = {}): Promise<Analysis> {
  const { hosts = [], signal, onProgress, onPreview } = options;
  if (study.countsRemoved) throw new InputError(problem('error', 'project.noCounts.refit'));
  const settings = completeSettings(given);
  requireWhole('hybridLimit', settings.hybridLimit ?? 0, 0, 1_000_000_000);
  const data = modelData(study, settings);
  screen(data);
  signal?.throwIfAborted();

  const job = { model: settings.model, data, seed: settings.seed };
  const pool = await ChainPool.open(hosts.length > 0 ? hosts : [new ChainRunner()], job);
  const watched = watchedColumns(
    { ...data, model: settings.model },
    (data.periods ?? [data]).map(({ counts }) => counts),
  ).map(({ column }) => column);
  const rule = new StoppingRule(watched, settings.ess, settings.maxDraws);

  let reported = { fraction: 0, iterations: 0 };
  const afterSlice = async (): Promise<void> => {
    // A run on this thread must let the event loop turn, or an abort could never arrive.
    if (signal && hosts.length === 0) await new Promise((resolve) => setTimeout(resolve));
    signal?.throwIfAborted();
    const { iterations } = pool;
    const expected = CHAINS * (WARMUP + 1.25 * rule.checkpoint);
    const gain = (iterations - reported.iterations) / (expected - reported.iterations);
    reported = { fraction: reported.fraction + gain * (1 - reported.fraction), iterations };
    const draws = CHAINS * pool.commonDraws;
    onProgress?.({ stage: draws > 0 ? 'sampling' : 'warm-up', fraction: reported.fraction, draws });
  };

  // Previews only add pauses. A chain's draws are the same with or without them.
  for (let nextPreview = onPreview ? FIRST_PREVIEW : Infinity; ;) {
    const draws = Math.min(nextPreview, rule.checkpoint);
    await pool.run(draws, afterSlice);
    const fit = pool.fit(draws);
    const summaries = new ColumnSummaries(fit.headline, CHAINS);
    if (draws === rule.checkpoint && rule.look(summaries)) return new Analysis(study, settings, fit, { summaries });
    if (draws === nextPreview) {
      onPreview?.(new Analysis(study, settings, fit, { summaries, running: true }));
      nextPreview *= 2;
    }
  }
}
