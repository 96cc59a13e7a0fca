import { csvParse } from 'd3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { csv } from '../../../src/export/csv/csv.ts';

const roundTrip = (cell) => csvParse(csv({ cell: () => cell, next: () => 'end' }, [0]));

test.each(['=1+1', '+cmd|x', '-2+3', '@SUM(A1)', '\t=1', ' =1', '\r=1', '=A1\nmore'])(
  '%j cannot run as a formula',
  (text) => {
    expect(roundTrip(text)[0].cell).toBe(`'${text}`);
  },
);

test.each(['09161', '-1', '1-4', '85+', "'s-Hertogenbosch", 'Sant Pere, "la Ribera"', '__proto__'])(
  '%j is kept',
  (text) => {
    expect(roundTrip(text)[0].cell).toBe(text);
  },
);

test('any text stays in its own cell', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a,"\n\r ;=-é') });
  const stays = fc.property(text, (cell) => {
    const rows = roundTrip(cell);
    expect(rows.map((row) => row.next)).toEqual(['end']);
    expect(rows[0].cell.replace(/^'/, '')).toBe(cell);
  });
  fc.assert(stays, { seed: 1 });
});

test('numbers keep every digit, and their sign', () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(
    fc.property(number, (value) => Number(roundTrip(value)[0].cell) === value),
    { seed: 1 },
  );
});

test.each([null, undefined, NaN, Infinity])('%s is an empty cell', (cell) => {
  expect(roundTrip(cell)[0].cell).toBe('');
});
