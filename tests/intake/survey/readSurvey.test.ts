import fc from 'fast-check';
import { csvParse, sum } from 'd3';
import { describe, expect, test } from 'vitest';
import { templates } from '../../../src/dashboard/loading/templates.ts';
import { lifeTables } from '../../../src/export/lifeTables/lifeTables.ts';
import { lifeTablesCsv } from '../../../src/export/lifeTables/lifeTablesCsv.ts';
import { choicesJson } from '../../../src/intake/choices.ts';
import { readFiles } from '../../../src/intake/readStudy.ts';
import { findMeasure } from '../../../src/measures/measures.ts';
import { withAges } from '../../measures/measureSource.ts';
import { describeProblem } from '../../../src/messages/problems.ts';
import { hasShared, sharedCsv } from '../../shared.ts';

const file = (name, text, role?) => ({ name, bytes: new TextEncoder().encode(text), role });
const [areas, counts] = [templates.areas, templates.counts].map(({ name, text }) => file(name, text()));
const pooledCounts = file(
  'c.csv',
  templates.counts
    .text()
    .replace('sex,', '')
    .replace(/.*,male,.*\r\n|female,/g, ''),
);

async function read(lines, survey = {}, more = {}, table = counts) {
  const reading = await readFiles([areas, table, file('s.csv', lines.join('\n'), 'survey')], { survey, ...more });
  const codes = (severity) => reading.problems.filter((one) => one.severity === severity).map(({ code }) => code);
  const said = reading.problems.map(describeProblem).join('\n');
  const cell = (kind, sex, band, area) => {
    const { ages, respondents, sums } = reading.study.survey[kind];
    const at = (sex * ages.length + band) * reading.study.areas.length + area;
    return [respondents[at], sums[at]];
  };
  return { ...reading, errors: codes('error'), warnings: codes('warning'), said, cell };
}

const COUNTS = 'area,sex,age,respondents,healthy';
const people = (heading, ...answers) => [
  `area,sex,age,${heading}`,
  ...answers.map((answer) => `A1,female,18+,${answer}`),
];

describe('counts', () => {
  test('the template is known for a survey, and loads beside the others', async () => {
    const { study, roles } = await readFiles([areas, counts, file('x.csv', templates.survey.text())]);
    expect(roles).toEqual(['areas', 'counts', 'survey']);
    expect(study.survey.hle.ages).toEqual([15, 30, 45, 65, 75]);
    expect(sum(study.survey.hle.respondents)).toBe(8 * 80);
  });

  test('Dutch, with a title, decimal commas, totals and absent cells', async () => {
    const { cell, errors, study } = await read([
      'Gezondheidsmonitor',
      'Wijk;Geslacht;Leeftijd;Respondenten;Gezond;Gemiddelde score',
      'a2;Vrouwen;18 tot 65 jaar;10;7;0,875',
      'a2;Mannen;65 jaar of ouder;4;1;-0,25',
      'a2;Totaal;65 jaar of ouder;4;1;-0,25',
      'a2;Mannen;18 jaar of ouder;4;1;-0,25',
      'Totaal;Vrouwen;18 tot 65 jaar;10;7;0,875',
    ]);
    expect(errors).toEqual([]);
    expect(study.survey.hle.ages).toEqual([18, 65]);
    expect([cell('hle', 0, 0, 1), cell('hale', 0, 0, 1), cell('hale', 1, 1, 1)]).toEqual([
      [10, 7],
      [10, 8.75],
      [4, -1],
    ]);
    expect(sum(study.survey.hle.respondents)).toBe(14);
  });

  test('a row for each answer, and percentages', async () => {
    const rows = ['area,sex,age,health,n', 'A1,f,18+,Good,6', 'A1,f,18+,Bad,2', 'A1,f,18+,Total,8'];
    expect((await read(rows, { healthy: ['good'] })).cell('hle', 0, 0, 0)).toEqual([8, 6]);
    expect((await read([`${COUNTS} %`, 'A1,f,18+,8,75'])).cell('hle', 0, 0, 0)).toEqual([8, 6]);
  });

  test('healthy answers that were saved for another survey do not turn counts into codes', async () => {
    expect((await read([COUNTS, 'A1,f,18+,8,1'], { healthy: ['1'] })).cell('hle', 0, 0, 0)).toEqual([8, 1]);
  });

  test('deaths by health board are no survey', async () => {
    const { roles } = await readFiles([file('deaths.csv', 'Health board,age,count\nA1,0-64,3\nA1,65+,30')]);
    expect(roles).not.toContain('survey');
  });

  test('merged areas add up, those left out go, and unknown ones are named', async () => {
    const rows = [COUNTS, ...['A1', 'A2', 'A3', 'A4', 'Atlantis'].map((area) => `${area},male,15+,10,4`)];
    const { cell, study, said } = await read(rows, {}, { merges: [{ areas: ['A1', 'A2'] }], leaveOut: ['A3'] });
    expect(cell('hle', 1, 0, 0)).toEqual([20, 8]);
    expect(sum(study.survey.hle.respondents)).toBe(30);
    expect(said).toMatch(/One row was left out.*Atlantis/);
  });

  test('sexes are pooled on whichever side has them', async () => {
    const bySex = [COUNTS, 'A1,f,15+,10,4', 'A1,m,15+,6,3', 'A1,total,15+,16,7'];
    expect((await read(bySex, {}, {}, pooledCounts)).cell('hle', 0, 0, 0)).toEqual([16, 7]);
    const without = ['area,age,respondents,healthy', 'A1,15+,16,7'];
    expect((await read(without)).said).toContain('--pool-sexes');
    const { study, cell } = await read(without, { poolSexes: true });
    expect([study.counts.sexes, cell('hle', 0, 0, 0)]).toEqual([['all'], [16, 7]]);
  });
});

