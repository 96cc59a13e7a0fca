import { Worker } from 'node:worker_threads';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import type { ChainHost } from '../analysis/sampling/chainRunner.ts';
import { CHAINS } from '../analysis/sampling/fit.ts';
import { connectChains } from '../analysis/sampling/workers.ts';

/** Lends worker threads to some work, and ends them with it. One thread means this one, with no worker. */
export async function withThreads<Result>(
  threads: number,
  work: (hosts: ChainHost[]) => Promise<Result>,
): Promise<Result> {
  if (threads === 1) return work([]);
  // The caller's own flags, such as --input-type, may make no sense to a worker.
  const start = (): Worker => new Worker(new URL('worker.js', import.meta.url), { execArgv: [] });
  const workers = Array.from({ length: Math.min(threads, CHAINS) }, start);
  // A worker that dies never answers, and the work would wait for ever.
  const failure = new Promise<never>((_, reject) => workers.forEach((worker) => worker.on('error', reject)));
  try {
    return await Promise.race([failure, work(workers.map((worker) => connectChains(nodeEndpoint(worker))))]);
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
