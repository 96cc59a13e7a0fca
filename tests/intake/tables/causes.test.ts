import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { periodCounts } from '../../../src/analysis/input/period.ts';
import { countsCsv } from '../../../src/export/csv/countsCsv.ts';
import { lifeTables } from '../../../src/export/lifeTables/lifeTables.ts';
import { read, sum, text } from './reading.ts';

const AGES = ['0-14', '15-44', '45-64', '65-74', '75-84', '85+'];
/** Per 10,000 a year. They give a life expectancy of about 80 years. */
const RATES = [3, 8, 55, 190, 540, 1700];
const CELLS = ['A', 'B', 'C'].flatMap((area, k) =>
  AGES.map((age, band) => {
    const population = 20_000 + 3700 * k + 1300 * band;
    return { area, age, population, deaths: Math.round((population * RATES[band]) / 1e4) };
  }),
);
const ALL = sum(CELLS.map(({ deaths }) => deaths));
const PEOPLE = sum(CELLS.map(({ population }) => population));

const share = (part) => (deaths) => Math.floor(part * deaths);
const [cancer, lung, heart] = [share(0.3), share(0.07), share(0.25)];
const rest = (deaths) => deaths - cancer(deaths) - heart(deaths);
const whole = (deaths) => deaths;
const totalOf = (part) => sum(CELLS.map(({ deaths }) => part(deaths)));
const rowsOf = (causes) =>
  CELLS.flatMap(({ area, age, deaths, population }) =>
    Object.entries<(deaths) => unknown>(causes).map(
      ([name, part]) => `${area},${age},${name},${part(deaths)},${population}`,
    ),
  );
const long = (causes, heading = 'cause') =>
  text('counts.csv', `area,age,${heading},deaths,population`, ...rowsOf(causes));
const totals = ({ counts }) => Object.fromEntries((counts.causes ?? []).map(({ name, deaths }) => [name, sum(deaths)]));
const summary = ({ counts }) => [sum(counts.deaths), sum(counts.population), counts.cause];

