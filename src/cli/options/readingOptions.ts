import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Reading } from '../../analysis/analysis.ts';
import { refuse } from '../../messages/refusal.ts';
import { rawMethods, type RawMethod } from '../../lifetable/rawTable.ts';
import { limitFor, USUAL_LIMITS, type ReportingRule } from '../../measures/reportingRule.ts';
import { t } from '../../messages/catalogue.ts';

export interface ReadingOptions {
  method?: RawMethod;
  maxSe?: number;
  maxRelativeSe?: number;
  imprecise?: ReportingRule['action'] | 'show';
}

function rawMethod(text: string): RawMethod {
  const method = rawMethods.find((known) => known === text);
  if (!method) throw new InvalidArgumentError(t('hybrid.cli.notMethod', { methods: rawMethods.join(', ') }));
  return method;
}

function limit(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError(t('hybrid.cli.notLimit'));
}

/** None of these needs another fit. */
export function addReadingOptions(command: Command): Command {
  return command
    .option('--method <name>', t('hybrid.cli.method', { methods: rawMethods.join(', ') }), rawMethod)
    .option('--max-se <years>', t('hybrid.cli.maxSe'), limit)
    .option('--max-relative-se <percent>', t('hybrid.cli.maxRelativeSe'), (text) => limit(text.replace(/%$/, '')))
    .addOption(new Option('--imprecise <action>', t('hybrid.cli.imprecise')).choices(['flag', 'withhold', 'show']));
}

function chosenRule(
  { maxSe, maxRelativeSe, imprecise }: ReadingOptions,
  saved?: ReportingRule,
): ReportingRule | undefined {
  if (imprecise === 'show') return undefined;
  const limits = { ...(maxSe && { years: maxSe }), ...(maxRelativeSe && { relative: maxRelativeSe / 100 }) };
  if (saved || maxSe || maxRelativeSe) return { ...saved, ...limits, action: imprecise ?? saved?.action ?? 'flag' };
  return imprecise && { action: imprecise, ...USUAL_LIMITS };
}

/** The flags, over what a project has saved. A rule that would let one of the measures through unchecked is refused. */
export function chosenReading(options: ReadingOptions, measures: readonly string[], saved: Reading = {}): Reading {
  const [rule, method] = [chosenRule(options, saved.rule), options.method ?? saved.rawMethod];
  const measure = rule && measures.find((id) => rule[limitFor(id)] === undefined);
  if (measure)
    refuse('hybrid.cli.ruleUnused', {
      measure,
      flag: limitFor(measure) === 'years' ? '--max-se' : '--max-relative-se',
    });
  return { ...(method && { rawMethod: method }), ...(rule && { rule }) };
}
