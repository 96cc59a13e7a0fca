import { parentPort } from 'node:worker_threads';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { serveChains } from '../analysis/sampling/workers.ts';

if (parentPort) serveChains(nodeEndpoint(parentPort));