describe('no death counts twice', () => {
  const split = (deaths) => cancer(deaths) - lung(deaths);
  test.each([
    ['causes that add up', { Cancer: cancer, Heart: heart, Other: rest }],
    ['a total', { 'All causes': whole, Cancer: cancer }],
    ['a Dutch total', { 'Totaal alle onderliggende doodsoorzaken': whole, 'Totaal nieuwvormingen': cancer }],
    ['a Spanish total', { '001-102 I-XXII.Todas las causas': whole, '009-041 II.Tumores': cancer }],
    ['a German total', { Neubildungen: cancer, Insgesamt: whole }],
    ['a subtotal', { 'Total cancers': cancer, 'Lung cancer': lung, Heart: heart, 'Other causes': rest }],
    ['codes within codes', { 'C00-D48': cancer, 'C33-C34': lung, 'I00-I99': heart, Other: rest }],
    ['a numbered list', { '2 Neoplasms': cancer, '2.1 Lung': lung, '7 Heart': heart, '9 Other': rest }],
    ['“of which”', { Neoplasms: cancer, 'of which lung': lung, Heart: heart, Other: rest }],
    [
      'a sum that only its figures show',
      { Neoplasms: cancer, Lung: lung, Elsewhere: split, Heart: heart, Other: rest },
    ],
    ['a total in an unknown language', { Ogółem: whole, Nowotwory: cancer, Serce: heart, Pozostałe: rest }],
    ['a code that is no parent', { C34: lung, 'C34.1': split, I21: heart, Other: rest }],
  ])('with %s', async (_, causes) => {
    const reading = await read([long(causes)]);
    expect(summary(reading)).toEqual([ALL, PEOPLE, undefined]);
    expect(Object.values(totals(reading))).toContain(totalOf(Object.values(causes).includes(cancer) ? cancer : lung));
  });

  test('with chapters and causes in columns of their own', async () => {
    const causes = { 'Cancer,Total': cancer, 'Cancer,Lung': lung, 'Heart,Total': heart, 'Other causes,Total': rest };
    const reading = await read([long(causes, 'ICD chapter,Cause of death')]);
    expect(summary(reading)).toEqual([ALL, PEOPLE, undefined]);
    expect(totals(reading)).toMatchObject({ Cancer: totalOf(cancer), Lung: totalOf(lung) });
  });

  test('with a column for each cause', async () => {
    const rows = CELLS.map(({ area, age, deaths, population }) =>
      [area, age, cancer(deaths), heart(deaths), deaths, population].join(),
    );
    for (const headings of [
      'Cancer,Heart disease,All causes',
      'Cancer,Heart disease,Total',
      'deaths_Cancer,deaths_Heart_disease,deaths',
    ]) {
      const reading = await read([text('counts.csv', `area,age,${headings},population`, ...rows)]);
      expect(summary(reading)).toEqual([ALL, PEOPLE, undefined]);
      expect(totals(reading)).toEqual({ Cancer: totalOf(cancer), 'Heart disease': totalOf(heart) });
    }
  });

  test('with a column whose name is not known among the causes', async () => {
    const rows = CELLS.map(({ area, age, deaths, population }) =>
      [area, age, population, cancer(deaths), heart(deaths), rest(deaths)].join(),
    );
    const reading = await read([text('counts.csv', 'area,age,population,Cancer,Renal,Other', ...rows)]);
    expect(summary(reading)).toEqual([ALL, PEOPLE, undefined]);
  });

  test.each([`Total,,,${ALL},${PEOPLE}`, `Total,Total,Total,${ALL},${PEOPLE}`])(
    'with the last line %s',
    async (line) => {
      const rows = rowsOf({ Cancer: cancer, Heart: heart, Other: rest });
      const reading = await read([text('counts.csv', 'area,age,cause,deaths,population', ...rows, line)]);
      expect([...summary(reading), ...Object.keys(totals(reading))]).toEqual([
        ALL,
        PEOPLE,
        undefined,
        'Cancer',
        'Heart',
        'Other',
      ]);
    },
  );

  test('with a total that is marked in another column', async () => {
    const rows = rowsOf({ ',Cancer': cancer, ',Heart': heart, 'Total,': whole });
    const reading = await read([text('counts.csv', 'area,age,Notes,cause,deaths,population', ...rows)]);
    expect([...summary(reading), ...Object.keys(totals(reading))]).toEqual([ALL, PEOPLE, undefined, 'Cancer', 'Heart']);
  });

  test('in a list of deaths', async () => {
    const codes = ['C34', 'C34.1', 'C34', 'I21', 'C34.1'];
    const reading = await read([
      text('deaths.csv', 'area,age,ICD-10', ...codes.map((code, k) => `${'AB'[k % 2]},${60 + k},${code}`)),
    ]);
    expect([sum(reading.counts.deaths), totals(reading)]).toEqual([5, { C34: 2, 'C34.1': 2, I21: 1 }]);
  });

  test('with a file for each cause', async () => {
    const files = Object.entries({ Cancer: cancer, Heart: heart, Other: rest }).map(([name, part]) =>
      long({ [name]: part }),
    );
    const reading = await read(files);
    expect([...summary(reading), totals(reading).Heart]).toEqual([ALL, PEOPLE, undefined, totalOf(heart)]);
  });

  test('with all deaths in one file and a cause in another', async () => {
    const file = (name, heading, figure) =>
      text(name, `area,age,${heading}`, ...CELLS.map((cell) => `${cell.area},${cell.age},${figure(cell)}`));
    const reading = await read([
      file('cancer.csv', 'cause,deaths', ({ deaths }) => `Cancer,${cancer(deaths)}`),
      file('all.csv', 'deaths', ({ deaths }) => deaths),
      file('people.csv', 'population', ({ population }) => population),
    ]);
    expect([...summary(reading), totals(reading)]).toEqual([ALL, PEOPLE, undefined, { Cancer: totalOf(cancer) }]);
  });

  test('whatever the order of the rows, and with the rows of no deaths left out', async () => {
    const rows = rowsOf({
      Cancer: cancer,
      Rare: share(0.004),
      Other: (all) => all - cancer(all) - share(0.004)(all),
    }).filter((row) => !row.includes(',0,'));
    const shuffled = fc.shuffledSubarray(rows, { minLength: rows.length });
    await fc.assert(
      fc.asyncProperty(shuffled, async (order) => {
        const reading = await read([text('counts.csv', 'area,age,cause,deaths,population', ...order)]);
        expect([...summary(reading), totals(reading).Rare]).toEqual([ALL, PEOPLE, undefined, totalOf(share(0.004))]);
      }),
      { seed: 1, numRuns: 10 },
    );
  });
});

