import { beforeAll, describe, expect, test } from 'vitest';
import { analyse } from '../../../src/analysis/analyse.ts';
import { posteriorImpact, rawImpact } from '../../../src/analysis/impact/impact.ts';
import { impactCsv } from '../../../src/export/csv/impactCsv.ts';
import { readCauses, readFactors } from '../../../src/intake/scenarioTables.ts';
import { ofSex } from '../../../src/study/regroup.ts';
import { hasShared, sharedCsv } from '../../shared.ts';
import { town } from '../../town.ts';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const file = (text) => ({ name: 'table.csv', bytes: new TextEncoder().encode(text) });
const study = town({ sexes: ['female', 'male'] });
const everyone = (scenario, data = study, options = {}) => rawImpact(data, scenario, options).sexes.at(-1);
const gained = (...given) => everyone(...given).total.lifeYearsGained.estimate;

describe.skipIf(!hasShared)('Switzerland in 2019, against AirQ+', () => {
  test.each(['female', 'male', 'all'])('years of life lost: %s', (sex) => {
    const rows = sharedCsv('reference/life-tables/airq-switzerland-2019-input.csv');
    const cells = (name) =>
      Float64Array.from(['female', 'male'].flatMap((s) => rows.map((row) => row[`${name}_${s}`])));
    const shape = { areas: ['CH'], sexes: ['female', 'male'], ages: rows.map(({ age }) => Number(age)), years: [] };
    const counts = { ...shape, deaths: cells('deaths'), population: cells('population') };
    const scenario = {
      exposureChange: 5 - 8.85,
      coefficient: 1.118,
      riskLimits: [1.06, 1.179],
      fromAge: 20,
      toAge: 99,
    };
    const follow = (more, table = counts) =>
      rawImpact({ counts: table }, { ...scenario, ...more }).sexes.find((own) => own.sex === sex);
    // For everyone, AirQ+ runs one pooled table where we add up women and men.
    const { series } = follow({ lastAge: 99 }, ofSex(counts, sex));
    const references = sharedCsv('reference/life-tables/airq-switzerland-2019-expected.csv').filter(
      (row) => row.sex === (sex === 'all' ? 'allgenders' : sex),
    );
    expect(references).toHaveLength(36);
    for (const { estimate, period, ages, years_of_life_lost } of references) {
      const number = Number(/\d+/.exec(period)[0]);
      // AirQ+'s sums for ages 20–99 run one year longer than their label.
      const length = number + Number(ages === 'age_20_99');
      const years = period.startsWith('for') ? [series[number - 2019]] : series.slice(0, length);
      const ours = sum(years.map((year) => year.lifeYearsGained[estimate === 'central' ? 'estimate' : estimate]));
      expect(Math.abs(ours / years_of_life_lost - 1)).toBeLessThan(0.001);
    }
    const century = references.find(
      (row) => `${row.estimate} ${row.period} ${row.ages}` === 'central over_100_years age_20_99',
    );
    for (const lastAge of [99, undefined]) {
      const ours = follow({ horizon: 100, lastAge }).total.lifeYearsGained.estimate;
      expect(Math.abs(ours / century.years_of_life_lost - 1)).toBeLessThan(0.03);
    }
    const own = follow({ lastAge: 99 }).series;
    for (const year of [0, 1]) {
      const reference = references.find(
        (row) => row.estimate === 'central' && row.period === `for_year_${2019 + year}`,
      );
      expect(Math.abs(own[year].lifeYearsGained.estimate / reference.years_of_life_lost - 1)).toBeLessThan(0.03);
    }
    // The healthiar package's figure for premature deaths.
    if (sex === 'all') expect(own[0].deathsPostponed.estimate).toBeCloseTo(2599.37, 1);
  });
});

