import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readStandardPopulation } from '../../../src/intake/standardPopulation.ts';
import { byarLimits, countLimits } from '../../../src/measures/rates/countLimits.ts';
import { findMeasure, measuresFor, watchedMeasures } from '../../../src/measures/measures.ts';
import { parseRateChoice, rateId } from '../../../src/measures/rates/rateChoice.ts';
import { measureEvaluator } from '../../../src/measures/pooling/rateMixer.ts';
import { ratioSummary } from '../../../src/measures/rates/rawRates.ts';
import { publishedStandards } from '../../../src/measures/rates/standards.ts';
import { emptyCounts } from '../../../src/study/counts.ts';
import { hasShared, sharedCsv } from '../../shared.ts';
import { withAges } from '../measureSource.ts';

function table(ages, deaths, population, { areas = ['a'], sexes = ['all'] } = {}) {
  const counts = emptyCounts({ areas, sexes, ages, years: [] });
  counts.deaths.set(deaths);
  counts.population.set(population);
  return counts;
}
const raw = (counts, id, sex = 'all') => findMeasure({ counts }, id).raw(counts, sex).areas[0];
const reference = (name) => sharedCsv(`reference/life-tables/${name}.csv`);

describe.skipIf(!hasShared)('Public Health England’s results', () => {
  const rateOf = (area) => {
    const rows =
      area === 'esp1976'
        ? reference('phe-dsr-esp1976-input')
        : reference('phe-dsr-isr-input').filter((row) => row.area === area);
    const columns = ['age', 'count', 'population'].map((name) => rows.map((row) => Number(row[name])));
    return raw(table(...columns), area === 'esp1976' ? 'asr:esp1976' : 'asr');
  };

  test('directly standardised rates, with Dobson’s limits', () => {
    for (const row of reference('phe-dsr-expected')) {
      const { summary, failures } = rateOf(row.area);
      expect(failures.includes('raw-few-deaths')).toBe(row.dsr_per_100000 === '');
      if (row.dsr_per_100000 === '') continue;
      expect(summary.estimate).toBeCloseTo(Number(row.dsr_per_100000), 6);
      expect(summary.lower).toBeCloseTo(Number(row.lower95), 3);
      expect(summary.upper).toBeCloseTo(Number(row.upper95), 3);
    }
  });

  test('indirectly standardised ratios, with Byar’s or exact limits', () => {
    const input = reference('phe-dsr-isr-input');
    const big = input.filter(({ area }) => area === 'big');
    for (const row of reference('phe-isr-expected')) {
      // A second area makes the region up to the reference population.
      const own = input.filter(({ area }) => area === row.area).map(({ count }) => Number(count));
      const deaths = big.flatMap((band, x) => [own[x], band.ref_count - own[x]]);
      const people = big.flatMap((band) => [Number(band.population), band.ref_population - band.population]);
      const counts = table(
        big.map(({ age }) => Number(age)),
        deaths,
        people,
        { areas: ['a', 'rest'] },
      );
      for (const summary of [raw(counts, 'smr').summary, ratioSummary(Number(row.observed), Number(row.expected))]) {
        expect(summary.estimate / 100).toBeCloseTo(Number(row.ratio), 9);
        expect(summary.lower / 100).toBeCloseTo(Number(row.lower95), 7);
        expect(summary.upper / 100).toBeCloseTo(Number(row.upper95), 7);
      }
    }
  });

  test('Byar’s limits', () => {
    for (const { count, confidence, lower, upper } of reference('phe-byar')) {
      const limits = byarLimits(Number(count), confidence === '95' ? undefined : 3.090232306168);
      expect(limits[0]).toBeCloseTo(Number(lower), 4);
      expect(limits[1]).toBeCloseTo(Number(upper), 4);
    }
  });

  test.each(Object.keys(publishedStandards))('the %s standard', (name) => {
    const rows = reference('standard-populations').filter(({ standard }) => standard.startsWith(name));
    expect(publishedStandards[name]).toEqual({
      ages: rows.map(({ age }) => Number(age)),
      weights: rows.map(({ weight }) => Number(weight)),
    });
  });
});

test('no deaths have an upper limit of −ln 0.025', () => {
  expect(countLimits(0)).toEqual([0, expect.closeTo(-Math.log(0.025), 9)]);
  const { summary } = raw(table([0, 50], [0, 0], [1000, 500]), 'asr:0=1/50=1');
  expect(summary).toMatchObject({ estimate: 0, lower: 0, upper: expect.closeTo(368.888, 2) });
});

test('bands finer than the standard’s are pooled, and a band that cuts one shares its weight', () => {
  expect(raw(table([0, 1, 5], [3, 1, 10], [100, 300, 1000]), 'asr:0=1/5=3').summary.estimate).toBeCloseTo(1000, 9);
  // Of the European standard, 0–17 holds 16,000 and three fifths of 5,500.
  expect(raw(table([0, 18], [10, 0], [1000, 1000]), 'asr').summary.estimate).toBeCloseTo(193, 9);
});