describe('respondents', () => {
  test('exact ages are grouped from the youngest, and non-answers are counted', async () => {
    const rows = ['1,A1,F,18,yes', '2,a1,F,29.5,No', '3,A1,F,30,yes', '4,A1,M,85+,no', "5,A1,F,20,Don't know"];
    const { study, cell, said } = await read(['id,area,sex,age,healthy', ...rows, '6,A1,F,,yes', '7,A1,F,999,no']);
    expect(study.survey.hle.ages).toEqual([18, 30, 45, 65, 75]);
    expect([cell('hle', 0, 0, 0), cell('hle', 0, 1, 0), cell('hle', 1, 4, 0)].flat()).toEqual([2, 1, 1, 1, 1, 0]);
    expect(said).toMatch(/healthy: 4\..*no answer: 1\..*weight: 2\./);
  });

  test('answers with commas, and a flag in place of a saved answer', async () => {
    const rows = people('limitation', '"No, not at all"', 'None', '"Yes, a lot"', '9');
    const { cell } = await read(rows, { healthy: ['No, not at all,none'], noAnswer: ['9'] });
    expect(cell('hle', 0, 0, 0)).toEqual([3, 2]);
    const saved = file('saved.json', choicesJson({ survey: { healthy: ['None', '9'] } }));
    const files = [areas, counts, file('s.csv', rows.join('\n')), saved];
    expect(sum((await readFiles(files)).study.survey.hle.sums)).toBe(2);
    expect(sum((await readFiles(files, { survey: { healthy: ['None'] } })).study.survey.hle.sums)).toBe(1);
  });

  test('weights give the weighted mean and Kish’s size, on any scale', async () => {
    const respondent = fc.tuple(fc.integer({ min: 0, max: 1 }), fc.integer({ min: 1, max: 5000 }));
    const property = fc.asyncProperty(fc.array(respondent, { minLength: 1 }), async (asked) => {
      const [size, healthy] = (await read(people('healthy,weight', ...asked))).cell('hle', 0, 0, 0);
      const total = sum(asked, ([, weight]) => weight);
      expect(size).toBeCloseTo(total ** 2 / sum(asked, ([, weight]) => weight ** 2), 9);
      expect(healthy / size).toBeCloseTo(sum(asked, ([answer, weight]) => answer * weight) / total, 9);
      expect(healthy).toBeLessThanOrEqual(size);
    });
    await fc.assert(property, { seed: 8, numRuns: 25 });
  });

  test('a last row of sums is no respondent', async () => {
    expect((await read([...people('healthy', 1, 1, 0), 'Total,,135,2'])).cell('hle', 0, 0, 0)).toEqual([3, 2]);
  });

  test('scores out of 100', async () => {
    expect((await read(people('score', 50, 100, ''), { fullScore: 100 })).cell('hale', 0, 0, 0)).toEqual([2, 1.5]);
  });

  test('messages quote no record', async () => {
    const secrets = Array.from({ length: 30 }, (_, k) => `secret${k}`);
    for (const rows of [
      people('health', ...secrets),
      people('score', ...secrets),
      ['area,sex,age,healthy', ...secrets.map((text) => `${text},f,40,1`)],
      ['area,sex,age,healthy', ...secrets.map((text) => `A1,f,${text}x,1`)],
      secrets.map((text) => `${text},Ward,female,44,poor`),
    ]) {
      const { errors, said } = await read(rows);
      expect(errors).toHaveLength(1);
      expect(said).not.toContain('secret');
    }
  });
});