describe('ways to give a change', () => {
  const reference = gained({ relativeRisk: 0.9, fromAge: 30 });

  test('an exposure, causes and a table of factors agree with the relative risk that they amount to', async () => {
    const causes = await readCauses(file('cause,age,share,relative_risk\nheart,30+,0.25,0.8\nlung,30+,0.1,0.5\n'));
    const factors = await readFactors(file('age;year;factor\n30+;2030-2034;0,9\n30+;2035+;0,9\n'));
    for (const scenario of [
      { exposureChange: -20, coefficient: 0.9 ** -0.5, fromAge: 30 },
      { causes },
      { factors, startYear: 2030 },
    ])
      expect(gained(scenario) / reference).toBeCloseTo(1, 10);
  });

  test('a covariate changes each area by its own amount, and a target spares those below it', () => {
    const data = { ...study, covariates: [{ name: 'pm', values: study.areas.map((_, area) => (area ? 3 : 15)) }] };
    const { areas } = everyone({ exposureColumn: 'pm', exposureTarget: 5, coefficient: 1 / 0.9 }, data);
    expect(areas[0].lifeYearsGained.estimate / gained({ relativeRisk: 0.9, onlyAreas: ['A0'] })).toBeCloseTo(1, 10);
    expect(areas[1].lifeYearsGained.estimate).toBe(0);
  });

  test('person-years of several years are not taken for people', () => {
    const [one, five] = [1, 5].map((span) => gained({ relativeRisk: 0.9 }, { ...study, span }));
    expect(one / five).toBeCloseTo(5, 10);
  });

  test('the table starts with the promised columns', () => {
    expect(impactCsv(rawImpact(study, { relativeRisk: 1 })).split('\n', 2)).toEqual([
      'area,sex,life_years_gained,deaths_postponed,expectancy_gain',
      'A0,female,0,0,0',
    ]);
  });

  test.each([
    [{}, 'Say what changes'],
    [{ relativeRisk: -1 }, 'relativeRisk'],
    [{ relativeRisk: 0.9, fromage: 30 }, 'fromage'],
    [{ relativeRisk: 0.9, reachRegion: true }, 'more than one kind'],
    [{ exposureChange: -5 }, 'needs its relative risk'],
    [{ relativeRisk: 0.9, onlyAreas: ['__proto__'] }, 'not in the counts'],
    [{ relativeRisk: 0.9, lastAge: 60 }, 'at least 85'],
    [{ factors: [{ fromYear: 2030, factor: 0.9 }] }, 'No row'],
    [{ causes: ['a', 'b'].map((name) => ({ name, relativeRisk: 0.9, shares: [{ share: 0.6 }] })) }, 'more than 1'],
    [{ causes: [...'abcdefg'].map((name) => ({ name, relativeRisk: 0.9, shares: [] })) }, 'at most 6'],
  ])('refuses %j', (scenario, text) => expect(() => rawImpact(study, scenario)).toThrow(text));

  test.each([
    ['cause,ages,share,relative_risk\nheart,30+,0.2,0.9', 'first row'],
    ['cause,age,share,relative_risk\nheart,30+,25,0.9', 'row 2'],
    ['cause,age,share,relative_risk\nheart,30+,0.2,0.9\nheart,60-69,0.1,0.9', 'overlaps'],
  ])('refuses the causes %j', (text, message) => expect(readCauses(file(text))).rejects.toThrow(message));
});

describe('on posterior draws', () => {
  let analysis;
  beforeAll(async () => void (analysis = await analyse(study, { maxDraws: 400 })), 120_000);

  test('an area that reaches the region’s rates gains the gap that the map shows', () => {
    const { areas, region } = analysis.estimates({ sex: 'male' });
    const worst = areas.findIndex((area) => area.smoothed.rank === 1);
    const male = posteriorImpact(analysis, { reachRegion: true, onlyAreas: [areas[worst].id] }).sexes[1];
    const { estimate, lower, upper } = male.areas[worst].expectancyGain;
    expect(estimate / (region.smoothed.estimate - areas[worst].smoothed.estimate)).toBeCloseTo(1, 1);
    expect(lower).toBeLessThan(estimate);
    expect(upper).toBeGreaterThan(estimate);
    expect(male.total.lifeYearsGained).toEqual(male.areas[worst].lifeYearsGained);
  });

  test('the limits of the risk widen the interval', () => {
    const [narrow, wide] = [undefined, [0.8, 0.99]].map((riskLimits) => {
      const { total } = posteriorImpact(analysis, { relativeRisk: 0.9, riskLimits, horizon: 10 }).sexes[2];
      return total.lifeYearsGained.upper - total.lifeYearsGained.lower;
    });
    expect(wide).toBeGreaterThan(3 * narrow);
  });
});
