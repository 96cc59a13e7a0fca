import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countsCsv } from '../../../src/export/csv/countsCsv.ts';
import { describeProblem } from '../../../src/messages/problems.ts';
import { cell, read, sum, text } from './reading.ts';

const [areas, sexes, ages, years] = [
  ['Århus', 'Bjerg', 'Café'],
  ['female', 'male'],
  ['0', '1-14', '15-64', '65+'],
  [2018, 2019],
];
const each = (...lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);

const layouts = {
  long: (n) => [
    ['Region', 'Sex', 'Age', 'Year', 'Value'],
    ...each(areas, sexes, ages, years).map((key) => [...key, n(...key)]),
  ],
  agesAcross: (n) => [
    ['Region', 'Sex', 'Year', 'All ages', ...ages],
    ...each(areas, sexes, years).map(([a, s, y]) => [
      a,
      s,
      y,
      sum(ages.map((x) => n(a, s, x, y))),
      ...ages.map((x) => n(a, s, x, y)),
    ]),
  ],
  writtenOnce: (n) => [
    ['', '', '', ...years],
    ...each(areas, sexes, ages).map(([a, s, x], i) => [
      i % 8 ? '' : a,
      i % 4 ? '' : s,
      x,
      ...years.map((y) => n(a, s, x, y)),
    ]),
  ],
  twoRowHeader: (n) => [
    ['', '', 'Women', '', '', '', 'Men', '', '', ''],
    ['Region', 'Year', ...ages, ...ages],
    ...each(areas, years).map(([a, y]) => [a, y, ...each(sexes, ages).map(([s, x]) => n(a, s, x, y))]),
  ],
  stacked: (n) =>
    each(sexes, years).flatMap(([s, y]) => [
      [`${s}s, ${y}`],
      ['Region', ...ages],
      ...areas.map((a) => [a, ...ages.map((x) => n(a, s, x, y))]),
      ['Total', ...ages.map((x) => sum(areas.map((a) => n(a, s, x, y))))],
      [],
    ]),
  areasAcross: (n) => [
    ['Year', 'Sex', 'Age', ...areas],
    ...each(years, sexes, ages).map(([y, s, x]) => [y, s, x, ...areas.map((a) => n(a, s, x, y))]),
  ],
};

test.each(Object.keys(layouts))('random deaths survive the layout %s in any encoding', async (name) => {
  const keys = each(areas, sexes, ages, years);
  const property = fc.asyncProperty(
    fc.array(fc.nat(3000), { minLength: 48, maxLength: 48 }),
    fc.constantFrom('utf8', 'latin1', 'utf16le'),
    fc.constantFrom(',', ';', '\t'),
    async (numbers, encoding, separator) => {
      const truth = new Map(keys.map((key, i) => [String(key), numbers[i]]));
      const rows = [
        ['Deaths by region'],
        [],
        ...layouts[name]((...key) => truth.get(String(key))),
        [],
        ['Source: simulated'],
      ];
      const lines = rows.map((row) => row.map((value) => `"${value}"`).join(separator)).join('\r\n');
      const reading = await read([{ name: 'table.csv', bytes: new Uint8Array(Buffer.from(lines, encoding)) }]);
      expect(reading.errors.map(describeProblem)).toEqual([]);
      expect(keys.map((key) => cell(reading, 'deaths', ...key))).toEqual(numbers);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 25, endOnFailure: true });
});

