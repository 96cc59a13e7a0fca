import { serveChains } from '../../analysis/sampling/workers.ts';

// The page sends one message: the port at whose other end the coordinator sits.
self.addEventListener('message', ({ ports }) => serveChains(ports[0]), { once: true });
