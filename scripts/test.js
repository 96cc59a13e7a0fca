import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { installIfNeeded, root, run } from './npm.js';
import { buildWasm } from './wasm.js';

const shared = join(root, '../shared');
const hasShared = existsSync(join(shared, 'reference'));
if (!hasShared && process.env.CI === 'true') {
  console.error(`The reference data is missing from ${shared}. With CI=true, the tests that need it must run.`);
  process.exit(1);
}

installIfNeeded();

// It imports Playwright, which a fresh clone has only now.
const { browserPath, NO_BROWSER } = await import('./browser.js');
const playwright = 'node_modules/@playwright/test/cli.js';
if (!browserPath()) {
  console.error('No browser is installed. Fetching Playwright’s Chromium…');
  spawnSync(process.execPath, [playwright, 'install', '--no-shell', 'chromium'], { cwd: root, stdio: 'inherit' });
}
const hasBrowser = Boolean(browserPath());
if (!hasBrowser && process.env.CI === 'true') {
  console.error(`${NO_BROWSER} With CI=true, the tests that need one must run.`);
  process.exit(1);
}

const since = (start) => `${Math.round((performance.now() - start) / 1000)} s`;

/** Runs a step beside others, and prints its output in one piece when it ends. Gives whether it passed. */
async function beside([name, args]) {
  const start = performance.now();
  const step = spawn(process.execPath, args, { cwd: root, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = [];
  for (const stream of [step.stdout, step.stderr]) stream.on('data', (part) => output.push(part));
  const [status] = await once(step, 'close');
  console.log(`\n== ${name}: ${status === 0 ? 'passed' : 'FAILED'} in ${since(start)} ==\n${Buffer.concat(output)}`);
  return status === 0;
}

const checks = {
  Build: ['scripts/build.js'],
  Lint: ['node_modules/eslint/bin/eslint.js', '.'],
  Format: ['node_modules/prettier/bin/prettier.cjs', '--check', '.'],
  Types: ['node_modules/typescript/bin/tsc'],
};
console.log(`== ${Object.keys(checks).join(', ')} ==`);
// The type check reads the module that this writes.
process.chdir(root);
await buildWasm();
if ((await Promise.all(Object.entries(checks).map(beside))).includes(false)) process.exit(1);

const tests = {
  // The verbose reporter names each test that it skips.
  Vitest: ['node_modules/vitest/vitest.mjs', 'run', ...(hasShared ? [] : ['--reporter=verbose'])],
  ...(hasBrowser && { Playwright: [playwright, 'test'] }),
};
for (const [name, args] of Object.entries(tests)) {
  console.log(`\n== ${name} ==`);
  run(process.execPath, args);
}
console.log(`\nEverything that ran passed in ${since(0)}.`);

if (!hasBrowser) console.log(`\nThe browser tests, all of tests/e2e, were SKIPPED. ${NO_BROWSER}`);
if (!hasShared) {
  console.log(
    `\nThere is no reference data in ${shared}, so the tests against Stan, published life tables and real cities` +
      ' were skipped. Each is named above, after ↓ (Vitest) or - (Playwright).',
  );
}
