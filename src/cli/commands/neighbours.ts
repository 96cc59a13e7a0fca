import { Command, Option } from 'commander';
import { neighboursCsv } from '../../export/csv/neighboursCsv.ts';
import { neighboursGal } from '../../export/tables/neighboursGal.ts';
import { t } from '../../messages/catalogue.ts';
import { addAreaOptions, addFile, type AreaOptions } from '../options/inputOptions.ts';
import { loadAreas } from '../files/inputs.ts';
import { print, report } from '../terminal.ts';

const writers = { csv: neighboursCsv, gal: neighboursGal };

async function neighbours(options: AreaOptions & { format: keyof typeof writers }): Promise<void> {
  const { areas, links, problems } = await loadAreas(options);
  report(problems);
  print(writers[options.format]({ areas, links }));
}

export function neighboursCommand(): Command {
  const format = new Option('--format <name>', t('intake.option.format')).choices(Object.keys(writers)).default('csv');
  const command = addAreaOptions(new Command('neighbours').description(t('cli.neighbours.summary')));
  return addFile(command, 'covariates').addOption(format).action(neighbours);
}
