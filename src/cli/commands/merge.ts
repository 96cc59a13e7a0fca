import { Command } from 'commander';
import { performanceCsv, reliabilityCsv } from '../../export/csv/validationCsv.ts';
import { t } from '../../messages/catalogue.ts';
import { problem } from '../../messages/problems.ts';
import { performances, reliabilities } from '../../simulation/validation/summary.ts';
import type { Design, Score } from '../../simulation/validation/validate.ts';
import { writeFile } from '../files/outFolder.ts';
import { readShards } from '../files/shards.ts';
import { print, report } from '../terminal.ts';

/** The end of a validation, sharded or not. */
export function printValidation(design: Design, scores: readonly Score[], reliability?: string): void {
  const unsettled = scores.filter((score) => !score.converged);
  const count = new Set(unsettled.map((score) => `${score.model} ${score.personYears} ${score.replicate}`)).size;
  if (count > 0) report([problem('note', 'validation.notConverged', { count })]);
  print(performanceCsv(performances(design, scores)));
  if (reliability === undefined) return;
  writeFile(reliability, reliabilityCsv(reliabilities(design, scores)));
}

export function mergeCommand(): Command {
  return new Command('merge')
    .description(t('validation.merge.summary'))
    .argument('<files...>', t('validation.merge.files'))
    .option('--reliability <file>', t('validation.option.reliability'))
    .action((files: string[], { reliability }: { reliability?: string }) => {
      const { design, scores } = readShards(files);
      printValidation(design, scores, reliability);
    });
}
