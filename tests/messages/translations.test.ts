import { afterEach, describe, expect, it } from 'vitest';
import { language, locale, t } from '../../src/messages/catalogue.ts';
import { english } from '../../src/messages/en/english.ts';
import { spanish } from '../../src/messages/es/spanish.ts';
import { dutch } from '../../src/messages/nl/dutch.ts';
import { formatList, formatNumber, formatPercent, formatSigned } from '../../src/messages/numbers.ts';
import { setLanguage } from '../../src/messages/packs.ts';
import { causeLabel, translationNotice } from '../../src/messages/translated.ts';
import { SIMULATED_CAUSE } from '../../src/simulation/cityCause.ts';

function flat(messages: object, path = ''): [key: string, text: string][] {
  return Object.entries(messages).flatMap(([key, value]: [string, string | object]) =>
    typeof value === 'string' ? [[path + key, value]] : flat(value, `${path}${key}.`),
  );
}

const source = new Map(flat(english));

afterEach(() => setLanguage('en'));

describe.each([
  ['Dutch', dutch],
  ['Spanish', spanish],
])('the %s catalogue', (_, messages) => {
  const translated = new Map(flat(messages));
  const differing = (pattern: RegExp): string[] => {
    const found = (text: string): string => [...new Set(text.match(pattern))].sort().join(' ');
    return [...translated].flatMap(([key, text]) => {
      const [wanted, given] = [found(source.get(key) ?? text), found(text)];
      return wanted === given ? [] : [`${key}: ${given} for ${wanted}`];
    });
  };

  it('has every English key and no other', () => {
    expect([...source.keys()].filter((key) => !translated.has(key))).toEqual([]);
    expect([...translated.keys()].filter((key) => !source.has(key))).toEqual([]);
  });

  it('has the same placeholders', () => expect(differing(/\{\{.*?\}\}/g)).toEqual([]));

  it('names the same flags', () => expect(differing(/(?<![\w-])--[a-z][a-z-]*[a-z]/g)).toEqual([]));

  it('leaves no sentence empty or in English', () => {
    const left = [...source].filter(([key, text]) =>
      /\b(the|and)\b/.test(text.replace(/\{\{.*?\}\}/g, ''))
        ? translated.get(key) === text
        : text && translated.get(key) === '',
    );
    expect(left.map(([key]) => key)).toEqual([]);
  });
});

describe('setLanguage', () => {
  it.each([
    ['en', 'en-GB', '12,345.7', '−0.5', '45%', 'A, B and C'],
    ['nl-BE', 'nl-NL', '12.345,7', '−0,5', '45%', 'A, B en C'],
    ['ES', 'es-ES', '12.345,7', '−0,5', '45\u00a0%', 'A, B y C'],
  ])('writes numbers and lists as %s does', async (tag, ...expected) => {
    await setLanguage(tag);
    const list = formatList(['A', 'B', 'C']);
    expect([locale(), formatNumber(12345.67, 1), formatSigned(-0.5), formatPercent(0.45), list]).toEqual(expected);
  });

  it('gives a fraction in a message the local mark, and a year no thousands mark', async () => {
    await setLanguage('nl');
    expect(t('languages.number.above', { least: 1.5 })).toBe('Typ een getal groter dan 1,5.');
    expect(t('languages.number.above', { least: 2021 })).toBe('Typ een getal groter dan 2021.');
  });

  it('words a million like any other Spanish plural', async () => {
    await setLanguage('es');
    const [million, other] = [1_000_000, 1_000_001].map((count) => t('analysis.deathsWithoutPeople', { count }));
    expect(million).toBe(other.replace('001', '000'));
  });

  it('marks translations alone, and translates no cause but the example’s', async () => {
    expect(translationNotice()).toBe('');
    await setLanguage('nl');
    expect(translationNotice()).toContain('AI-model');
    expect([SIMULATED_CAUSE, 'Stroke'].map(causeLabel)).toEqual(['Hartziekten', 'Stroke']);
  });

  it('refuses a language that it lacks, and keeps the one in use', async () => {
    await expect(setLanguage('fr')).rejects.toThrow('Choose from: en, nl, es.');
    expect(language()).toBe('en');
  });
});
