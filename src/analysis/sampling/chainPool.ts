import { rowsOf } from '../../measures/draws/drawTable.ts';
import { WARMUP } from '../../sampler/chain.ts';
import type { Batch, ChainHost, Opened } from './chainRunner.ts';
import { CHAINS, type Fit } from './fit.ts';
import type { Job, JobKind, LayoutOf } from './jobKinds.ts';

/** How long a chain runs before it reports, which is how soon progress shows and a cancel is noticed. */
const SLICE_MILLISECONDS = 100;

interface ChainState extends Omit<Batch, 'draws' | 'headline'> {
  draws: Float32Array[];
  headline: Float32Array[];
}

/** Shares the four chains among the hosts there are, and collects their draws. */
export class ChainPool<Layout> {
  private readonly hosts: readonly ChainHost[];
  private readonly opened: Opened;
  private readonly chains: ChainState[] = Array.from({ length: CHAINS }, () => ({
    draws: [],
    headline: [],
    iterations: 0,
    gradients: 0,
    divergences: 0,
  }));

  private constructor(hosts: readonly ChainHost[], opened: Opened) {
    this.hosts = hosts;
    this.opened = opened;
  }

  static async open<Kind extends JobKind>(
    available: readonly ChainHost[],
    job: Job<Kind>,
  ): Promise<ChainPool<LayoutOf<Kind>>> {
    const hosts = available.slice(0, CHAINS);
    const [opened] = await Promise.all(hosts.map((host) => host.open(job)));
    return new ChainPool(hosts, opened);
  }

  /** Over all chains, warm-up included. */
  get iterations(): number {
    return this.chains.reduce((sum, chain) => sum + chain.iterations, 0);
  }

  /** Runs until every chain has this many draws. If `afterSlice` throws, the run ends. */
  async run(draws: number, afterSlice: () => void | Promise<void>): Promise<void> {
    const until = WARMUP + draws;
    const work = async (host: ChainHost, index: number): Promise<void> => {
      const own = [...this.chains.keys()].filter((number) => number % this.hosts.length === index);
      for (;;) {
        const [number] = own.sort((a, b) => this.chains[a].iterations - this.chains[b].iterations);
        if (this.chains[number].iterations >= until) return;
        this.collect(this.chains[number], await host.advance(number, until, SLICE_MILLISECONDS));
        await afterSlice();
      }
    };
    await Promise.all(this.hosts.map(work));
  }

  /** The number of draws that every chain has, made even. */
  get commonDraws(): number {
    return Math.min(...this.chains.map((chain) => chain.draws.length)) & ~1;
  }

  /** The first draws of each chain. */
  fit(draws: number): Fit<Layout> {
    const total = (key: 'gradients' | 'divergences'): number => this.chains.reduce((sum, chain) => sum + chain[key], 0);
    return {
      layout: this.opened.layout as Layout,
      draws: this.chains.flatMap((chain) => chain.draws.slice(0, draws)),
      headline: this.chains.flatMap((chain) => chain.headline.slice(0, draws)),
      warmup: WARMUP,
      gradients: total('gradients'),
      divergences: total('divergences'),
    };
  }

  private collect(chain: ChainState, { draws, headline, ...totals }: Batch): void {
    Object.assign(chain, totals);
    if (draws.length === 0) return;
    const rows = rowsOf(draws, this.opened.drawSize);
    chain.draws = chain.draws.concat(rows);
    chain.headline = chain.headline.concat(rowsOf(headline, headline.length / rows.length));
  }
}
