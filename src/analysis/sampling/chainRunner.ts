import { Chain, WARMUP } from '../../sampler/chain.ts';
import { createRandom } from '../../sampler/random.ts';
import type { Sampled } from '../../sampler/target.ts';
import { build, type Job } from './jobKinds.ts';

export type Opened = Pick<Sampled<unknown>, 'layout' | 'drawSize'>;

/** What some iterations of one chain gave. */
export interface Batch {
  /** The kept draws, one after another. */
  draws: Float32Array;
  /** For each draw, a row of `Fit.headline`. */
  headline: Float32Array;
  /** The chain's totals so far. */
  iterations: number;
  gradients: number;
  divergences: number;
}

/** A thread that runs chains: a `ChainRunner`, here or behind a worker's message port. */
export interface ChainHost {
  open(job: Job): Opened | Promise<Opened>;
  advance(chain: number, until: number, milliseconds: number): Batch | Promise<Batch>;
}

/** A batch ends early once its draws hold this many numbers, so that little memory is set aside in vain. */
const BATCH_NUMBERS = 250_000;

/** Runs any of a job's chains. A chain's draws depend on the seed and its number, never on who runs it or when. */
export class ChainRunner implements ChainHost {
  private seed = 0;
  private model!: Sampled<unknown>;
  private chains: Chain[] = [];

  open(job: Job): Opened {
    this.seed = job.seed;
    this.model = build(job);
    this.chains = [];
    return { layout: this.model.layout, drawSize: this.model.drawSize };
  }

  /** Runs a chain up to iteration `until`, or for about this long if that comes first. */
  advance(number: number, until: number, milliseconds: number): Batch {
    const { model, seed } = this;
    const chain = (this.chains[number] ??= new Chain(model.target, createRandom(seed, number)));
    const { drawSize: size, headlineSize: width } = model;
    const left = Math.max(0, until - Math.max(WARMUP, chain.iteration));
    const room = Math.min(left, Math.ceil(BATCH_NUMBERS / size));
    const draws = new Float32Array(room * size);
    const headline = new Float32Array(room * width);

    let kept = 0;
    for (const deadline = performance.now() + milliseconds; chain.iteration < until;) {
      chain.step();
      if (chain.iteration > WARMUP) {
        const draw = draws.subarray(kept * size, (kept + 1) * size);
        model.record(chain.position, draw, headline.subarray(kept * width, ++kept * width));
      }
      if ((kept > 0 && kept === room) || performance.now() > deadline) break;
    }
    return {
      draws: kept < room ? draws.slice(0, kept * size) : draws,
      headline: kept < room ? headline.slice(0, kept * width) : headline,
      iterations: chain.iteration,
      gradients: chain.gradients,
      divergences: chain.divergences,
    };
  }
}