describe('whether the deaths are all deaths', () => {
  test.each([
    ['Lung cancer', { 'Lung cancer': lung }],
    ['Cancer and Heart', { Cancer: cancer, Heart: heart }],
    ['C00-D48 and I00-I99', { 'C00-D48': share(0.45), 'I00-I99': share(0.45) }],
    ['Lung and Other', { Total: cancer, Lung: lung, Other: (deaths) => cancer(deaths) - lung(deaths) }],
  ])('%s gives no life table, unless the user says so', async (name, causes) => {
    const { counts } = await read([long(causes)]);
    expect(counts.cause).toBe(name);
    expect(() => lifeTables(counts)).toThrow(/all causes/);
    expect((await read([long(causes)], { deathsFrom: 'all' })).counts.cause).toBeUndefined();
  });

  test('unnamed causes that could be all deaths are taken so, with a warning', async () => {
    const reading = await read([long({ x: cancer, y: heart, z: rest })]);
    expect([summary(reading), reading.codes]).toEqual([[ALL, PEOPLE, undefined], ['causes.read.takenAsAll']]);
  });

  test('the rows of one cause, and a table that is declared to be of one', async () => {
    const kept = await read([long({ 'All causes': whole, Cancer: cancer })], { only: [['cause', 'Cancer']] });
    expect(summary(kept)).toEqual([totalOf(cancer), PEOPLE, 'Cancer']);
    const rows = CELLS.map(({ area, age, deaths, population }) => [area, age, lung(deaths), population].join());
    const declared = await read([text('counts.csv', 'area,age,deaths,population', ...rows)], { deathsFrom: 'Lung' });
    expect([declared.counts.cause, declared.codes]).toEqual(['Lung', ['causes.read.declared']]);
  });
});

describe('suppressed counts', () => {
  const hidden = (part) => (deaths) => (part(deaths) < 5 ? '<5' : part(deaths));

  test('keep their bounds in the cause and in the rest, and leave the total exact', async () => {
    const { counts } = await read([long({ 'All causes': whole, Cancer: hidden(cancer) })]);
    expect(counts.withheld).toBeUndefined();
    // The first cell has 6 deaths in all.
    const { withheld, otherCauses } = periodCounts(counts, { cause: 'cancer' });
    expect([withheld[0], otherCauses.withheld[0]]).toMatchObject([
      { cell: 0, least: 0, most: 4 },
      { cell: 0, least: 2, most: 6 },
    ]);
  });

  test('widen a total that was added up, but not the other causes', async () => {
    const { counts } = await read([long({ Cancer: hidden(cancer), Other: (deaths) => deaths - cancer(deaths) })]);
    expect(counts.withheld[0]).toMatchObject({ cell: 0, least: 5, most: 9 });
    const { otherCauses } = periodCounts(counts, { cause: 'Cancer' });
    expect([otherCauses.withheld, sum(otherCauses.deaths)]).toEqual([undefined, ALL - totalOf(cancer)]);
  });
});

test.each([
  [{ 'All causes': whole, Cancer: (deaths) => (deaths < 10 ? '1-4' : cancer(deaths)), constructor: lung }],
  [{ Cancer: cancer, Heart: heart }],
  [{ Lung: lung }],
])('the plain form reads back as it was written', async (causes) => {
  const { counts } = await read([long(causes)]);
  expect((await read([text('counts.csv', countsCsv(counts))])).counts).toEqual(counts);
});
