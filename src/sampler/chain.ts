import { Integrator, Point } from './integrator.ts';
import { MetricWindow } from './metric.ts';
import { MAX_DEPTH, Nuts, NUTS_VECTORS } from './nuts.ts';
import type { Random } from './random.ts';
import { StepSize } from './stepSize.ts';
import type { Target } from './target.ts';

/** The iterations of warm-up after which the metric is learnt anew. */
const METRIC_UPDATES = [10, 25, 60, 130];
export const WARMUP = 180;
const ACCEPTANCE = 0.85;
/**
 * The models are close to standard normals, on which a trajectory of known length is twice as efficient as one that
 * must find its own. Every so often NUTS takes a turn, to travel far in whatever directions are not like that.
 */
const NUTS_EVERY = 5;
/** A standard normal forgets its start after π/2, and is opposite to it after π. */
const TRAVEL_TIME = { least: 1.3, most: 3 };

/**
 * Very sparse counts give the posterior narrow corners that warm-up can miss, and where a chain can stick. One that keeps diverging
 * shortens its step. That can happen only a few times, so the chain still converges to the posterior.
 */
const CAUTION = { every: 4, rate: 0.004, factor: 0.7, least: 0.2 };

/** The best of a few jittered starts. Now and then one lands so far out that no chain would find its way back. */
function soundStart(target: Target, random: Random): Float64Array {
  const gradient = new Float64Array(target.dimension);
  const starts = Array.from({ length: 5 }, () => target.start(random));
  const densities = starts.map((start) => target.logDensity(start, gradient) || -Infinity);
  return starts[densities.indexOf(Math.max(...densities))];
}

/** One Markov chain of Hamiltonian Monte Carlo. Its first `WARMUP` steps tune it, and are not draws. */
export class Chain {
  /** Both count from the end of warm-up. */
  gradients = 0;
  divergences = 0;
  iteration = 0;

  private readonly random: Random;
  private readonly integrator: Integrator;
  private readonly nuts: Nuts;
  private readonly current: Point;
  private readonly proposal: Point;
  private window: MetricWindow;
  private caution = 1;
  private stepSize = new StepSize(0.2, ACCEPTANCE);

  constructor(target: Target, random: Random) {
    this.random = random;
    this.integrator = new Integrator(target, NUTS_VECTORS + 6);
    this.current = new Point(this.integrator);
    this.proposal = new Point(this.integrator);
    this.nuts = new Nuts(this.integrator, random);
    this.window = new MetricWindow(target.dimension);
    this.current.position.set(soundStart(target, random));
    this.current.logDensity = target.logDensity(this.current.position, this.current.gradient);
  }

  /** The result is overwritten by the next step. */
  get position(): Float64Array {
    return this.current.position;
  }

  step(): void {
    if (++this.iteration <= WARMUP) return this.tune();
    this.move(this.caution * this.stepSize.settled, MAX_DEPTH);
    this.gradients += this.integrator.gradients;
    if (!this.integrator.diverged) return;
    const often = ++this.divergences > CAUTION.rate * (this.iteration - WARMUP);
    if (often && this.divergences % CAUTION.every === 0)
      this.caution = Math.max(CAUTION.least, CAUTION.factor * this.caution);
  }

  /** Takes at most 2^maxDepth steps, and returns the acceptance probability. */
  private move(stepSize: number, maxDepth: number): number {
    const { integrator, current, proposal, random, iteration } = this;
    integrator.launch(current, random);
    if (iteration <= METRIC_UPDATES[1] || iteration % NUTS_EVERY === 0)
      return this.nuts.move(current, stepSize, maxDepth);
    const time = TRAVEL_TIME.least + (TRAVEL_TIME.most - TRAVEL_TIME.least) * random.uniform();
    const steps = Math.min(2 ** maxDepth, Math.max(1, Math.round(time / stepSize)));
    proposal.copy(current);
    let weight = 0;
    for (let k = 0; k < steps && !integrator.diverged; k++) weight = integrator.step(proposal, stepSize);
    if (random.uniform() < weight) current.copy(proposal);
    return Math.min(1, weight);
  }

  private tune(): void {
    const { integrator, current, iteration } = this;
    // Long trajectories are wasted while the metric is still poor.
    this.stepSize.update(this.move(this.stepSize.current, iteration <= METRIC_UPDATES[1] ? 4 : 7));
    this.window.observe(current.position, current.gradient);
    if (!METRIC_UPDATES.includes(iteration)) return;
    this.window.writeScales(integrator.scales);
    this.window = new MetricWindow(integrator.size);
    this.stepSize = new StepSize(this.stepSize.settled, ACCEPTANCE);
  }
}
