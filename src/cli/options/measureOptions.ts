import { existsSync } from 'node:fs';
import { InvalidArgumentError, type Command } from 'commander';
import { refuse } from '../../messages/refusal.ts';
import { readStandardPopulation } from '../../intake/standardPopulation.ts';
import { findMeasure, type MeasureSource } from '../../measures/measures.ts';
import {
  parseRange,
  parseRateChoice,
  parseStandard,
  RATE_FAMILIES,
  rateId,
  takesStandard,
  type AgeRange,
} from '../../measures/rates/rateChoice.ts';
import { STANDARD_NAMES, type Standard } from '../../measures/rates/standards.ts';
import { t } from '../../messages/catalogue.ts';
import { openFile } from '../files/inputs.ts';

export interface MeasureOptions {
  /** Each command has its own `--measure` flag. */
  measure?: string | string[];
  standard?: string;
  ageRange?: AgeRange;
}

const standards = STANDARD_NAMES.join(', ');

function ageRange(text: string): AgeRange {
  const range = parseRange(text);
  if (!range) throw new InvalidArgumentError(t('rates.cli.notRange'));
  return range;
}

export function addMeasureOptions(command: Command): Command {
  return command
    .option('--standard <name>', t('rates.cli.standard', { standards }))
    .option('--age-range <ages>', t('rates.cli.ageRange'), ageRange);
}

async function standardOf(text: string): Promise<Standard> {
  const named = parseStandard(text.toLowerCase());
  if (named) return named;
  if (!existsSync(text)) refuse('rates.cli.unknownStandard', { standard: text, standards });
  return readStandardPopulation(await openFile(text, 'standard'));
}

/** The identifiers to show. The flags fill in what `--measure` leaves unsaid, and override a saved view. */
export async function chosenMeasures(
  source: MeasureSource,
  options: MeasureOptions,
  saved: readonly string[],
): Promise<string[]> {
  const given = [options.measure ?? saved].flat();
  const ids = given.length > 0 ? given : [findMeasure(source).id];
  const choices = ids.map(parseRateChoice);
  const standard = options.standard === undefined ? undefined : await standardOf(options.standard);
  if (standard && !choices.some((choice) => choice && takesStandard(choice.family)))
    refuse('rates.cli.unused', { flag: '--standard', measures: RATE_FAMILIES.filter(takesStandard).join(', ') });
  if (options.ageRange && !choices.some(Boolean))
    refuse('rates.cli.unused', { flag: '--age-range', measures: RATE_FAMILIES.join(', ') });
  const flagged = { ...(standard && { standard }), ...(options.ageRange && { range: options.ageRange }) };
  return choices.map((choice, k) => {
    const whole = choice && (options.measure === undefined ? { ...choice, ...flagged } : { ...flagged, ...choice });
    return findMeasure(source, whole ? rateId(whole) : ids[k]).id;
  });
}
