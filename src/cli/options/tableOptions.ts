import type { Command } from 'commander';
import * as v from 'valibot';
import { refuse } from '../../messages/refusal.ts';
import { ALL_CAUSES, tableChoicesSchema, type TableChoices } from '../../intake/tables/choices.ts';
import { t } from '../../messages/catalogue.ts';
import { appended, sides } from './values.ts';

const FLAGS = {
  sheet: '<name>',
  column: '<role=heading>',
  relabel: '<old=new>',
  only: '<heading=label>',
  level: '<level>',
  marker: '<text=meaning>',
  suppressed: '<least-most>',
  absent: '<meaning>',
  decimal: '<mark>',
} as const;

type Flag = keyof typeof FLAGS;
export type TableOptions = Partial<Record<Flag, string[]>> & {
  span?: string | number;
  populationIs?: string;
  singleYears?: boolean;
  deathsFrom?: string;
};

const LISTS = { column: 'columns', relabel: 'relabel', only: 'only', marker: 'markers' } as const;
const flags = Object.keys(FLAGS) as Flag[];

/** Every flag that says how to read a table, `--span` included. */
export function addTableOptions(command: Command): Command {
  for (const flag of flags) command.option(`--${flag} ${FLAGS[flag]}`, t(`tables.option.${flag}`), appended);
  if (!command.options.some(({ long }) => long === '--span')) command.option('--span <years>', t('tables.option.span'));
  return command
    .option('--population-is <meaning>', t('tables.option.populationIs'))
    .option('--single-years', t('tables.option.singleYears'))
    .option('--deaths-from <cause>', t('causes.option.deathsFrom'));
}

function valueOf(flag: Flag, text: string): unknown {
  if (flag === 'suppressed') return /^(\d+)[-–](\d+)$/.exec(text)?.slice(1).map(Number) ?? text;
  return flag in LISTS ? sides(text) : text;
}

export function tableChoices(options: TableOptions): TableChoices {
  const choices: Record<string, unknown> = {};
  const check = (flag: string, text: string): void => {
    if (v.is(tableChoicesSchema, choices)) return;
    refuse('tables.flag.invalid', { flag, text, help: t(`tables.option.${flag as Flag}`) });
  };
  for (const flag of flags) {
    for (const given of options[flag] ?? []) {
      const [, role, text] = /^(?:(counts|deaths|population):)?(.*)$/s.exec(given)!;
      const scope = (role ? (choices[role] ??= {}) : choices) as Record<string, unknown>;
      const list = LISTS[flag as keyof typeof LISTS];
      if (list) scope[list] = [...((scope[list] as unknown[]) ?? []), valueOf(flag, text)];
      else scope[flag] = valueOf(flag, text);
      check(flag, given);
    }
  }
  if (options.populationIs !== undefined) {
    choices.populationIs = options.populationIs;
    if (!v.is(tableChoicesSchema, choices)) refuse('tables.flag.populationIs', { text: options.populationIs });
  }
  if (options.deathsFrom !== undefined) {
    choices.deathsFrom = /^all(?: causes)?$/i.test(options.deathsFrom.trim()) ? ALL_CAUSES : options.deathsFrom;
    if (!v.is(tableChoicesSchema, choices)) refuse('causes.deathsFromBlank');
  }
  if (options.singleYears) choices.singleYears = true;
  return { ...choices, ...(options.span === undefined ? {} : { span: Number(options.span) }) };
}
