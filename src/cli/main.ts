#!/usr/bin/env node
import { CommanderError, type Command } from 'commander';
import { version } from '../../package.json';
import { t } from '../messages/catalogue.ts';
import { InputError } from '../messages/problems.ts';
import { addLanguageOption, applyLanguageOption } from './languageOption.ts';
import { serveCommand } from './serve.ts';
import { EXIT_REFUSED, guardStreams, report } from './terminal.ts';

/** A run loads only the command that it names, to start quickly. */
const commands = new Map<string, () => Promise<Command>>([
  ['fit', async () => (await import('./fit.ts')).fitCommand()],
  ['report', async () => (await import('./report.ts')).reportCommand()],
  ['shortlist', async () => (await import('./shortlist.ts')).shortlistCommand()],
  ['zones', async () => (await import('./zones.ts')).zonesCommand()],
  ['compare', async () => (await import('./compare.ts')).compareCommand()],
  ['explain', async () => (await import('./explain.ts')).explainCommand()],
  ['inequality', async () => (await import('./inequality.ts')).inequalityCommand()],
  ['change', async () => (await import('./change.ts')).changeCommand()],
  ['ages', async () => (await import('./ages.ts')).agesCommand()],
  ['interaction', async () => (await import('./interaction.ts')).interactionCommand()],
  ['nursing-homes', async () => (await import('./nursingHomes.ts')).nursingHomesCommand()],
  ['read', async () => (await import('./read.ts')).readCommand()],
  ['neighbours', async () => (await import('./neighbours.ts')).neighboursCommand()],
  ['life-table', async () => (await import('./lifeTable.ts')).lifeTableCommand()],
  ['impact', async () => (await import('./impact.ts')).impactCommand()],
  ['mediate', async () => (await import('./mediate.ts')).mediateCommand()],
  ['example', async () => (await import('./example.ts')).exampleCommand()],
  ['validate', async () => (await import('./validate.ts')).validateCommand()],
  ['merge', async () => (await import('./merge.ts')).mergeCommand()],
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
