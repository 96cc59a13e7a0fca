import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { neighboursCsv } from '../../src/export/csv/neighboursCsv.ts';
import { neighboursGal } from '../../src/export/tables/neighboursGal.ts';
import { choicesJson } from '../../src/intake/choices.ts';
import { pairLabels } from '../../src/intake/pairing.ts';
import { readStudy } from '../../src/intake/readStudy.ts';
import { describeProblem } from '../../src/messages/problems.ts';

const file = (name, content) => ({ name, bytes: new Uint8Array(Buffer.from(content)) });
/** The nth area has n deaths under 65, so that each can be followed. */
const counts = (...ids) =>
  file(
    'counts.csv',
    ['area,age,deaths,population', ...ids.map((id, i) => `"${id}",0-64,${i + 1},1000\n"${id}",65+,9,200`)].join('\n'),
  );
const square = (x) => ({
  type: 'Polygon',
  coordinates: [
    [
      [x, 0],
      [x, 1],
      [x + 1, 1],
      [x + 1, 0],
      [x, 0],
    ],
  ],
});
/** Squares in a row, from west to east. */
const map = (...all) => {
  const features = all.map((own, x) => ({
    type: 'Feature',
    properties: typeof own === 'string' ? { id: own } : own,
    geometry: square(x),
  }));
  return file('areas.json', JSON.stringify({ type: 'FeatureCollection', features }));
};
const westToEast = ({ areas, counts }) =>
  areas
    .map(({ geometry }, area) => [
      Math.min(...geometry.coordinates.flat(4).filter((_, i) => i % 2 === 0)),
      counts.deaths[area],
    ])
    .sort(([p], [q]) => p - q)
    .map(([, deaths]) => deaths);
const pairs = ({ areas, links }) => links.map(({ a, b }) => areas[a].id + areas[b].id);
const said = ({ problems }) => problems.map(describeProblem).join('\n');
const row = [counts('p', 'q', 'r', 's'), map('p', 'q', 'r', 's')];

