import type { Sex } from '../../study/counts.ts';
import { ageWithin, parseAge } from '../labels/ageLabels.ts';
import { isRate, parseHeading, plainHeadings, quantitiesWithin } from '../labels/headings.ts';
import { parseSex, parseSexes, sexWithin } from '../labels/sexLabels.ts';
import { isTotal, isUnknown } from '../labels/totalLabels.ts';
import { parsePeriod, yearsWithin } from '../labels/yearLabels.ts';
import type { Quantity } from './choices.ts';

/** What the headings over a column, or the captions over a block, say of its figures. Ages and years stay labels. */
export interface Facets {
  quantity?: Quantity;
  sex?: Sex;
  age?: string;
  year?: string;
  cause?: string;
  /** The heading says only that these are counts, or a total of some kind. */
  general?: boolean;
  unknown?: boolean;
  rate?: boolean;
  /** The lowest heading that was not understood, which may name an area. */
  rest?: string;
}

/** The year or run of years that a line of text names, if it names just one. */
export function periodWithin(text: string): string | undefined {
  const run = /\b\d{4} ?(?:[-–]|to|bis) ?\d{4}\b/.exec(text)?.[0];
  const years = yearsWithin(text);
  if (run && years.length <= 2 && parsePeriod(run)) return run;
  return years.length === 1 ? String(years[0]) : undefined;
}

export function soleQuantity(text: string): Quantity | undefined {
  const named = quantitiesWithin(text);
  return named.length === 1 ? named[0] : undefined;
}

/** Each column's headings from the top down. An upper heading written once reaches to the right, up to the next. */
export function headingsOf(
  header: readonly string[][],
  width: number,
  isNumeric: (column: number) => boolean,
): string[][] {
  const columns = Array.from({ length: width }, (): string[] => []);
  header.forEach((row, level) => {
    let carried = '';
    columns.forEach((parts, column) => {
      const own = row[column] ?? '';
      const spanned = header.slice(level + 1).some((lower) => lower[column]);
      const part = own || (spanned && isNumeric(column) ? carried : '');
      if (own) carried = isNumeric(column) ? own : '';
      if (part && part !== parts.at(-1)) parts.push(part);
    });
  });
  return columns;
}

export function facetsOf(headings: readonly string[][], relabel: ReadonlyMap<string, string>): Facets[] {
  const letters = parseSexes(headings.flat().filter((part) => /^[a-z]$/i.test(part) && !/^[ndu]$/i.test(part))).sexes;
  return headings.map((parts) => {
    const facets: Facets = {};
    for (const part of parts.map((written) => relabel.get(written) ?? written)) {
      const kind = parseHeading(part);
      const letter = letters.get(part);
      if (plainHeadings.has(part)) {
        if (kind === 'deaths' || kind === 'population') facets.quantity = kind;
        else if (kind === 'areaName' || kind === 'cause') facets.rest = part;
      } else if (kind === 'rate') facets.rate = true;
      else if (parsePeriod(part)) facets.year = part;
      else if (parseAge(part)) facets.age = part;
      else if (letter && letter !== 'unknown') facets.sex = letter;
      else if (isUnknown(part)) facets.unknown = true;
      else {
        const prefix = /^([mf])[_ ]?\d/i.exec(part)?.[1];
        const found = {
          quantity: soleQuantity(part),
          sex: sexWithin(part) ?? (prefix ? parseSex(prefix) : undefined),
          age: ageWithin(part) ? part : undefined,
          year: periodWithin(part),
          general: kind === 'value' || isTotal(part) || parseSex(part) === 'all' || undefined,
        };
        const said = Object.entries(found).filter(([, value]) => value !== undefined);
        Object.assign(facets, Object.fromEntries(said));
        if (said.length === 0 && kind !== 'age' && kind !== 'sex' && kind !== 'year') facets.rest = part;
      }
    }
    return facets;
  });
}

/** What the lines over a block say. Later lines overrule earlier ones. */
export function captionFacets(captions: readonly string[], relabel: ReadonlyMap<string, string>): Facets {
  const facets: Facets = {};
  for (const line of captions.map((written) => relabel.get(written) ?? written)) {
    if (/©|copyright|\b(?:source|from nomis|stand|quelle|bron|updated|published)\b/i.test(line)) continue;
    const text = line.replace(/^[^:]{1,20}: */, '');
    const said = {
      quantity: soleQuantity(line),
      sex: sexWithin(line) ?? (/^(?:age|date)/i.test(line) || !/\w\w/.test(text) ? undefined : parseSex(text)),
      age: parseAge(text) ? text : undefined,
      year: parsePeriod(text) ? text : periodWithin(line),
    };
    Object.assign(facets, Object.fromEntries(Object.entries(said).filter(([, value]) => value !== undefined)));
    if (isRate(line) && (said.quantity ?? said.sex)) facets.rate = true;
    const isPlain = Object.values(said).every((value) => value === undefined);
    if (isPlain && !/^(?:area|age|sex|year)$/i.test(line)) facets.rest = text || line;
  }
  return facets;
}
