import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { groupRows, groupSentences } from '../../src/charts/priorities/groupComparison.ts';
import { studyShapes } from '../../src/charts/maps/mapShapes.ts';
import { connectedGroups } from '../../src/geography/groups.ts';
import { readStudy } from '../../src/intake/readStudy.ts';

const file = (name, content, role?) => ({ name, bytes: new Uint8Array(Buffer.from(content)), role });
const square = (x) =>
  [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
    [0, 0],
  ].map(([dx, dy]) => [(x + dx) / 100, dy / 100]);
const feature = ([id, x, city]) => ({
  type: 'Feature',
  properties: { id, city },
  geometry: { type: 'Polygon', coordinates: [square(x)] },
});
const map = (name, areas, role?) =>
  file(name, JSON.stringify({ type: 'FeatureCollection', features: areas.map(feature) }), role);
const row = (ids, from, city?) => [...ids].map((id, k) => [id, from + k, city]);

function table(
  name,
  ids,
  { ages = ['0-64', '65+'], sexes = ['all'], years = [2020], deaths = 20, role = undefined } = {},
) {
  const rows = [...ids].flatMap((id) =>
    ages.flatMap((age) => sexes.flatMap((sex) => years.map((year) => `${id},${sex},${age},${year},${deaths},1000`))),
  );
  return file(name, ['area,sex,age,year,deaths,population', ...rows].join('\n'), role);
}

const errors = ({ problems }) => problems.filter(({ severity }) => severity === 'error').map(({ code }) => code);
const codes = ({ problems }) => problems.map(({ code }) => code);
const members = ({ groups, areas }) =>
  groups.map((group) => [group.name, group.areas.map((area) => areas[area].id).join(' ')]);
const pairs = ({ links, areas }) => links.map(({ a, b }) => areas[a].id + areas[b].id).join(' ');

describe('grouping by a column', () => {
  const both = [
    map('areas.json', [...row('abc', 0, 'West'), ...row('def', 500, 'East')]),
    table('counts.csv', 'abcdef'),
  ];

  test('links connect each group and never two, wherever the areas lie', async () => {
    const places = fc.uniqueArray(fc.integer({ min: 0, max: 12 }), { minLength: 6, maxLength: 6 });
    await fc.assert(
      fc.asyncProperty(places, async (xs) => {
        const areas = xs.map((x, k) => ['abcdef'[k], x, k % 2 ? 'odd' : 'even']);
        const { study } = await readStudy([map('areas.json', areas), both[1]], { group: 'city' });
        expect(connectedGroups(6, study.links)).toEqual([
          [0, 2, 4],
          [1, 3, 5],
        ]);
      }),
      { seed: 1, numRuns: 15 },
    );
  });

  test('is offered for a map in distant parts, and not for one piece', async () => {
    expect((await readStudy(both)).groupOffer.suggested).toBe('city');
    const near = await readStudy([map('areas.json', [...row('abc', 0, 'West'), ...row('def', 3, 'East')]), both[1]]);
    expect(near.groupOffer).toEqual({ columns: ['city'], suggested: undefined, byFile: false });
  });

  test('follows merging and leaving out, and drops a link across groups', async () => {
    const reading = await readStudy(both, {
      group: 'city',
      merges: [{ areas: ['a', 'b'] }],
      leaveOut: ['e'],
      link: [['c', 'd']],
    });
    expect(members(reading.study)).toEqual([
      ['East', 'd f'],
      ['West', 'a+b c'],
    ]);
    expect(pairs(reading.study)).toBe('a+bc df');
    expect(codes(reading)).toContain('groups.linkAcross');
  });

  test('takes a covariate, whose codes a merger does not average', async () => {
    const files = [...both, file('kinds.csv', 'area,kind\na,1\nb,1\nc,2\nd,1\ne,2\nf,2')];
    expect(members((await readStudy(files, { group: 'kind' })).study)).toEqual([
      ['1', 'a b d'],
      ['2', 'c e f'],
    ]);
    expect(errors(await readStudy(files, { group: 'kind', merges: [{ areas: ['b', 'c'] }] }))).toEqual([
      'groups.mergedAcross',
    ]);
  });

  test('refuses an unknown column, a missing value, and one identifier in two groups', async () => {
    expect(errors(await readStudy(both, { group: 'constructor' }))).toEqual(['groups.unknown']);
    const gap = map('areas.json', [...row('abc', 0, 'West'), ...row('de', 500, 'East'), ['f', 502]]);
    expect(errors(await readStudy([gap, both[1]], { group: 'city' }))).toEqual(['groups.missing']);
    const twice = map('areas.json', [...row('abc', 0, 'West'), ...row('abc', 500, 'East')]);
    expect(errors(await readStudy([twice, table('counts.csv', 'abc')], { group: 'city' }))).toEqual([
      'groups.sharedIds',
    ]);
  });

  test('distant groups are drawn side by side, each large enough to read', async () => {
    const { rings, titles } = studyShapes((await readStudy(both, { group: 'city' })).study, {
      width: 700,
      height: 400,
    });
    expect(titles.map(({ name }) => name)).toEqual(['East', 'West']);
    for (const [[[left], [right]]] of rings) expect(right - left).toBeGreaterThan(100);
  });
});

