import { decimalMark } from './catalogue.ts';

/** What was typed: a number, two possible ones, or (both absent) none. */
export interface TypedNumber {
  value?: number;
  /** Ways to type each of the two readings that leave no doubt. */
  readings?: { whole: string; fraction: string };
}

const TWO_READINGS = /^([+-]?[1-9]\d{0,2})[.,](\d{3})$/;
const PLAIN = /^[+-]?(\d+[.,]?\d*|[.,]\d+)$/;
const GROUPED = /^([+-]?[1-9]\d{0,2}([., ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/;

/**
 * Reads either decimal mark in any language, since people's habits do not follow the page's. So `1.000` and `1,000`
 * could each be one or a thousand, and are not guessed at unless only a whole number will do.
 */
export function readTypedNumber(typed: string, { whole = false } = {}): TypedNumber {
  const text = typed.trim().replace('−', '-').replace(/\s/g, ' ');
  const [, before, after] = TWO_READINGS.exec(text) ?? [];
  if (before && whole) return { value: Number(before + after) };
  if (before) {
    const decimals = after.endsWith('0') ? after.replace(/0+$/, '') : `${after}0`;
    return { readings: { whole: before + after, fraction: decimals ? before + decimalMark() + decimals : before } };
  }
  if (PLAIN.test(text)) return finite(Number(text.replace(',', '.')));
  const [, groups, mark, decimals = ''] = GROUPED.exec(text) ?? [];
  return groups ? finite(Number(`${groups.replaceAll(mark, '')}.${decimals}`)) : {};
}

const finite = (value: number): TypedNumber => (Number.isFinite(value) ? { value } : {});

/** A number as it stands in a field: with the local decimal mark, and in a form that reads back as itself. */
export function typedNumber(value: number): string {
  const text = value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 15 });
  return (TWO_READINGS.test(text) ? `${text}0` : text).replace('.', decimalMark());
}
