import { Command } from 'commander';
import { EXAMPLE_FILE_NAMES, EXAMPLE_ROLES, exampleFiles } from '../../export/examples/exampleFiles.ts';
import { t } from '../../messages/catalogue.ts';
import { writeNew } from '../files/outFolder.ts';

function run(folder: string): void {
  const texts = exampleFiles();
  writeNew(folder, Object.fromEntries(EXAMPLE_ROLES.map((role) => [EXAMPLE_FILE_NAMES[role], texts[role]])));
}

export function exampleCommand(): Command {
  return new Command('example')
    .description(t('help.files.command'))
    .argument('<folder>', t('help.files.folder'))
    .action(run);
}
