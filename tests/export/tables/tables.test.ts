import { csvParse } from 'd3';
import { expect, test } from 'vitest';
import { countsCsv } from '../../../src/export/csv/countsCsv.ts';
import { estimatesCsv } from '../../../src/export/csv/estimatesCsv.ts';
import { lifeTables } from '../../../src/export/lifeTables/lifeTables.ts';
import { lifeTablesCsv } from '../../../src/export/lifeTables/lifeTablesCsv.ts';

// Laid out [sex][band][area]. Nobody lives in the docks.
const counts = {
  areas: ['town', 'docks'],
  sexes: ['female', 'male'],
  ages: [0, 60],
  years: [2020],
  deaths: Float64Array.of(0, 0, 4, 0, 0, 0, 6, 0),
  population: Float64Array.of(500, 0, 100, 0, 400.5, 0, 100, 0),
};

test('each figure of an estimate is under its own heading', () => {
  const smoothed = {
    estimate: 1,
    sd: 2,
    lower: 3,
    upper: 4,
    rank: 5,
    rankLower: 6,
    rankUpper: 7,
    pWorst: 8,
    ess: 13,
    rhat: 14,
  };
  const areas = [
    { id: '01', name: 'Town', smoothed, raw: { estimate: 9, sd: 10 }, personYears: 11, deaths: 12, flags: [] },
    {
      id: '02',
      name: 'Docks',
      smoothed: null,
      raw: null,
      personYears: 0,
      deaths: 0,
      flags: ['no-population', 'simulated'],
    },
  ];
  expect(estimatesCsv([{ sex: 'male', period: '2020', measure: 'le0', areas }]).split('\n')).toEqual([
    'area,name,sex,period,measure,estimate,sd,lower,upper,rank,rank_lower,rank_upper,p_worst,raw,raw_se,person_years,deaths,ess,rhat,flags,cause,method',
    '01,Town,male,2020,le0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,,,bayesian',
    '02,Docks,male,2020,le0,,,,,,,,,,,0,0,,,no-population;simulated,,',
    '',
  ]);
});

test('counts are written in the plain form', () => {
  expect(countsCsv(counts).split('\n').slice(0, 5)).toEqual([
    'area,sex,age,deaths,population,year',
    'town,female,0-59,0,500,2020',
    'town,female,60+,4,100,2020',
    'town,male,0-59,0,400.5,2020',
    'town,male,60+,6,100,2020',
  ]);
});

test('with no deaths before 60, life expectancy is 60 plus one over the last rate', () => {
  const rows = csvParse(lifeTablesCsv(lifeTables(counts))).filter((row) => row.age === '0-59');
  expect(rows.map((row) => [row.area, row.sex, row.expectancy && Number(row.expectancy), row.flags])).toEqual([
    ['town', 'female', expect.closeTo(60 + 100 / 4, 9), ''],
    ['docks', 'female', '', 'no-population'],
    ['town', 'male', expect.closeTo(60 + 100 / 6, 9), ''],
    ['docks', 'male', '', 'no-population'],
    ['town', 'all', expect.closeTo(60 + 200 / 10, 9), ''],
    ['docks', 'all', '', 'no-population'],
  ]);
});
