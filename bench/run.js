// npm run bench -- [NAME…] [--ess 10000] [--stan-warmup 500] [--stan-draws 2500]
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { installIfNeeded, run } from '../scripts/npm.js';
import { besideSpdep } from './besideSpdep.js';
import { besideStan } from './besideStan.js';
import { countiesInBrowser, opening } from './browser.js';
import { intake } from './intake.js';
import { leaks } from './leaks.js';
import { counties, scaling } from './scale.js';
import { survey } from './survey.js';

/** Each takes the options, prints its figures and returns whether it met its target. */
const benchmarks = new Map([
  ['stan-barcelona', besideStan('barcelona-barris', 'barcelona-barris')],
  ['stan-bavaria', besideStan('bavaria-thinned', 'bavaria-districts')],
  ['scaling', scaling],
  ['counties', counties],
  ['opening', opening],
  ['counties-browser', countiesInBrowser],
  ['leaks', leaks],
  ['neighbours', besideSpdep],
  ['intake', intake],
  ['survey', survey],
]);

const { values, positionals, tokens } = parseArgs({
  allowPositionals: true,
  tokens: true,
  options: {
    ess: { type: 'string', default: '10000' },
    'stan-warmup': { type: 'string', default: '500' },
    'stan-draws': { type: 'string', default: '2500' },
  },
});
// Warm-up weighs more in a short run, so only the usual lengths give a fair ratio.
const options = { ...values, trial: tokens.some((token) => token.kind === 'option') };
const unknown = positionals.find((name) => !benchmarks.has(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${[...benchmarks.keys()].join(', ')}.`);
  process.exit(2);
}

installIfNeeded();
run(process.execPath, ['scripts/build.js', 'node']);
console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}`);
for (const name of positionals.length > 0 ? positionals : benchmarks.keys()) {
  console.log(`\n${name}`);
  try {
    if (!(await benchmarks.get(name)(options))) process.exitCode = 1;
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}
