import { availableParallelism } from 'node:os';
import { dirname } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { periodCounts } from '../../analysis/input/period.ts';
import { completeSettings, DEFAULT_WORST, type Settings } from '../../analysis/input/settings.ts';
import { ratesAsCounts } from '../../intake/rates.ts';
import { readStudy, requireAccepted } from '../../intake/readStudy.ts';
import { refuse } from '../../messages/refusal.ts';
import { t } from '../../messages/catalogue.ts';
import { contenders, type Contender } from '../../simulation/validation/contenders.ts';
import { validate, type Design, type Shard } from '../../simulation/validation/validate.ts';
import type { Problem } from '../../study/problem.ts';
import type { Study } from '../../study/study.ts';
import { healthKinds, type HealthKind } from '../../study/survey.ts';
import { boundaryChoices } from '../options/boundaryOptions.ts';
import { addAreaOptions, addCountsOptions, type AreaOptions, type CountsOptions } from '../options/inputOptions.ts';
import { loadStudy, openFile, openFiles } from '../files/inputs.ts';
import { joinChoices } from '../options/joinOptions.ts';
import { printValidation } from './merge.ts';
import { addPeriodOptions, addSamplingOptions, listed, wholeBetween } from '../options/values.ts';
import { prepareFolder } from '../files/outFolder.ts';
import { shardLine } from '../files/shards.ts';
import { print, report, say } from '../terminal.ts';
import { withThreads } from '../threads.ts';

interface ValidateOptions extends AreaOptions, CountsOptions, Partial<Omit<Settings, 'model'>> {
  rates?: string;
  knownRates?: boolean;
  personYears: number[];
  replicates: number;
  model: Contender[];
  worst?: number;
  measure?: HealthKind;
  respondents: number[];
  shuffle?: boolean;
  enclave?: number;
  reliability?: string;
  shard?: Shard;
  threads?: number;
}

function parseShard(text: string): Shard {
  const [number, of] = (/^(\d{1,6})\/(\d{1,6})$/.exec(text) ?? []).slice(1).map(Number);
  if (number >= 1 && number <= of) return { number, of };
  throw new InvalidArgumentError(t('validation.option.notShard'));
}

function parseRatio(text: string): number {
  if (Number(text) >= 0.1 && Number(text) <= 10) return Number(text);
  throw new InvalidArgumentError(t('validation.option.notRatio'));
}

function parseModels(text: string): Contender[] {
  const names = listed(text) as Contender[];
  if (names.every((name) => contenders.includes(name))) return names;
  throw new InvalidArgumentError(t('validation.option.notModel', { models: contenders.join(', ') }));
}

async function loadRates(file: string, options: AreaOptions): Promise<{ study: Study; problems: Problem[] }> {
  if (options.areas === undefined && options.neighbours === undefined) refuse('intake.flags.noAreas');
  const problems: Problem[] = [];
  const counts = await ratesAsCounts(await openFile(file, 'counts'), problems);
  const reading = await readStudy([...(await openFiles(options)), counts], {
    ...boundaryChoices(options),
    ...joinChoices(options),
  });
  requireAccepted(reading);
  return { study: reading.study!, problems: [...problems, ...reading.problems] };
}

async function run(options: ValidateOptions): Promise<void> {
  const { rates, shard, reliability, personYears, replicates, enclave } = options;
  if (rates !== undefined && (options.counts ?? options.deaths ?? options.population)) refuse('validation.oneTruth');
  const { seed, ess, maxDraws } = completeSettings({
    seed: options.seed,
    ess: options.ess,
    maxDraws: options.maxDraws,
  });
  const { study: loaded, problems } = await (rates === undefined ? loadStudy(options) : loadRates(rates, options));
  report(problems);
  if (reliability !== undefined) prepareFolder(dirname(reliability));

  const study = { ...loaded, counts: periodCounts(loaded.counts, options) };
  const design: Design = {
    truth: rates !== undefined || options.knownRates ? 'rates' : 'thinned',
    personYears,
    replicates,
    models: [...new Set<Contender>([...options.model, 'region'])],
    seed,
    worst: options.worst ?? DEFAULT_WORST,
    shuffle: options.shuffle ?? false,
    enclave,
    health: options.measure && { measure: options.measure, respondents: options.respondents },
    settings: { ess, maxDraws },
  };
  const onProgress = (done: number, total: number): void => {
    if (done % Math.ceil(total / 20) === 0) say(t('validation.progress', { done, total }));
  };
  const threads = options.threads ?? (shard ? 1 : availableParallelism());
  const scores = await withThreads(threads, (hosts) => validate(study, design, { hosts, shard, onProgress }));
  if (shard) print(shardLine(study, design, shard, scores));
  else printValidation(design, scores, reliability);
}

export function validateCommand(): Command {
  const command = new Command('validate').description(t('validation.summary'));
  const sizes =
    (least: number, most: number) =>
    (text: string): number[] => [...new Set(listed(text).map(wholeBetween(least, most)))];
  command
    .option('--rates <file>', t('validation.option.rates'))
    .option('--known-rates', t('validation.option.knownRates'))
    .option('--person-years <sizes>', t('validation.option.personYears'), sizes(10, 100_000_000), [2000, 10_000])
    .option('--replicates <number>', t('validation.option.replicates'), wholeBetween(1, 1_000_000), 30)
    .option('--model <names>', t('validation.option.model', { models: contenders.join(', ') }), parseModels, [
      'raw',
      'standard',
    ])
    .addOption(new Option('--measure <name>', t('validation.option.measure')).choices(healthKinds))
    .option('--respondents <sizes>', t('validation.option.respondents'), sizes(1, 100_000), [45])
    .option('--shuffle', t('validation.option.shuffle'))
    .option('--enclave <ratio>', t('validation.option.enclave'), parseRatio)
    .option('--reliability <file>', t('validation.option.reliability'))
    .option('--shard <part>', t('validation.option.shard'), parseShard);
  return addSamplingOptions(addPeriodOptions(addCountsOptions(addAreaOptions(command)))).action(run);
}