// Simulated figures, laid out after each office's exports.
test.each([
  [
    'GENESIS',
    'deaths',
    ['01001', '01002'],
    1530,
    [
      'Tabelle: 12613-02',
      'Gestorbene: Kreise, Jahre, Geschlecht, Altersgruppen;;;;;;',
      ';;;männlich;männlich;weiblich;weiblich',
      ';;;unter 65 Jahre;65 Jahre und mehr;unter 65 Jahre;65 Jahre und mehr',
      '2019;01;Land;130;640;50;710',
      '2019;01001;Nordkreis;130;400;-;410',
      '2019;01002;Südkreis;-;240;50;300',
      '__________',
      '© Amt, 2021',
    ],
  ],
  [
    'Statbank',
    'deaths',
    ['Nord', 'Syd'],
    70,
    [
      'OMRÅDE;ALDER;TID;INDHOLD',
      ...each(['Hele landet', 'Nord', 'Syd'], ['0-64 år', '65 år og derover']).map(
        ([a, x], i) => `${a};${x};2019;${[7, 63, 3, 30, 4, 33][i]}`,
      ),
    ],
  ],
  [
    'SCB',
    'population',
    ['0114', '0115'],
    110,
    [
      '"region","civilstånd","ålder","Folkmängd 2019"',
      ...each(['0114 Väsby', '0115 Tuna'], ['ogifta', 'gifta'], ['0-64 år', '65+ år']).map(
        (key, i) => `"${key.join('","')}",${[9, 11, 12, 13, 14, 15, 16, 20][i]}`,
      ),
    ],
  ],
  [
    'Nomis',
    'deaths',
    ['E06000001', 'E06000002'],
    100,
    [
      '"Mortality statistics: deaths"',
      '',
      ...['Male', 'Female'].flatMap((sex, i) => [
        '"Date :","2019"',
        `"Gender :","${sex}"`,
        '',
        '"local authority","mnemonic","Aged under 1","Aged 1 to 64","Aged 65 and over"',
        '',
        `"Northby","E06000001",1,7,${20 + i}`,
        `"Southby","E06000002",0,5,${17 - i}`,
        '',
      ]),
    ],
  ],
  [
    'INSEE',
    'population',
    ['01001', '01002'],
    3700,
    [
      'CODGEO;LIBGEO;SEXE;AGE;Population',
      ...each(['01001;Ici', '01002;Là'], [1, 2], ['Moins de 65 ans', '65 ans ou plus']).map(
        (key, i) => `${key.join(';')};${100 * (i + 1) + 12},5`,
      ),
    ],
  ],
  [
    'CBS',
    'deaths',
    ['Noord', 'Zuid'],
    36,
    [
      '"Geslacht";"Leeftijd";"Regio\'s";"Perioden";"Overledenen (aantal)"',
      ...each(['Mannen', 'Vrouwen'], ['0 tot 65 jaar', '65 jaar of ouder'], ['Noord', 'Zuid']).map(
        (key, i) => `"${key.join('";"')}";"2023*";${i + 1}`,
      ),
      '"Bron: CBS"',
    ],
  ],
])('reads an export like that of %s', async (_, quantity, ids, total, lines) => {
  const { counts, errors } = await read([text(`${quantity}.csv`, ...lines)]);
  expect(errors.map(describeProblem)).toEqual([]);
  expect([counts.areas, sum(counts[quantity])]).toEqual([ids, total]);
});

const people = text(
  'p.csv',
  'area,sex,age,population',
  ...each(['a', 'b'], sexes, ['0-64', '65+']).map((key) => `${key},100`),
);

test('one row for each death is counted up, and without sex gives all', async () => {
  const { counts } = await read([text('d.csv', 'area,age', 'a,3', 'a,70', 'a,70', 'b,91'), people]);
  expect([counts.sexes, [...counts.deaths], counts.population[0]]).toEqual([['all'], [1, 0, 2, 1], 200]);
});

test('a part that is suppressed bounds its whole cell, and the plain form reads back', async () => {
  const deaths = text(
    'd.csv',
    'area,age,deaths',
    ...each(['a', 'b'], ['0-64', '65-84', '85+']).map((key, i) => `${key},${[6, '<5', 200, 7, 8, 9][i]}`),
  );
  const { counts } = await read([deaths, people]);
  expect(counts.withheld).toEqual([{ cell: 2, least: 200, most: 204, population: 200 }]);
  expect((await read([text('c.csv', countsCsv(counts))])).counts).toEqual(counts);
});

test('one year’s population serves each year of deaths', async () => {
  const deaths = text(
    'd.csv',
    'area,age,year,deaths',
    ...each(['a', 'b'], ['0-64', '65+'], years).map((key) => `${key},1`),
  );
  expect(sum((await read([deaths, people], { populationIs: 'head-count' })).counts.population)).toBe(1600);
  expect(sum((await read([deaths, people], { populationIs: 'person-years' })).counts.population)).toBe(800);
});

test('a label that is not understood is refused with the flag that mends it', async () => {
  const file = text('d.csv', 'area,age,deaths', 'a,0-64,1', 'a,elderly,5');
  expect((await read([file])).errors.map(describeProblem)).toEqual([expect.stringContaining('--relabel "elderly=')]);
  expect((await read([file], { relabel: [['elderly', '65+']] })).counts.ages).toEqual([0, 65]);
});
