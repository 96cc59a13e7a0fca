import { describe, expect, test } from 'vitest';
import { homeShares } from '../../src/analysis/nursingHomes/homeShares.ts';
import { readStudy } from '../../src/intake/readStudy.ts';
import { describeProblem } from '../../src/messages/problems.ts';

const file = (name, rows, role = undefined) => ({ name, role, bytes: new TextEncoder().encode(rows.join('\n')) });
const neighbours = file('neighbours.csv', ['area,neighbour', 'a,b', 'b,c'], 'neighbours');
const HEADER = 'area,age,deaths,population';
const rows = (deaths, people = [400, 400, 400]) =>
  ['a', 'b', 'c'].flatMap((id, k) => [`${id},0-64,2,2000`, `${id},65+,${deaths[k]},${people[k]}`]);
const counts = file('counts.csv', [HEADER, ...rows([18, 48, 18], [400, 500, 400])]);
const old = (cells) => [...cells.subarray(3)];
const said = ({ problems }) => problems.map(describeProblem).join('\n');

/** Area b has a home, with 30 deaths among 100 residents. The other areas have no row for one. */
function marked(heading, home, other, last = false) {
  const row = (cells, label) => (last ? `${cells},${label}` : cells.replace(',', `,${label},`));
  const lines = [
    row(HEADER, heading),
    ...rows([18, 18, 18]).map((cells) => row(cells, other)),
    row('b,65+,30,100', home),
  ];
  return [neighbours, file('counts.csv', lines)];
}

describe('counts that mark residents', () => {
  test.each([
    ['residence', 'home', 'other', false],
    ['residence', 'home', 'other', true],
    ['residence', 'Nursing home', 'Home', false],
    ['household', 'institutional', 'non-institutional', false],
    ['nursing_home', 'yes', 'no', true],
    ['nursing_home', '1', '0', false],
    ['nursing_home', '1', '0', true],
  ])('%s: %s or %s, last %s', async (...marks) => {
    const all = await readStudy(marked(...marks));
    expect(old(all.study.counts.deaths), said(all)).toEqual([18, 48, 18]);
    expect(all.study.covariates?.[0].values, said(all)).toEqual([0, 0.6, 0]);
    const { study } = await readStudy(marked(...marks), { excludeResidents: true });
    expect([old(study.counts.deaths), old(study.counts.population)]).toEqual([
      [18, 18, 18],
      [400, 400, 400],
    ]);
    expect(study.residents).toEqual({ treatment: 'excluded', registered: all.study.counts });
  });

  test('other labels can be named, and are not guessed', async () => {
    const files = marked('kind', 'K2', 'K1');
    expect(said(await readStudy(files, { excludeResidents: true }))).toMatch(/Name the column/);
    const { study } = await readStudy(files, { excludeResidents: true, residents: ['kind', 'K2'] });
    expect(old(study.counts.deaths)).toEqual([18, 18, 18]);
  });

  test('most people cannot be residents, and a place of death marks none', async () => {
    for (const files of [marked('residence', 'other', 'home'), marked('place of death', 'care home', 'hospital')])
      expect((await readStudy(files, { excludeResidents: true })).study).toBeUndefined();
  });

  test('keeping only the others is excluding too', async () => {
    const { study } = await readStudy(marked('residence', 'home', 'other'), { only: [['residence', 'other']] });
    expect(study.residents).toEqual({ treatment: 'excluded' });
  });
});

describe('a table by previous address', () => {
  const deaths = (some) => ['area,age,deaths', ...rows(some).map((row) => row.replace(/,\d+$/, ''))];

  test('replaces the deaths, and the population if it has one', async () => {
    const alone = await readStudy([neighbours, counts, file('deaths by previous address.csv', deaths([28, 28, 28]))]);
    expect(old(alone.study.counts.deaths)).toEqual([28, 28, 28]);
    expect(old(alone.study.counts.population)).toEqual([400, 500, 400]);
    expect(said(alone)).toMatch(/population is not/);
    const both = file('x.csv', [HEADER, ...rows([28, 28, 28], [430, 440, 430])], 'previous-address');
    const { study } = await readStudy([neighbours, counts, both]);
    expect(old(study.counts.population)).toEqual([430, 440, 430]);
    expect(old(study.residents.registered.deaths)).toEqual([18, 48, 18]);
  });

  test('must hold the same deaths', async () => {
    const reading = await readStudy([neighbours, counts, file('x.csv', deaths([10, 10, 10]), 'previous-address')]);
    expect(reading.study).toBeUndefined();
    expect(said(reading)).toMatch(/36 deaths.* 90/);
  });

  test('is named, with what differs, when it does not fit the other files', async () => {
    const refusal = async (from, to) => {
      const lines = [HEADER, ...rows([28, 28, 28])].map((line) => line.replace(from, to));
      const reading = await readStudy([neighbours, counts, file('x.csv', lines, 'previous-address')]);
      expect(reading.study).toBeUndefined();
      return said(reading);
    };
    expect(await refusal(/^c,/, 'z,')).toMatch(/x\.csv: The table by previous address[^]*no area “c”/);
    expect(await refusal(/0-64|65\+/, (band) => (band === '65+' ? '70+' : '0-69'))).toMatch(
      /x\.csv.*Only in this table: 0.69, 70\+\. Only in the others: 0.64, 65\+/,
    );
  });
});

test('merged areas add their deaths in homes, and a per cent sign is believed', async () => {
  const table = file('more.csv', ['area,home_deaths,x', 'a,0,0%', 'b,30,30%', 'c,5,15%']);
  const { study } = await readStudy([neighbours, counts, table], { merges: [{ areas: ['a', 'b'] }] });
  expect([...homeShares(study, { nursingHomes: 'home_deaths' }).shares]).toEqual([30 / 70, 5 / 20]);
  expect([...homeShares(study, { nursingHomes: 'x' }).shares]).toEqual([15 / 70, 3 / 20]);
});
