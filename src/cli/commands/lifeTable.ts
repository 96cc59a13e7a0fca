import { Command } from 'commander';
import { lifeTables, type LifeTableSettings } from '../../export/lifeTables/lifeTables.ts';
import { lifeTablesCsv } from '../../export/lifeTables/lifeTablesCsv.ts';
import { rawMethods } from '../../lifetable/rawTable.ts';
import { t } from '../../messages/catalogue.ts';
import { problem } from '../../messages/problems.ts';
import { addCountsOptions, type CountsOptions } from '../options/inputOptions.ts';
import { loadCounts } from '../files/inputs.ts';
import { addPeriodOptions, whole } from '../options/values.ts';
import { addSurveyOptions } from '../options/surveyOptions.ts';
import { print, report } from '../terminal.ts';

async function lifeTable(options: CountsOptions & Omit<LifeTableSettings, 'survey'>): Promise<void> {
  const { counts, survey, problems } = await loadCounts(options);
  report(problems);
  if (survey && !survey.hle) report([problem('note', 'survey.scoresInTables')]);
  const tables = lifeTables(counts, { ...options, survey });
  const count = tables.filter((table) => table.flags.length > 0).length;
  if (count > 0) report([problem('warning', 'cli.lifeTable.flagged', { count })]);
  print(lifeTablesCsv(tables));
}

export function lifeTableCommand(): Command {
  const command = new Command('life-table').description(t('cli.lifeTable.summary'));
  return addPeriodOptions(addSurveyOptions(addCountsOptions(command)))
    .option('--method <name>', t('cli.lifeTable.method', { methods: rawMethods.join(', ') }))
    .option('--pool <years>', t('traditional.pool.lifeTable'), whole)
    .action(lifeTable);
}
