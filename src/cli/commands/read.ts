import { Command } from 'commander';
import { countsCsv } from '../../export/csv/countsCsv.ts';
import { t } from '../../messages/catalogue.ts';
import { addCountsOptions, type CountsOptions } from '../options/inputOptions.ts';
import { loadCounts } from '../files/inputs.ts';
import { print, report } from '../terminal.ts';

async function read(options: CountsOptions): Promise<void> {
  const { counts, quantities, lacking, problems } = await loadCounts(options, { alone: true });
  report(problems);
  print(countsCsv(counts, quantities, lacking));
}

export function readCommand(): Command {
  return addCountsOptions(new Command('read').description(t('cli.read.summary'))).action(read);
}