test.each([
  ['answers.ask', people('health', 'Good', 'Bad')],
  ['answers.ask', people('healthy', 1, 2)],
  ['answers.ask', people('limiting illness', 'yes', 'no')],
  ['answers.unknown', people('health', 'Good', 'Bad'), { healthy: ['God'] }],
  ['figure.aboveRespondents', [COUNTS, 'A1,f,15+,10,11']],
  ['figure.shares', [COUNTS, 'A1,f,15+,10,0.7']],
  ['figure.aboveFull', people('score', 80)],
  ['figure.belowLowest', people('score', -9)],
  ['figure.negative', people('healthy,weight', '1,-2')],
  ['repeated', [COUNTS, 'A1,f,15+,10,1', 'A1,f,15+,10,2']],
  ['area.none', [COUNTS, 'X,f,15+,10,1']],
  ['age.codes', ['area,sex,age,healthy', 'A1,f,1,1', 'A1,f,7,0']],
  ['age.overlap', [COUNTS, 'A1,f,15-44,10,1', 'A1,f,40+,10,2']],
  ['sex.unread', ['area,sex,age,healthy', 'A1,0,40,1', 'A1,1,70,0']],
  ['lacks.respondents', people('mean_score', 0.8)],
])('it refuses with %s', async (code, rows, choices = {}) => {
  expect((await read(rows, choices)).errors).toEqual([`survey.${code}`]);
});

test('a health measure without a survey says what to add', () => {
  expect(() => findMeasure(withAges([0, 1]), 'hle')).toThrow(/--survey/);
  expect(() => findMeasure(withAges([0, 1]), 'hale')).toThrow(/mean_score/);
});

describe('life tables', () => {
  test('healthy years start with the survey, and fail openly below an empty cell', async () => {
    const rows = [COUNTS, 'A1,f,15-64,10,5', 'A1,f,65+,10,5', 'A2,f,65+,10,5'];
    const { tables } = await read(rows);
    const [whole, holed] = lifeTables(tables.counts, { survey: tables.survey });
    const row = (table, age) => table.rows.find((one) => one.age === age);
    expect(row(whole, '10-14').healthyExpectancy).toBeNaN();
    expect(row(whole, '15-19').healthyExpectancy).toBeCloseTo(row(whole, '15-19').expectancy / 2, 9);
    expect([whole.flags, holed.flags]).toEqual([[], ['raw-no-respondents']]);
    expect(row(holed, '60-64').healthyExpectancy).toBeNaN();
    expect(row(holed, '65-69').healthyExpectancy).toBeCloseTo(row(holed, '65-69').expectancy / 2, 9);
    expect(lifeTablesCsv(lifeTables(tables.counts))).not.toContain('healthy');
  });

  test.skipIf(!hasShared)('Belgium 2004, from files with no area or sex', async () => {
    const rows = sharedCsv('reference/life-tables/sullivan-belgium-2004-abridged.csv');
    const table = (heading, cells) => [heading, ...rows.map(cells)].join('\n');
    const { tables } = await readFiles([
      file(
        'c.csv',
        table('age,deaths,population', (row) => [row.age, row.deaths, row.population]),
      ),
      file(
        's.csv',
        table('age,respondents,healthy', (row) => [row.age, row.survey_n, row.survey_n * (1 - row.prevalence)]),
      ),
    ]);
    const found = csvParse(lifeTablesCsv(lifeTables(tables.counts, { survey: tables.survey })));
    expect(found).toHaveLength(rows.length);
    rows.forEach(({ dfle, se_prevalence }, band) => {
      expect(Math.abs(found[band].healthy_expectancy - dfle)).toBeLessThan(0.02);
      expect(Math.abs(found[band].healthy_se - se_prevalence)).toBeLessThan(0.02);
    });
  });
});
