import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Query } from '../analysis/analysis.ts';
import { periodCounts } from '../analysis/period.ts';
import type { Project } from '../export/project/project.ts';
import { refuse } from '../intake/refusal.ts';
import { t } from '../messages/catalogue.ts';
import { reportedSexes, type Sex } from '../study/counts.ts';
import { addAnalysisOptions, type AnalysisOptions } from './projectAnalysis.ts';

export interface SubjectOptions extends AnalysisOptions {
  sex?: Sex;
}

/** `fit`'s inputs, for a command that speaks of one measure and one sex. */
export function addSubjectOptions(command: Command): Command {
  return addAnalysisOptions(command)
    .option('--measure <name>', t('priorities.cli.measure'))
    .addOption(new Option('--sex <sex>', t('priorities.cli.sex')).choices(['female', 'male', 'all']));
}

export function queryOf({ study, settings, view }: Project, options: SubjectOptions): Query {
  const sexes = reportedSexes(periodCounts(study.counts, settings));
  const sex = options.sex ?? view.sex;
  if (sex && !sexes.includes(sex)) refuse('analysis.unknownSex', { sex, sexes: sexes.join(', ') });
  return { measure: view.measures[0], sex, worst: view.worst };
}

/** Thousands marks are refused, since `50,000` is fifty in some countries. */
export function plainNumber(text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text)) throw new InvalidArgumentError(t('priorities.cli.notNumber'));
  return Number(text);
}
