import { expose, transfer, wrap, type Endpoint } from 'comlink';
import { ChainRunner, type ChainHost } from './chainRunner.ts';

/** Call this in a worker, to run chains for whoever holds the other end. */
export function serveChains(endpoint: Endpoint): void {
  const runner = new ChainRunner();
  const host: ChainHost = {
    open: (job) => runner.open(job),
    advance(chain, until, milliseconds) {
      const batch = runner.advance(chain, until, milliseconds);
      return transfer(batch, [batch.draws.buffer, batch.headline.buffer]);
    },
  };
  expose(host, endpoint);
}

/** The other end of `serveChains`, for `analyse`'s `hosts`. */
export function connectChains(endpoint: Endpoint): ChainHost {
  return wrap<ChainHost>(endpoint) as ChainHost;
}
