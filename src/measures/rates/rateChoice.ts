import { DEFAULT_STANDARD, STANDARD_NAMES, type Standard } from './standards.ts';

export const RATE_FAMILIES = ['asr', 'smr', 'pyll', 'dying'] as const;
export type RateFamily = (typeof RATE_FAMILIES)[number];

/** Where a death stops being early, unless the user says otherwise. */
const EARLY_DEATH = 75;

/** From one birthday up to another, which is left out. `to` is infinite for all the ages after `from`. */
export interface AgeRange {
  from: number;
  to: number;
}

/**
 * A rate measure and its options. They are all written in its identifier, as in `asr:0-74:who`, so whatever keeps an
 * identifier keeps them. A standard of the user's is spelt out as each band's first age and weight: `0=18/15=66/65=16`.
 */
export interface RateChoice {
  family: RateFamily;
  range?: AgeRange;
  standard?: Standard;
}

export const takesStandard = (family: RateFamily): boolean => family === 'asr' || family === 'pyll';
export const needsLastAge = (family: RateFamily): boolean => family === 'pyll' || family === 'dying';
export const usualLastAge = (family: RateFamily): number => (needsLastAge(family) ? EARLY_DEATH : Infinity);

export function rateFamilyOf(id: string): RateFamily | undefined {
  return RATE_FAMILIES.find((family) => family === id.split(':')[0]);
}

/** Reads `0-74` or `65+`, which name ages as age bands do. */
export function parseRange(text: string): AgeRange | undefined {
  const [, from, last] = /^(\d{1,3})(?:-(\d{1,3})|\+)$/.exec(text) ?? [];
  const range = { from: Number(from), to: last === undefined ? Infinity : Number(last) + 1 };
  return range.from < range.to ? range : undefined;
}

export function rangeText({ from, to }: AgeRange): string {
  return to === Infinity ? `${from}+` : `${from}-${to - 1}`;
}

export function parseStandard(text: string): Standard | undefined {
  const named = STANDARD_NAMES.find((name) => name === (text === 'who2000-2025' ? 'who' : text));
  if (named) return named;
  const bands = text.split('/').map((band) => /^(\d{1,3})=(\d+(?:\.\d+)?(?:e[-+]\d{1,2})?)$/.exec(band));
  const [ages, weights] = [1, 2].map((part) => bands.map((band) => Number(band?.[part])));
  return ages.every((age, k) => age > (ages[k - 1] ?? -1)) ? { ages, weights } : undefined;
}

function standardText(standard: Standard): string {
  if (typeof standard === 'string') return standard;
  return standard.ages.map((age, k) => `${age}=${standard.weights[k]}`).join('/');
}

/** Undefined unless the identifier is a rate measure's, and well formed. */
export function parseRateChoice(id: string): RateChoice | undefined {
  const family = rateFamilyOf(id);
  if (!family) return undefined;
  const choice: RateChoice = { family };
  for (const part of id.split(':').slice(1)) {
    const [range, standard] = [parseRange(part), parseStandard(part)];
    if (range && !choice.range) choice.range = range;
    else if (standard && !choice.standard && takesStandard(family)) choice.standard = standard;
    else return undefined;
  }
  return choice;
}

export function rateId({ family, range, standard = DEFAULT_STANDARD }: RateChoice): string {
  const ownStandard = takesStandard(family) && standard !== DEFAULT_STANDARD;
  return [family, ...(range ? [rangeText(range)] : []), ...(ownStandard ? [standardText(standard)] : [])].join(':');
}