describe('files for each city', () => {
  const maps = [map('west-areas.json', row('abc', 0)), map('east-areas.json', row('def', 500))];
  const read = (west, east) => readStudy([...maps, table('one.csv', 'def', east), table('two.csv', 'abc', west)]);

  test('each is a group, with a table of its own or one for both', async () => {
    for (const { study } of [await read({}, {}), await readStudy([...maps, table('counts.csv', 'abcdef')])]) {
      expect(members(study)).toEqual([
        ['East', 'd e f'],
        ['West', 'a b c'],
      ]);
      expect(pairs(study)).toBe('ab bc de ef');
      expect([...study.counts.deaths]).toEqual(Array(12).fill(20));
    }
  });

  test('counts are cut to the bands, sexes and years that the cities share', async () => {
    const { study } = await read(
      { ages: ['0-14', '15-64', '65+'], sexes: ['female', 'male'], years: [2019, 2020] },
      { ages: ['0-64', '65-84', '85+'], years: [2020, 2021], deaths: 15 },
    );
    expect(study.counts).toMatchObject({ ages: [0, 65], sexes: ['all'], years: [2020] });
    expect([...study.counts.deaths]).toEqual([80, 80, 80, 15, 15, 15, 40, 40, 40, 30, 30, 30]);
  });

  test.each([
    ['noYears', { years: [2010] }],
    ['noBands', { ages: ['0-49', '50+'] }],
    ['noSexes', { sexes: ['male'] }],
  ])('%s is refused', async (code, east) => {
    expect(errors(await read({}, east))).toEqual([`groups.files.${code}`]);
  });

  test('shared identifiers are told apart, by the names of the files or the order of the flags', async () => {
    const files = (west, east, roles = []) => [
      map('west-areas.json', row('abc', 0), roles[0]),
      map('east-areas.json', row('abc', 500), roles[0]),
      table(west, 'abc', { deaths: 30, role: roles[1] }),
      table(east, 'abc', { role: roles[1] }),
    ];
    const incomes = [
      file('west-income.csv', 'area,income\na,1\nb,2\nc,3'),
      file('east-income.csv', 'area,income\na,4\nb,5\nc,6'),
    ];
    const named = await readStudy([...files('west.csv', 'east.csv').reverse(), ...incomes]);
    expect(named.study.covariates).toEqual([{ name: 'income', values: [4, 5, 6, 1, 2, 3] }]);
    for (const { study } of [named, await readStudy(files('1.csv', '2.csv', ['areas', 'counts']))]) {
      expect(members(study)).toEqual([
        ['East', 'East:a East:b East:c'],
        ['West', 'West:a West:b West:c'],
      ]);
      expect([...study.counts.deaths.slice(0, 6)]).toEqual([20, 20, 20, 30, 30, 30]);
    }
    expect(errors(await readStudy(files('1.csv', '2.csv')))).toEqual(['groups.files.unclear']);
  });

  test('numbered lakes beside a city stay outlines', async () => {
    const { roles } = await readStudy([
      map('areas.json', row('12345', 0)),
      map('lakes.json', row('123', 9)),
      table('counts.csv', '12345'),
    ]);
    expect(roles).toEqual(['areas', 'outlines', 'counts']);
  });
});

test('a group is called worse off only if its rank is sure', () => {
  const areas = [70, 80, 77, 78].map((estimate, k) => ({ id: 'abcd'[k], smoothed: { estimate } }));
  const said = (rankUpper) => {
    const zones = [
      { name: 'East', areas: ['c', 'd'], smoothed: { estimate: 77.5, rank: 2, rankUpper: 2 } },
      { name: 'West', areas: ['b', 'a'], smoothed: { estimate: 75, rank: 1, rankUpper } },
    ];
    return groupSentences(groupRows({ zones }, { areas }), { measure: 'le0' }).map((text) => text.replace(/\s/g, ' '));
  };
  expect(said(1)).toEqual([
    'West is worse off than East: 75.0 years against 77.5 years.',
    'Areas differ most within West, from 70.0 to 80.0 years.',
  ]);
  expect(said(2)[0]).toContain('too close to say');
});
