import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { simulatedBehaviourFiles } from '../../../src/export/examples/behaviourFiles.ts';
import { readBehaviour } from '../../../src/intake/records/readBehaviour.ts';
import { describeProblem } from '../../../src/messages/problems.ts';
import { simulateBehaviour } from '../../../src/simulation/behaviour.ts';
import { town } from '../../town.ts';

const study = town({ side: 3, sexes: ['female', 'male'] });
const file = (name: string, text: string) => ({ name, bytes: new TextEncoder().encode(text) });
const SURVEY =
  'area,sex,age,smoking,obesity,weight\nA0,female,47,yes,no,1.5\nA1,male,80,no,yes,0.5\nA2,male,55,no,no,1\n';
const RECORDS =
  'name,area,sex,age,smoking,obesity,died\nMARKER1,A3,male,74,1,0,1\nMARKER2,A0,female,40,0,1,0\nMARKER3,A1,male,90,0,0,0\n';

async function read({ respondents = SURVEY, records = RECORDS, makeUp = '' }, choices = {}, within = study) {
  const files = { respondents: file('survey.csv', respondents), records: file('cohort.csv', records) };
  const reading = await readBehaviour(
    within,
    { ...files, ...(makeUp && { 'make-up': file('mix.csv', makeUp) }) },
    { followUp: 5, ...choices },
  );
  return { ...reading, said: reading.problems.map(describeProblem).join('\n') };
}

const PEOPLE = [
  { area: 3, sex: 1, band: 1, combination: 1, died: true },
  { area: 0, sex: 0, band: 0, combination: 2, died: false },
  { area: 1, sex: 1, band: 2, combination: 0, died: false },
];

test('people are placed in the age groups nearest 35, 55 and 75', async () => {
  expect((await read({})).behaviour).toEqual({
    factors: ['smoking', 'obesity'],
    ages: [40, 55, 75],
    followUp: 5,
    records: PEOPLE,
    respondents: [
      { area: 0, sex: 0, band: 0, combination: 1, weight: 1.5 },
      { area: 1, sex: 1, band: 2, combination: 2, weight: 0.5 },
      { area: 2, sex: 1, band: 1, combination: 0, weight: 1 },
    ],
  });
});

test('any spelling of yes and no, separator and order of columns gives the same people', async () => {
  const words = fc.constantFrom(
    ['Yes', 'No'],
    ['TRUE', 'FALSE'],
    ['ja', 'nee'],
    ['Sí', 'no'],
    ['1.0', '0.0'],
    ['Y', 'N'],
  );
  const order = fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6], { minLength: 7 });
  const property = fc.asyncProperty(words, order, fc.constantFrom(',', ';', '\t'), async ([yes, no], columns, sign) => {
    const rows = RECORDS.trim()
      .split('\n')
      .map((line) => line.split(',').map((cell) => ({ 1: yes, 0: no })[cell] ?? cell));
    const records = rows.map((cells) => columns.map((column) => cells[column]).join(sign)).join('\r\n');
    expect((await read({ records })).behaviour.records).toEqual(PEOPLE);
  });
  await fc.assert(property, { seed: 1, numRuns: 20 });
});

test('the young, the silent and those from elsewhere are left out and counted', async () => {
  const records = `${RECORDS}x,A0,male,30,1,1,1\nx,A0,male,60,NA,1,1\nx,A0,male,999,1,1,1\nx,A0,male,60,1,1,\nx,Z9,male,60,1,1,1\n`;
  const { behaviour, said } = await read({
    records,
    respondents: `${SURVEY}Z9,male,60,yes,no,2\nA0,male,60,yes,no,0\n`,
  });
  expect(behaviour.records).toEqual(PEOPLE);
  expect(behaviour.respondents.map(({ area }) => area)).toEqual([0, 1, 2, null]);
  expect(said).toContain('1 under 40 or of a sex not studied, 3 with an answer missing, 1 in no area');
  expect(said).toContain('cohort.csv, row 9: “Z9” is no area');
});

test('an exact age may have decimals or an exponent', async () => {
  const records = RECORDS.replace('74', '74.9').replace('90', '9.0E+01');
  expect((await read({ records })).behaviour.records).toEqual(PEOPLE);
});

test('a code is read once its meaning is given, in that file alone', async () => {
  const records = RECORDS.replace('74,1,0', '74,2,0').replace('40,0,1', '40,1,1').replace('90,0,0', '90,1,0');
  const codes = [
    ['smoking', '2', 'yes'],
    ['smoking', '1', 'no'],
  ];
  expect((await read({ records }, { records: { codes } })).behaviour.records).toEqual(PEOPLE);
  expect((await read({ records }, { records: { codes: codes.slice(0, 1) } })).said).toContain(
    'the same answer under “smoking”',
  );
});

