import fc from 'fast-check';
import { afterEach, expect, it } from 'vitest';
import { applyPack } from '../../src/messages/catalogue.ts';
import { languageCodes } from '../../src/messages/translation.ts';
import { readTypedNumber, typedNumber } from '../../src/messages/typedNumber.ts';

afterEach(() => applyPack({ language: 'en' }));

it.each([
  ['1,5', 1.5],
  ['1.5', 1.5],
  [' −0,125 ', -0.125],
  [',5', 0.5],
  ['12,', 12],
  ['1234,567', 1234.567],
  ['1.000.000', 1e6],
  ['1,000,000', 1e6],
  ['1\u00a0000', 1000],
  ['1.234,5', 1234.5],
  ['1,234.5', 1234.5],
])('reads %s', (text, value) => expect(readTypedNumber(text)).toEqual({ value }));

it.each(['', '-', '1,5,0', '1.000.00', '1 5', '12.34,5', '0x10', 'Infinity', '5%'])('refuses “%s”', (text) =>
  expect(readTypedNumber(text)).toEqual({}),
);

it('does not guess at three digits after one mark, unless only a whole number will do', () => {
  expect(readTypedNumber('1,000')).toEqual({ readings: { whole: '1000', fraction: '1' } });
  applyPack({ language: 'nl' });
  expect(readTypedNumber('2.500')).toEqual({ readings: { whole: '2500', fraction: '2,5' } });
  expect(readTypedNumber('1,234')).toEqual({ readings: { whole: '1234', fraction: '1,2340' } });
  expect(readTypedNumber('1.000', { whole: true })).toEqual({ value: 1000 });
});

it('reads back whatever a field shows, in each language', () => {
  const numbers = fc.tuple(fc.integer(), fc.nat(8)).map(([digits, places]) => digits / 10 ** places);
  fc.assert(
    fc.property(fc.constantFrom(...languageCodes), numbers, (language, value) => {
      applyPack({ language });
      expect(readTypedNumber(typedNumber(value))).toEqual({ value });
    }),
    { seed: 1, numRuns: 300, examples: [['nl', 1.234]] },
  );
});
