import type { Command } from 'commander';
import type { Choices } from '../../intake/choices.ts';
import type { Role } from '../../intake/inputFile.ts';
import { refuse } from '../../messages/refusal.ts';
import { t } from '../../messages/catalogue.ts';
import { addBoundaryOptions, type BoundaryOptions } from './boundaryOptions.ts';
import { addEditOptions, addJoinOptions, type JoinOptions } from './joinOptions.ts';
import { appended } from './values.ts';
import type { SurveyOptions } from './surveyOptions.ts';
import { addTableOptions, type TableOptions } from './tableOptions.ts';

export type Paths = Partial<Record<Role, string | string[]>> & { previousAddress?: string[] };

interface SharedOptions extends Paths, JoinOptions {
  encoding?: string;
  separator?: string;
  saveChoices?: string;
  excludeResidents?: boolean;
  residents?: string;
}

export type CountsOptions = SharedOptions & TableOptions & SurveyOptions;

export type AreaOptions = SharedOptions & BoundaryOptions;

export const addFile = (command: Command, role: Exclude<Role, 'survey' | 'previous-address'>): Command =>
  command.option(`--${role} <file>`, t(`intake.option.${role}`), appended);

const hasFlag = (command: Command, flag: string): boolean => command.options.some(({ long }) => long === flag);

function addSharedOptions(command: Command): Command {
  if (hasFlag(command, '--choices')) return command;
  return addFile(addEditOptions(command), 'choices').option('--save-choices <file>', t('intake.option.saveChoices'));
}

export function addCountsOptions(command: Command): Command {
  (['counts', 'deaths', 'population'] as const).reduce(addFile, command);
  if (hasFlag(command, '--areas')) addFile(command, 'covariates');
  addTableOptions(command)
    .option('--encoding <name>', t('intake.option.encoding'))
    .option('--separator <sign>', t('intake.option.separator'));
  return addSharedOptions(command);
}

/** For a command that reads a whole study. */
export function addResidentOptions(command: Command): Command {
  return command
    .option('--exclude-residents', t('homes.cli.exclude'))
    .option('--residents <heading=label>', t('homes.cli.residents'))
    .option('--previous-address <file>', t('homes.cli.previous'), appended);
}

export function residentChoices({ excludeResidents, residents: text }: SharedOptions): Choices {
  if (text === undefined) return { excludeResidents };
  const [, heading, label] = /^(.+?)=(.+)$/s.exec(text) ?? refuse('homes.marks.badFlag', { text });
  return { excludeResidents, residents: [heading, label] };
}

export function addAreaOptions(command: Command): Command {
  (['areas', 'neighbours', 'outlines'] as const).reduce(addFile, command);
  return addSharedOptions(addJoinOptions(addBoundaryOptions(command)));
}