test.each([
  [
    ['1.250', '1', '2.500'],
    [1.25, 1, 2.5],
  ],
  [
    ['1.250', '870', '2.500'],
    [1250, 870, 2500],
  ],
  [
    ['"1,5"', '"0,5"', '1'],
    [1.5, 0.5, 1],
  ],
])('weights %j', async (cells, weights) => {
  let row = 0;
  const { behaviour } = await read({ respondents: SURVEY.replace(/[\d.]+$/gm, () => cells[row++]) });
  expect(behaviour.respondents.map(({ weight }) => weight)).toEqual(weights);
});

test('the parts of a merged area are found in it', async () => {
  const areas = study.areas.with(3, { id: 'A3+B7', name: 'Docks' });
  expect((await read({}, {}, { ...study, areas })).behaviour.records).toEqual(PEOPLE);
});

describe('a refusal names the row and the cell, and no more of the person', () => {
  test.each([
    ['74,1,0,1', '74,2,0,1', 'cohort.csv, row 2: “2” under “smoking”'],
    ['40,0,1,0', '40,0,1,moved', 'cohort.csv, row 3: “moved” under “died”'],
    ['male,90', 'male,old', 'cohort.csv, row 4: “old” under “age”'],
    ['female', '0', 'cohort.csv, row 3: “0” under “sex”'],
    ['74,1,0,1', '74,5,1,0,1', 'cohort.csv, row 2: This row has more cells'],
    [/^.*\n/, '', 'cohort.csv: No row of headings'],
    [/A\d/g, 'Q5', 'cohort.csv, row 2: Most rows are for no area'],
    ['1\nMARKER2,A0,female,40,0,1,0', '"1\nMARKER2,A0,female,40,0,1,0"', 'row 2: “1…” under “died”'],
  ])('%s as %s', async (from, to, message) => {
    const { behaviour, said } = await read({ records: RECORDS.replace(from, to) });
    expect(behaviour).toBeUndefined();
    expect(said).toContain(message);
    expect(said).not.toContain('MARKER');
  });

  test.each([
    [{ respondents: SURVEY.replace('0.5', '-9') }, {}, 'survey.csv, row 3: “-9” under “weight”'],
    [{ records: RECORDS.replace('74', '50-59') }, { ageGroups: [40, 55] }, 'row 2: The band “50-59”'],
    [{}, { ageGroups: [35, 55] }, 'Age groups cannot start at 35, 55'],
    [{ respondents: SURVEY.replace(/A\d/g, '') }, {}, 'survey.csv, row 2: No row has an area'],
    [{}, { followUp: undefined }, 'for how many years'],
    [{}, { factors: ['smoking', 'smoking'] }, 'already used'],
  ])('%#', async (files, choices, message) => {
    const { behaviour, said } = await read(files, choices);
    expect(behaviour).toBeUndefined();
    expect(said).toContain(message);
  });
});

test('a make-up without sex or age holds for all, and the region stands in for a missing area', async () => {
  const respondents = SURVEY.replace('weight', 'weight,education').replace(/\d$/gm, '$&,Low');
  const makeUp = 'area,education,people\nA0,low,30\nA0,high,10\nA0,Total,40\nA1,Low.,10\nA1,high,50\n';
  const { behaviour } = await read({ respondents, makeUp });
  expect(behaviour.makeUp.groups).toEqual(['high', 'Low.']);
  expect([...behaviour.makeUp.people.subarray(5 * 18, 5 * 18 + 6)]).toEqual([10, 30, 50, 10, 0.6, 0.4]);
  expect(behaviour.respondents.map(({ group }) => group)).toEqual([1, 1, 1]);
  expect((await read({ respondents, makeUp: `${makeUp}A1,low,3\n` })).said).toContain(
    'row 7: This row is for the same people as row 5',
  );
});

test('simulated people come back from their files unchanged', async () => {
  const covariates = [{ name: 'income', values: study.areas.map((_, area) => area) }];
  const { behaviour } = simulateBehaviour({ ...study, covariates }, { by: 'income', records: 300, respondents: 200 });
  const written = simulatedBehaviourFiles(study, behaviour);
  const back = (await read({ ...written, makeUp: written['make-up'] }, { ageGroups: behaviour.ages })).behaviour;
  const named = ({ respondents, makeUp }) => respondents.map((one) => ({ ...one, group: makeUp.groups[one.group] }));
  expect(back.simulated).toBeDefined();
  expect(back.records).toEqual(behaviour.records);
  expect(named(back)).toEqual(named(behaviour));
});
