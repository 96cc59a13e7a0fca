import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { csvParse } from 'd3';

/** Real data and reference results lie beside the checkout. Tests that need them are skipped without them. */
export const sharedPath = (path = '') =>
  join(process.env.LIFEMAP_SHARED ?? fileURLToPath(new URL('../../shared', import.meta.url)), path);

export const hasShared = existsSync(sharedPath('reference'));

export const sharedCsv = (path) => csvParse(readFileSync(sharedPath(path), 'utf8'));

export const sharedFile = (path) => ({
  name: path.split('/').at(-1),
  bytes: new Uint8Array(readFileSync(sharedPath(path))),
});
