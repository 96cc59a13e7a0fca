import { csvParse, mean, range } from 'd3';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../../src/analysis/analyse.ts';
import { Analysis } from '../../../src/analysis/analysis.ts';
import { inequality } from '../../../src/analysis/priorities/inequality.ts';
import { bestInequality, refitWith } from '../../../src/analysis/priorities/inequalityRefit.ts';
import { orderingValues } from '../../../src/analysis/input/ordering.ts';
import { thinned } from '../../../src/analysis/estimates/rateDraws.ts';
import { inequalityFinding, inequalityLead } from '../../../src/charts/sentences/inequalitySentences.ts';
import { inequalityCsv } from '../../../src/export/csv/inequalityCsv.ts';
import { refitForSlide } from '../../../src/export/project/savedInequality.ts';
import { slideContent } from '../../../src/export/story/slideContent.ts';
import { storySchema } from '../../../src/export/story/story.ts';
import { inequalityEvaluator, PLACES } from '../../../src/measures/inequality/inequality.ts';
import { findMeasure } from '../../../src/measures/measures.ts';
import { tenthsOf } from '../../../src/measures/inequality/tenths.ts';
import { createRandom } from '../../../src/sampler/random.ts';
import { emptyCounts } from '../../../src/study/counts.ts';
import { surveyed, town } from '../../town.ts';

const by = 'income';

/** Death rates fall with income, which is scattered over the map, and differ for other reasons too. */
function unequalTown(seed, plan = {}) {
  const random = createRandom(seed, 5);
  const income = range(36).map(() => random.normal());
  const effects = income.map((value) => -0.15 * value + 0.08 * random.normal());
  const covariates = [
    { name: by, values: income },
    { name: 'poverty', values: income.map((value) => -value) },
  ];
  return { ...town({ side: 6, personYears: 3000, seed, effect: (area) => effects[area], ...plan }), covariates };
}

test('with constant hazards, each part’s expectancy is one over its pooled rate', () => {
  const counts = emptyCounts({ areas: range(10).map(String), sexes: ['all'], ages: [0], years: [] });
  counts.population.fill(100);
  const years = range(10).map((area) => 79 - area);
  const rates = Float64Array.from(years, (expectancy) => 1 / expectancy);
  const figures = (tenths) =>
    inequalityEvaluator(counts, 'all', [findMeasure({ counts })], counts.population, tenths)(rates);
  const [ordered, own] = [figures(tenthsOf(range(10), counts.population)), figures(undefined)];
  expect(ordered[PLACES.fifths]).toBeCloseTo(2 / (1 / 79 + 1 / 78), 6);
  expect(ordered[PLACES.gap]).toBeCloseTo(-9, 6);
  expect(ordered[PLACES.slope]).toBeCloseTo(-10, 6);
  expect(ordered[PLACES.relative]).toBeCloseTo(69.5 / 79.5, 6);
  expect(own[PLACES.gap]).toBeCloseTo(9, 6);
});

test('the slope index covers the truth with the covariate in the model, and is flattened without it', async () => {
  const [adjusted, plain] = [[], []];
  for (const seed of range(1, 31)) {
    const slope = async (adjust) =>
      inequality(await analyse(unequalTown(seed), { seed, maxDraws: 400, adjust }), { by }).slopeIndex;
    adjusted.push(await slope([by]));
    if (seed <= 10) plain.push(await slope(undefined));
  }
  // At a true rate of 95%, fewer than 25 of 30 has a chance of 0.3%.
  expect(adjusted.filter(({ lower, truth, upper }) => lower < truth && truth < upper).length).toBeGreaterThan(24);
  const kept = (slopes) => mean(slopes, ({ estimate }) => estimate) / mean(slopes, ({ truth }) => truth);
  expect(Math.abs(kept(adjusted) - 1)).toBeLessThan(0.12);
  expect(kept(plain)).toBeLessThan(0.8);
});

describe('a surveyed town of two sexes', async () => {
  const study = surveyed(unequalTown(1, { sexes: ['female', 'male'], personYears: 8000 }), 60);
  const main = await analyse(study, { maxDraws: 200 });
  const refit = await refitWith(new Analysis(study, main.settings, thinned(main.fit, 40)), by);

  test('turning the covariate round turns the indices round, and the words name the same people', () => {
    const [income, poverty] = [by, 'poverty'].map((name) => inequality(main, { by: name }));
    expect(poverty.slopeIndex.estimate).toBeCloseTo(-income.slopeIndex.estimate, 4);
    expect(poverty.relativeIndex.truth).toBeCloseTo(1 / income.relativeIndex.truth, 6);
    expect(inequalityFinding(income)).toMatch(/worse off.*income is lower/);
    expect(inequalityFinding(poverty)).toMatch(/worse off.*poverty is higher/);
    expect(inequalityFinding({ ...income, higherIsWorse: true })).toMatch(/income is higher/);
    expect(inequalityLead(poverty)).toMatch(/falls by \d.*between \d/);
  });

  test('no covariate can part the tenths further than the measure itself does, in any measure', () => {
    for (const measure of ['le0', 'hle', 'unhealthy-years']) {
      const own = inequality(main, { measure, sex: 'male' });
      expect(own).toMatchObject({ by: null, slopeIndex: null, gap: { pHigher: 1 } });
      expect(own.gap.estimate).toBeGreaterThan(Math.abs(inequality(main, { measure, sex: 'male', by }).gap.estimate));
    }
  });

  test('a refit answers for its own covariate and main fit, and for no other', async () => {
    expect(bestInequality(main, { by, measure: 'hle', sex: 'female' }, refit).adjusted).toBe(true);
    expect(bestInequality(main, { by: 'poverty' }, refit).adjusted).toBe(false);
    const other = await analyse(study, { maxDraws: 40, openAge: 80 });
    const stale = csvParse(inequalityCsv([bestInequality(other, { by }, refit)]));
    expect(stale[0]).toMatchObject({ statistic: 'sii', flags: 'not-adjusted;not-converged;simulated' });
  });

  test('a saved slide shows the refit without the covariate’s values, and otherwise says that it is flattened', () => {
    const query = { measure: 'le0', sex: 'all' };
    const text = (carried) => {
      const saved = JSON.stringify({ slides: [{ id: 'a', kind: 'inequality', inequality: { by, refit: carried } }] });
      expect(saved).not.toContain('"from"');
      const [slide] = v.parse(storySchema, JSON.parse(saved)).slides;
      return slideContent(slide, { analysis: main, query, disclosure: { threshold: 10 } }).text;
    };
    expect(text(refitForSlide(refit, query, by))[0]).toBe(inequalityLead(bestInequality(main, { by }, refit)));
    expect(text(undefined).join()).toContain('flatter than it is');
  });
});

test.each([
  [[1, null, 3, 4], /Area A1 has people but no value/],
  [['1', '2', 'high', '4'], /Area A2 has “high”/],
  [[2, 2, 2, 2], /same in every area/],
])('%j cannot order the areas', (values, message) => {
  const study = { ...town({ side: 2 }), covariates: [{ name: by, values }] };
  expect(() => orderingValues(study, {}, by)).toThrow(message);
  expect(() => orderingValues(study, {}, 'other')).toThrow('Choose from: income');
});
