// node runInTurn.js CLI < calls.json: runs many calls in one process and on one thread, where they cost a fraction of the CPU time.
// A call is the command's arguments, or the address of a script. It prints each one's status, stdout and stderr as JSON.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import os from 'node:os';
import { pathToFileURL } from 'node:url';

const cli = process.argv[2];
const results = [];
const write = process.stdout.write.bind(process.stdout);

os.availableParallelism = () => 1;
syncBuiltinESMExports();
for (const emitter of [process, process.stdout, process.stderr]) emitter.setMaxListeners(0);
for (const stream of ['stdout', 'stderr']) {
  process[stream].write = (text) => ((results.at(-1)[stream] += text), true);
}

function fail(error) {
  // Commander ends --help with an error whose exit code is 0.
  process.exitCode = error.exitCode ?? 1;
  results.at(-1).stderr += error.stack;
}
process.on('unhandledRejection', fail);

for (const call of [['--version'], ...JSON.parse(readFileSync(0, 'utf8'))]) {
  // A new address makes the command run again. Its chunks import it by the plain one, so that is loaded first.
  const again = results.length > 0 ? `?${results.length}` : '';
  results.push({ stdout: '', stderr: '' });
  process.exitCode = 0;
  if (Array.isArray(call)) process.argv = [process.execPath, cli, ...call];
  await import(Array.isArray(call) ? `${pathToFileURL(cli)}${again}` : call).catch(fail);
  setImmediate(() => {});
  await once(process, 'beforeExit');
  results.at(-1).status = process.exitCode;
}
process.exitCode = 0;
write(JSON.stringify(results.slice(1)));
