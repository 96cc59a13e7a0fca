import type { Command } from 'commander';
import type { Query } from '../../analysis/analysis.ts';
import { periodCounts } from '../../analysis/input/period.ts';
import { chosenSex } from '../../analysis/input/settings.ts';
import type { Project } from '../../export/project/project.ts';
import { t } from '../../messages/catalogue.ts';
import { reportedSexes, type Sex } from '../../study/counts.ts';
import { addAnalysisOptions, type AnalysisOptions } from './analysisOptions.ts';
import { sexOption } from './values.ts';

export interface SubjectOptions extends AnalysisOptions {
  sex?: Sex;
}

/** `fit`'s inputs, for a command that speaks of one measure and one sex. */
export function addSubjectOptions(command: Command): Command {
  return addAnalysisOptions(command)
    .option('--measure <name>', t('priorities.cli.measure'))
    .addOption(sexOption(t('priorities.cli.sex')));
}

export function queryOf({ study, settings, view }: Project, options: SubjectOptions): Query {
  const sexes = reportedSexes(periodCounts(study.counts, settings));
  const sex = options.sex ?? view.sex;

  return { measure: view.measures[0], sex: sex && chosenSex(sexes, sex), worst: view.worst };
}
