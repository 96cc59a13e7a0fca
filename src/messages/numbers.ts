import { locale } from './catalogue.ts';

const formats = new Map<string, Intl.NumberFormat>();

function format(value: number, options: Intl.NumberFormatOptions): string {
  const key = locale() + JSON.stringify(options);
  const found = formats.get(key) ?? new Intl.NumberFormat(locale(), options);
  formats.set(key, found);
  return found.format(value).replace('-', '−');
}

export function formatNumber(value: number, decimals = 0): string {
  return format(value, { minimumFractionDigits: decimals, maximumFractionDigits: decimals, signDisplay: 'negative' });
}

export function formatYears(years: number): string {
  return formatNumber(years, 1);
}

/** A difference, with its sign. */
export function formatSigned(value: number, decimals = 1): string {
  return format(value, { minimumFractionDigits: decimals, maximumFractionDigits: decimals, signDisplay: 'exceptZero' });
}

export function formatFinePercent(share: number, decimals: number): string {
  return format(share, { style: 'percent', minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

export function formatPercent(share: number): string {
  return formatFinePercent(share, 0);
}

/** A whole percentage that never claims certainty: `<1%` and `>99%` stand at the ends. */
export function formatChance(chance: number): string {
  if (chance < 0.01) return `<${formatPercent(0.01)}`;
  return chance > 0.99 ? `>${formatPercent(0.99)}` : formatPercent(chance);
}

export function formatList(items: readonly string[]): string {
  return new Intl.ListFormat(locale()).format(items);
}
