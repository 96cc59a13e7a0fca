import type { Diagnostics } from '../../measures/results/checks.ts';
import { ColumnSummaries } from '../../measures/draws/posterior.ts';
import { WARMUP } from '../../sampler/chain.ts';
import { ChainPool } from './chainPool.ts';
import { ChainRunner, type ChainHost } from './chainRunner.ts';
import { CHAINS, type Fit } from './fit.ts';
import type { Job, JobKind, LayoutOf } from './jobKinds.ts';
import { shortfall, StoppingRule } from './stopping.ts';

export interface Progress {
  stage: 'warm-up' | 'sampling';
  /** From 0 to 1. It never falls, and slows down when a look at the draws shows that more are needed. */
  fraction: number;
  /** Over all chains. */
  draws: number;
}

export interface SampleOptions<Preview = never> {
  /** Threads to run the chains on; this one if absent. The results do not depend on them. */
  hosts?: readonly ChainHost[];
  /** Aborting rejects the run with the signal's reason. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Gets the draws so far, each time their number has doubled. */
  onPreview?: (preview: Preview) => void;
}

/** The options for one of several runs, whose progress fills `share` of the whole from `start` on. */
export function portion(
  { hosts, signal, onProgress }: Omit<SampleOptions, 'onPreview'>,
  start: number,
  share: number,
): Omit<SampleOptions, 'onPreview'> {
  return { hosts, signal, onProgress: (now) => onProgress?.({ ...now, fraction: start + share * now.fraction }) };
}

/** Draws for each chain in the first preview. */
const FIRST_PREVIEW = 10;

export interface Sample<Layout> {
  fit: Fit<Layout>;
  /** Of the columns of `fit.headline`. */
  summaries: ColumnSummaries;
}

export interface Goal {
  ess: number;
  maxDraws: number;
  /** The columns of the headline table that must converge. */
  watched: readonly number[];
}

/** Samples any kind of model, until the watched columns have converged or the cap is reached. */
export async function sample<Kind extends JobKind>(
  job: Job<Kind>,
  { ess, maxDraws, watched }: Goal,
  { hosts = [], signal, onProgress, onPreview }: SampleOptions<Sample<LayoutOf<Kind>>> = {},
): Promise<Sample<LayoutOf<Kind>>> {
  signal?.throwIfAborted();
  const pool = await ChainPool.open(hosts.length > 0 ? hosts : [new ChainRunner()], job);
  const rule = new StoppingRule(watched, ess, maxDraws);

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
    if (draws === rule.checkpoint && rule.look(summaries)) return { fit, summaries };
    if (draws === nextPreview) {
      onPreview?.({ fit, summaries });
      nextPreview *= 2;
    }
  }
}

export function diagnose(
  { fit, summaries }: Sample<unknown>,
  { ess, watched }: Pick<Goal, 'ess' | 'watched'>,
): Diagnostics {
  const columns = summaries.of(watched);
  return {
    converged: columns.every((summary) => shortfall(summary, ess) <= 1),
    chains: CHAINS,
    warmup: fit.warmup,
    draws: fit.draws.length,
    divergences: fit.divergences,
    gradientsPerDraw: fit.gradients / fit.draws.length,
    largestRhat: columns.reduce((most, { rhat }) => Math.max(most, rhat), 0),
    leastBulkEss: columns.reduce((least, { bulkEss }) => Math.min(least, bulkEss), Infinity),
    leastTailEss: columns.reduce((least, { tailEss }) => Math.min(least, tailEss), Infinity),
  };
}