describe('matching', () => {
  test.each([
    ['zeros', ['102', '101'], ['0101', '0102']],
    ['case, accents and padding', ['LAESO', 'sant  marti '], ['Sant Martí', 'Læsø']],
    ['a prefix in the counts', ['BU05990111', 'BU05990110'], ['0110', '0111']],
    ['a prefix in the boundaries', ['363', '344'], ['GM0344', 'GM0363']],
    ['the code in a label', ['42002-Adradas', '42001-Abejar'], ['42001', '42002']],
    ['the name in a label', ['Adradas (42002)', 'Abejar (42001)'], ['Abejar', 'Adradas']],
  ])('overlooks %s', async (_, counted, drawn) => {
    expect(westToEast((await readStudy([counts(...counted), map(...drawn)])).study)).toEqual([2, 1]);
  });

  test('never pairs two labels with one, and pairs equal labels with each other', () => {
    const labels = fc.uniqueArray(fc.string({ unit: fc.constantFrom(...'aAá01 -'), minLength: 1, maxLength: 4 }));
    const property = fc.property(labels, labels, (left, right) => {
      const paired = pairLabels(left, right).partners.filter((partner) => partner >= 0);
      expect(new Set(paired).size).toBe(paired.length);
      expect(pairLabels(left, left).partners).toEqual([...left.keys()]);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
    expect(pairLabels(['Baar', 'Bäar'], ['baär']).found).toBe(0);
    expect(pairLabels(['Ward 1', 'Ward 2'], ['District 1', 'District 2']).found).toBe(0);
  });

  test('does not fit row numbers behind a prefix', async () => {
    expect((await readStudy([counts('E001', 'E002'), map({ FID: 1 }, { FID: 2 })])).study).toBeUndefined();
  });

  test('warns of a join by row numbers', async () => {
    const files = [counts('1', '2'), map({ FID: 1, code: 'x' }, { FID: 2, code: 'y' })];
    expect(said(await readStudy(files))).toContain('may only number the features');
  });

  test('suggests a match, and applies it only when asked', async () => {
    const files = [counts('Bloemhoff', 'Noord'), map('Noord', 'Bloemhof')];
    const refused = await readStudy(files);
    expect(refused.study).toBeUndefined();
    expect(said(refused)).toContain('(--match): Bloemhoff=Bloemhof');
    expect(westToEast((await readStudy(files, { matches: [['Bloemhoff', 'Bloemhof']] })).study)).toEqual([2, 1]);
    expect(said(await readStudy(files, { matches: [['Bloemhoff', 'Noord']] }))).toContain('merge them');
  });

  test('features with one code are one area, but namesakes with two codes are asked about', async () => {
    const { study } = await readStudy([counts('p', 'q'), map('p', 'q', 'p')]);
    expect(study.areas.map(({ geometry }) => geometry.type)).toEqual(['MultiPolygon', 'Polygon']);
    const files = [
      counts('Centrum', 'Zuid'),
      map(...['Centrum', 'Zuid', 'Centrum'].map((name, i) => ({ name, code: `K${i}` }))),
    ];
    expect((await readStudy(files)).study).toBeUndefined();
    expect((await readStudy(files, { id: 'name' })).study.areas).toHaveLength(2);
  });
});

describe('edits', () => {
  test('leaving out and merging keep every other death', async () => {
    const { study } = await readStudy(row, { leaveOut: ['p'], merges: [{ areas: ['q+r'], name: 'Middle' }] });
    expect(study.areas.map(({ id, name }) => [id, name])).toEqual([
      ['q+r', 'Middle'],
      ['s', 's'],
    ]);
    expect([...study.counts.deaths]).toEqual([5, 4, 18, 9]);
    expect(pairs(study)).toEqual(['q+rs']);
  });

  test('counts without a boundary can be merged into an area, or left out', async () => {
    const files = [counts('p', 'q', 'z'), map('p', 'q')];
    expect(westToEast((await readStudy(files, { merges: [{ areas: ['q', 'z'] }] })).study)).toEqual([1, 5]);
    expect(westToEast((await readStudy(files, { leaveOutUnmatched: true })).study)).toEqual([1, 2]);
  });

  test('links are added and removed, but no area is cut off', async () => {
    expect(pairs((await readStudy(row, { link: [['s,p']], unlink: [['q', 'r']] })).study)).toEqual(['pq', 'ps', 'rs']);
    const kept = await readStudy(row, { unlink: [['p', 'q']] });
    expect([pairs(kept.study), said(kept)]).toEqual([['pq', 'qr', 'rs'], expect.stringContaining('stay linked')]);
    expect(said(await readStudy(row, { link: [['p', 'z']] }))).toMatch(/“z”.*--link/);
  });

  test.each([neighboursCsv, neighboursGal])('links survive %o', async (write) => {
    const ids = ['__proto__', 'De Esch', '5%', 'Ærø'];
    const { study } = await readStudy([counts(...ids), map(...ids)], { link: [[ids[0], ids[3]]] });
    expect(pairs((await readStudy([counts(...ids), file('links', write(study))])).study)).toEqual(pairs(study));
  });

  test('an old GAL file numbers the areas in the order of the boundaries', async () => {
    const gal = file('old.gal', '3\n1 2\n2 3\n2 1\n1\n3 1\n1\n');
    expect(pairs((await readStudy([counts('p', 'q', 'r'), map('r', 'q', 'p'), gal])).study)).toEqual(['pr', 'qr']);
    expect(said(await readStudy([...row, file('cut.gal', '4\np 2\nq')]))).toContain('should have 2 neighbours');
  });
});

test('covariates join like counts, and a merged area has their mean', async () => {
  const table = file('facts.csv', 'Income;Area;Kind\n10,5;Q;town\n20,5;R;town\n;P;farm\n7;S;farm');
  const { study } = await readStudy([...row, table], { merges: [{ areas: ['q', 'r'] }] });
  expect(study.covariates).toEqual([
    { name: 'Income', values: [null, 15.5, 7] },
    { name: 'Kind', values: ['farm', 'town', 'farm'] },
  ]);
  expect((await readStudy([...row, table])).study.counts).toEqual((await readStudy(row)).study.counts);
});

test('of two boundary files, the one that the counts name gives the areas', async () => {
  const { study, roles } = await readStudy([{ ...map('k', 'l', 'm', 'n', 'o'), name: 'water.json' }, ...row]);
  expect([roles, study.outlines.length]).toEqual([['outlines', 'counts', 'areas'], 5]);
});

describe('saved choices', () => {
  test('apply to files with other names, and pass over an area that has gone', async () => {
    const saved = file(
      'saved.json',
      choicesJson({ leaveOut: ['p', 'gone'], span: 5, roles: [['old-2019.csv', 'unused']] }),
    );
    const reading = await readStudy([...row, saved, { ...counts('z'), name: 'old-2020.csv' }], { leaveOut: ['s'] });
    expect([reading.study.counts.areas, reading.study.span]).toEqual([['q', 'r'], 5]);
    expect(said(reading)).toContain('“gone” does not fit');
  });

  test.each([
    [choicesJson({ leaveOut: 'p' }), '“leaveOut”'],
    [choicesJson({ colour: 'red' }), '“colour”'],
    [choicesJson({}).replace('1', '2'), 'version 2'],
    [choicesJson({}).slice(0, -4), 'damaged'],
  ])('refuses %s', async (text, cause) => {
    const reading = await readStudy([...row, file('saved.json', text)]);
    expect([reading.study, said(reading)]).toEqual([undefined, expect.stringContaining(cause)]);
  });
});
