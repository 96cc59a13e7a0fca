import type { Command } from 'commander';
import * as v from 'valibot';
import { refuse } from '../../messages/refusal.ts';
import { surveyChoicesSchema, type SurveyChoices } from '../../intake/survey/choices.ts';
import { t } from '../../messages/catalogue.ts';
import { repeated, sides } from './values.ts';
import type { TableOptions } from './tableOptions.ts';

export interface SurveyOptions {
  survey?: string | string[];
  healthy?: string[];
  nonAnswer?: string[];
  fullScore?: string;
  surveyBands?: string;
  poolSexes?: boolean;
}

const PREFIX = 'survey:';
/** The flags for tables that also serve a survey, when their value starts with the prefix. */
const SHARED = { sheet: 'sheet', decimal: 'decimal', column: 'columns', relabel: 'relabel', only: 'only' } as const;

export function addSurveyOptions(command: Command): Command {
  return command
    .option('--survey <file>', t('survey.option.file'), repeated)
    .option('--healthy <answers>', t('survey.option.healthy'), repeated)
    .option('--non-answer <answers>', t('survey.option.noAnswer'), repeated)
    .option('--full-score <score>', t('survey.option.fullScore'))
    .option('--survey-bands <ages>', t('survey.option.bands'))
    .option('--pool-sexes', t('survey.option.poolSexes'));
}

/** The choices for the survey, and the flags for tables without those that were meant for it. */
export function surveyChoices(options: SurveyOptions & TableOptions): { survey?: SurveyChoices; rest: TableOptions } {
  const choices: Record<string, unknown> = {};
  const set = (flag: string, key: string, text: unknown, value: unknown = text): void => {
    if (text === undefined) return;
    if (options.survey === undefined) refuse('survey.flagAlone', { flag });
    choices[key] = value;
    if (!v.is(surveyChoicesSchema, choices)) refuse('survey.flagInvalid', { flag, text: String(text) });
  };
  set('--healthy', 'healthy', options.healthy);
  set('--non-answer', 'noAnswer', options.nonAnswer);
  set('--full-score', 'fullScore', options.fullScore, Number(options.fullScore));
  set('--survey-bands', 'bands', options.surveyBands, options.surveyBands?.split(',').map(parseFloat));
  set('--pool-sexes', 'poolSexes', options.poolSexes);

  const rest = { ...options };
  for (const flag of Object.keys(SHARED) as (keyof typeof SHARED)[]) {
    rest[flag] = options[flag]?.filter((given) => !given.startsWith(PREFIX));
    for (const given of options[flag]?.filter((one) => one.startsWith(PREFIX)) ?? []) {
      const [key, text] = [SHARED[flag], given.slice(PREFIX.length)];
      const single = flag === 'sheet' || flag === 'decimal';
      set(`--${flag}`, key, given, single ? text : [...((choices[key] as unknown[]) ?? []), sides(text)]);
    }
  }
  return { survey: Object.keys(choices).length > 0 ? choices : undefined, rest };
}