test('years of life lost and the chance of dying, by hand', () => {
  const counts = table([40, 50, 60], [10, 20, 99], [1000, 1000, 1000]);
  expect(raw(counts, 'pyll:40-59:region').summary.estimate).toBeCloseTo(((10 * 15 + 20 * 5) / 2000) * 1e5, 6);
  expect(raw(counts, 'dying:40-59').summary.estimate).toBeCloseTo(100 * (1 - (0.95 / 1.05) * (0.9 / 1.1)), 9);
});

test('the ratio for everyone allows for an area’s mix of sexes', () => {
  const counts = table([0], [9, 1, 3, 27], [900, 100, 100, 900], { areas: ['a', 'b'], sexes: ['female', 'male'] });
  expect(raw(counts, 'smr').summary.estimate).toBeCloseTo(100, 9);
});

test('at the rates as counted, every measure equals its raw figure', () => {
  const cells = (min, max) => fc.array(fc.integer({ min, max }), { minLength: 30, maxLength: 30 });
  const ids = ['asr', 'asr:who', 'asr:1-74:region', 'asr:5+:esp1976', 'smr', 'smr:0-74', 'pyll:who', 'dying:1-4'];
  const property = fc.property(
    cells(1, 9),
    cells(500, 5000),
    fc.constantFrom(...ids),
    fc.constantFrom('male', 'all'),
    (deaths, people, id, sex) => {
      const counts = table([0, 1, 5, 75, 90], deaths, people, { areas: ['a', 'b', 'c'], sexes: ['female', 'male'] });
      const measure = findMeasure({ counts }, id);
      const values = measureEvaluator(counts, measure, [sex])(counts.deaths.map((count, cell) => count / people[cell]));
      const { areas, region } = measure.raw(counts, sex);
      [...areas, region].forEach(({ summary }, k) => expect(values[k]).toBeCloseTo(summary.estimate, 6));
    },
  );
  fc.assert(property, { seed: 1 });
});

test('an identifier says all that is not usual, and what cannot be given is refused', () => {
  const source = withAges([0, 1, 5, 65, 75, 85, 90]);
  const ids = ['asr:0+:esp2013', 'asr:who:0-74', 'pyll:0-74', 'pyll:0-64'].map((id) => findMeasure(source, id).id);
  expect(ids).toEqual(['asr', 'asr:0-74:who', 'pyll', 'pyll:0-64']);
  expect(findMeasure(withAges([0, 70, 80]), 'pyll').id).toBe('pyll:0-69');
  expect(() => findMeasure(source, 'asr:0-75')).toThrow(/do not match the age bands/);
  expect(() => findMeasure(source, 'pyll:65+')).toThrow(/needs a last age/);
  expect(() => findMeasure(source, 'smr:who')).toThrow(/cannot be read/);
  expect(() => findMeasure(source, 'asr:90+:us2000')).toThrow(/from 85 on/);
  expect(() => findMeasure(source, 'asr:0=1/65=0')).toThrow(/covers ages 0-64/);
});

test('one cause, or the bym model, gives no life expectancy', () => {
  const { counts } = withAges([0, 75]);
  const cause = { counts: { ...counts, cause: 'Stroke' } };
  expect(measuresFor(cause).map(({ id }) => id)).toEqual(['asr', 'smr', 'pyll', 'dying']);
  expect(watchedMeasures(cause).map(({ id }) => id)).toEqual(['asr']);
  expect(() => findMeasure(cause, 'le0')).toThrow(/Stroke/);
  expect(measuresFor({ counts, model: 'bym' }).map(({ id }) => id)).toEqual(['smr']);
  expect(() => findMeasure({ counts, model: 'bym' }, 'smr:0-74')).toThrow(/only measure/);
});

test('an uploaded standard is read, or refused with its row', async () => {
  const read = (text) => readStandardPopulation({ name: 'own.csv', bytes: new TextEncoder().encode(text) });
  const standard = await read('Age,Population\n15+,0.8\n0-14,0.2\nTotal,1');
  expect(standard).toEqual({ ages: [0, 15], weights: [0.2, 0.8] });
  expect(parseRateChoice(rateId({ family: 'asr', standard })).standard).toEqual(standard);
  expect(await read('age,weight\n0,1\n5,2\n85,3')).toEqual({ ages: [0, 5, 85], weights: [1, 2, 3] });
  expect(await read('age,weight\n35-44,1\n45-64,2')).toEqual({ ages: [35, 45, 65], weights: [1, 2, 0] });
  await expect(read('age,weight\n0-4,1\n10+,2')).rejects.toThrow(/row 3.*no gaps/);
  await expect(read('age;weight\n0-4;5.500\n5+;800')).rejects.toThrow(/row 2.*thousands/);
});
