import { watchedMeasures } from '../measures/measures.ts';
import { measureEvaluator } from '../measures/rateMixer.ts';
import { models, type ModelName } from '../models/models.ts';
import { drawSize, healthReader, rateReader, type DrawLayout } from '../models/draws.ts';
import type { Model, ModelData } from '../models/surface.ts';
import { Chain, WARMUP } from '../sampler/chain.ts';
import { createRandom } from '../sampler/random.ts';
import { reportedSexes } from '../study/counts.ts';

export interface Job {
  model: ModelName;
  data: ModelData;
  seed: number;
}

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
  open(job: Job): DrawLayout | Promise<DrawLayout>;
  advance(chain: number, until: number, milliseconds: number): Batch | Promise<Batch>;
}

/** A batch ends early once its draws hold this many numbers, so that little memory is set aside in vain. */
const BATCH_NUMBERS = 250_000;

/** Runs any of a job's chains. A chain's draws depend on the seed and its number, never on who runs it or when. */
export class ChainRunner implements ChainHost {
  private job!: Job;
  private model!: Model;
  private chains: Chain[] = [];
  /** Of a row of the headline table, which `evaluate` writes. */
  private width = 0;
  private evaluate!: (draw: Float32Array, headline: Float32Array, at: number) => void;

  open(job: Job): DrawLayout {
    const { counts, survey } = job.data;
    this.job = job;
    this.model = models[job.model](job.data);
    this.chains = [];
    const inPeriods = (job.data.periods ?? [job.data]).map(({ counts }, period) => ({
      ratesOf: rateReader({ ...this.model.layout, period }),
      healthOf: healthReader({ ...this.model.layout, period }),
      evaluators: watchedMeasures({ counts, survey, model: job.model }).map((measure) =>
        measureEvaluator(counts, measure),
      ),
    }));
    const block = reportedSexes(counts).length * (counts.areas.length + 1);
    this.width = inPeriods.length * inPeriods[0].evaluators.length * block;
    this.evaluate = (draw, headline, start) => {
      let at = start;
      for (const { ratesOf, healthOf, evaluators } of inPeriods) {
        const [rates, health] = [ratesOf(draw), healthOf(draw)];
        for (const evaluate of evaluators) {
          headline.set(evaluate(rates, health), at);
          at += block;
        }
      }
    };
    return this.model.layout;
  }

  /** Runs a chain up to iteration `until`, or for about this long if that comes first. */
  advance(number: number, until: number, milliseconds: number): Batch {
    const { model, job, width } = this;
    const chain = (this.chains[number] ??= new Chain(model.target, createRandom(job.seed, number)));
    const size = drawSize(model.layout);
    const left = Math.max(0, until - Math.max(WARMUP, chain.iteration));
    const room = Math.min(left, Math.ceil(BATCH_NUMBERS / size));
    const draws = new Float32Array(room * size);
    const headline = new Float32Array(room * width);

    let kept = 0;
    for (const deadline = performance.now() + milliseconds; chain.iteration < until;) {
      chain.step();
      if (chain.iteration > WARMUP) {
        const draw = draws.subarray(kept * size, (kept + 1) * size);
        model.record(chain.position, draw);
        this.evaluate(draw, headline, kept++ * width);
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
