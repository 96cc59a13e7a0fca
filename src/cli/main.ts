#!/usr/bin/env node
import { CommanderError, type Command } from 'commander';
import { version } from '../../package.json';
import { t } from '../messages/catalogue.ts';
import { InputError } from '../messages/problems.ts';
import { addLanguageOption, applyLanguageOption } from './options/languageOption.ts';
import { serveCommand } from './serve.ts';
import { EXIT_REFUSED, guardStreams, report } from './terminal.ts';

/** A run loads only the command that it names, to start quickly. */
const commands = new Map<string, () => Promise<Command>>([
  ['fit', async () => (await import('./commands/fit.ts')).fitCommand()],
  ['report', async () => (await import('./commands/report.ts')).reportCommand()],
  ['shortlist', async () => (await import('./commands/shortlist.ts')).shortlistCommand()],
  ['zones', async () => (await import('./commands/zones.ts')).zonesCommand()],
  ['compare', async () => (await import('./commands/compare.ts')).compareCommand()],
  ['explain', async () => (await import('./commands/explain.ts')).explainCommand()],
  ['inequality', async () => (await import('./commands/inequality.ts')).inequalityCommand()],
  ['change', async () => (await import('./commands/change.ts')).changeCommand()],
  ['ages', async () => (await import('./commands/ages.ts')).agesCommand()],
  ['interaction', async () => (await import('./commands/interaction.ts')).interactionCommand()],
  ['nursing-homes', async () => (await import('./commands/nursingHomes.ts')).nursingHomesCommand()],
  ['read', async () => (await import('./commands/read.ts')).readCommand()],
  ['neighbours', async () => (await import('./commands/neighbours.ts')).neighboursCommand()],
  ['life-table', async () => (await import('./commands/lifeTable.ts')).lifeTableCommand()],
  ['impact', async () => (await import('./commands/impact.ts')).impactCommand()],
  ['mediate', async () => (await import('./commands/mediate.ts')).mediateCommand()],
  ['example', async () => (await import('./commands/example.ts')).exampleCommand()],
  ['validate', async () => (await import('./commands/validate.ts')).validateCommand()],
  ['merge', async () => (await import('./commands/merge.ts')).mergeCommand()],
]);

async function run(): Promise<void> {
  await applyLanguageOption(process.argv.slice(2));
  const program = addLanguageOption(serveCommand()).version(version).helpCommand(true).enablePositionalOptions();
  program.showHelpAfterError(t('cli.helpHint')).exitOverride();
  const named = commands.get(process.argv[2]);
  for (const load of named ? [named] : commands.values()) {
    program.addCommand(
      addLanguageOption(await load())
        .copyInheritedSettings(program)
        .allowExcessArguments(false),
    );
  }
  await program.parseAsync();
}

guardStreams();
run().catch((error: unknown) => {
  if (error instanceof InputError) report(error.problems);
  else if (!(error instanceof CommanderError)) throw error;
  // Commander has said what it had to say, and ends --help and --version in this way too.
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : EXIT_REFUSED;
});
