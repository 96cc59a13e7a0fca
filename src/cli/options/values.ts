import { InvalidArgumentError, Option, type Command } from 'commander';
import { completeSettings, DEFAULT_WORST } from '../../analysis/input/settings.ts';
import { t } from '../../messages/catalogue.ts';
import type { YearRange } from '../../study/counts.ts';

/** For settings whose range the analysis checks. */
export function whole(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError(t('cli.option.notWhole'));
  return Number(text);
}

export function wholeBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(t('cli.option.outOfRange', { least, most }));
  };
}

export function repeated(text: string, earlier: readonly string[] = []): string[] {
  return [...new Set([...earlier, text])];
}

/** As `repeated`, but a value that is given twice is there twice. */
export function appended(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

/** Names parted by commas, in one flag or several. */
export function listed(text: string, earlier: readonly string[] = []): string[] {
  return [...new Set([...earlier, ...text.split(',').map((name) => name.trim())])];
}

/** Reads `2019` or `2015-2017`. */
export function parseYears(text: string): YearRange | undefined {
  const match = /^(\d{1,4})(?:[-–](\d{1,4}))?$/.exec(text);
  return match ? [Number(match[1]), Number(match[2] ?? match[1])] : undefined;
}

export function yearRange(text: string): YearRange {
  const years = parseYears(text);
  if (!years) throw new InvalidArgumentError(t('cli.option.notYears'));
  return years;
}

/** The two sides of `old=new`, or the whole text if it has none. The sign in a label such as >=100 does not part them. */
export function sides(text: string): string[] | string {
  return /^(.*?(?<![<>]))=(.*)$/s.exec(text)?.slice(1) ?? text;
}

export function sexOption(description: string): Option {
  return new Option('--sex <sex>', description).choices(['female', 'male', 'all']);
}

export function addPeriodOptions(command: Command): Command {
  return command
    .option('--years <period>', t('cli.option.years'), yearRange)
    .option('--open-age <age>', t('cli.option.openAge'), whole)
    .option('--cause <name>', t('causes.option.cause'))
    .option('--merge-under <age>', t('causes.option.mergeUnder'), whole);
}

/** For every command that fits a model. */
export function addSamplingOptions(command: Command): Command {
  const { seed, ess } = completeSettings();
  return command
    .option('--worst <k>', t('cli.fit.worst', { worst: DEFAULT_WORST }), wholeBetween(1, 1_000_000))
    .option('--seed <number>', t('cli.fit.seed', { seed }), whole)
    .option('--threads <number>', t('cli.fit.threads'), wholeBetween(1, 1024))
    .option('--ess <number>', t('cli.fit.ess', { ess }), whole)
    .option('--max-draws <number>', t('cli.fit.maxDraws'), whole);
}

/** Thousands marks are refused, since `50,000` is fifty in some countries. */
export function plainNumber(text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text)) throw new InvalidArgumentError(t('priorities.cli.notNumber'));
  return Number(text);
}
