import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../scripts/npm.js';

export const shared = (...path) => join(root, '../shared', ...path);

export function inputs(counts, map = counts) {
  return ['--areas', shared('data', map, 'areas.geojson'), '--counts', shared('data', counts, 'counts.csv')];
}

/** A whole `lifemap` process, from starting Node to the last row: its CPU seconds, its time by the clock and its memory. */
export function measure(args) {
  const started = performance.now();
  const { status, output } = spawnSync(process.execPath, ['--require', './bench/usage.cjs', 'dist/cli.js', ...args], {
    cwd: root,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const [, table, messages, usage] = output;
  if (status !== 0) throw new Error(`lifemap ${args[0]} ended with ${status}:\n${messages}`);
  return { ...JSON.parse(usage), clock: (performance.now() - started) / 1000, table };
}

/** The least bulk ESS of any life expectancy, and the CPU seconds that it took on one thread. */
export async function timeFit(args, model, ess) {
  const { seconds, table } = measure(['fit', ...args, '--model', model, '--ess', ess, '--threads', '1']);
  const { csvParse, min } = await import('d3');
  return { seconds, ess: min(csvParse(table), (row) => parseFloat(row.ess)) };
}

/** Prints a figure beside its target, and returns whether it was met. */
export function verdict(name, value, { least = -Infinity, most = Infinity }) {
  const met = value >= least && value <= most;
  const target = [least > -Infinity && `at least ${least}`, most < Infinity && `at most ${most}`]
    .filter(Boolean)
    .join(', ');
  console.log(`  ${name}: ${value.toFixed(2)} (${target}: ${met ? 'met' : 'MISSED'})`);
  return met;
}

let copies = 0;

// A bundled copy of a test's module no longer lies beside the data.
process.env.LIFEMAP_SHARED = shared();

/** A fresh copy of one of the project's TypeScript modules, bundled as the command is. */
export async function fromSource(path) {
  const { build } = await import('vite');
  const outDir = join(root, 'node_modules/.cache/lifemap-bench', `${copies++}`);
  const options = {
    ssr: path,
    outDir,
    rolldownOptions: { output: { entryFileNames: 'entry.mjs', chunkFileNames: '[hash].mjs' } },
  };
  await build({
    root,
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    ssr: { noExternal: true },
    build: options,
  });
  return import(pathToFileURL(join(outDir, 'entry.mjs')));
}
