import { Command } from 'commander';
import { completeSettings, type Settings } from '../../analysis/input/settings.ts';
import { refuse } from '../../messages/refusal.ts';
import { t } from '../../messages/catalogue.ts';
import { formatList } from '../../messages/numbers.ts';
import { modelNames } from '../../models/models.ts';
import type { YearRange } from '../../study/counts.ts';
import {
  addAreaOptions,
  addCountsOptions,
  addResidentOptions,
  type AreaOptions,
  type CountsOptions,
} from './inputOptions.ts';
import { addMeasureOptions, type MeasureOptions } from './measureOptions.ts';
import { addPeriodOptions, addSamplingOptions, listed, whole, wholeBetween } from './values.ts';
import { periodList } from './periodsOption.ts';
import { addReadingOptions, type ReadingOptions } from './readingOptions.ts';
import { addSurveyOptions } from './surveyOptions.ts';

export interface AnalysisOptions
  extends AreaOptions, CountsOptions, MeasureOptions, ReadingOptions, Partial<Omit<Settings, 'periods'>> {
  periods?: 'yearly' | YearRange[];
  pool?: number;
  project?: string;
  worst?: number;
  threads?: number;
}

function addFittingOptions(command: Command): Command {
  const { model } = completeSettings();
  const withFiles = addResidentOptions(addSurveyOptions(addCountsOptions(addAreaOptions(command))));
  return addSamplingOptions(addPeriodOptions(withFiles))
    .option('--model <name>', t('cli.fit.model', { models: modelNames.join(', '), model }))
    .option('--adjust <columns>', t('cli.fit.adjust'), listed)
    .option('--hybrid-limit <people>', t('hybrid.cli.limit'), wholeBetween(0, 1_000_000_000))
    .option('--nursing-homes <column>', t('hybrid.cli.nursingHomes'))
    .option('--nursing-homes-as <unit>', t('homes.cli.unit'))
    .option('--pool <years>', t('traditional.pool.fit'), whole)
    .option('--periods <periods>', t('hybrid.cli.periods'), periodList);
}

/** The flags that `loadAnalysis` reads. */
export function addAnalysisOptions(command: Command): Command {
  return addReadingOptions(addMeasureOptions(addFittingOptions(command))).option(
    '--project <file>',
    t('project.cli.project'),
  );
}

/** Every flag for reading or fitting is refused, and so any that is added later, but for those that change no draw. */
export function refuseRefit(options: AnalysisOptions): void {
  const given = new Map(Object.entries(options));
  const flags = addFittingOptions(new Command())
    .options.filter(({ long }) => long !== '--worst' && long !== '--threads')
    .filter((option) => given.get(option.attributeName()) !== undefined)
    .map(({ long }) => long!);
  if (flags.length > 0) refuse('project.cli.refit', { flags: formatList(flags) });
}
