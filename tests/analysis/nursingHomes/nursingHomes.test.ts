import { mean, sum } from 'd3';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../../src/analysis/analyse.ts';
import { Analysis } from '../../../src/analysis/analysis.ts';
import { homeNotes, homeShares } from '../../../src/analysis/nursingHomes/homeShares.ts';
import { modelData } from '../../../src/analysis/input/modelData.ts';
import { oldestAgesExcess } from '../../../src/analysis/nursingHomes/oldestAges.ts';
import { completeSettings } from '../../../src/analysis/input/settings.ts';
import { uncorrected } from '../../../src/analysis/nursingHomes/uncorrected.ts';
import { caveats } from '../../../src/export/disclosure/caveats.ts';
import { estimatesCsv } from '../../../src/export/csv/estimatesCsv.ts';
import { methodsText } from '../../../src/export/text/methodsText.ts';
import { readProject } from '../../../src/export/project/readProject.ts';
import { withoutCounts } from '../../../src/export/project/withoutCounts.ts';
import { writeProject } from '../../../src/export/project/writeProject.ts';
import { worstMoves } from '../../../src/measures/priorities/worstMoves.ts';
import { countedRateReader, healthReader, rateReader } from '../../../src/models/draws.ts';
import { SIMULATED_CAUSE, withSimulatedCause } from '../../../src/simulation/cityCause.ts';
import { SIMULATED_HOMES, withNursingHomes } from '../../../src/simulation/nursingHomes.ts';
import { cellPlace, emptyCounts } from '../../../src/study/counts.ts';
import { poolAreas } from '../../../src/study/regroup.ts';
import { overYears, surveyed, town } from '../../town.ts';

/** Four areas with 20, 40, 60 and 80 deaths, over two years. */
function small(values, name = 'homes', ages = [0, 65]) {
  const ids = ['a', 'b', 'c', 'd'];
  const counts = emptyCounts({ areas: ids, sexes: ['all'], ages, years: [2020, 2021] });
  counts.population.fill(500);
  counts.deaths = counts.deaths.map((_, cell) => 5 * (1 + (cell % 4)));
  return { areas: ids.map((id) => ({ id, name: id })), links: [], counts, covariates: [{ name, values }] };
}
const scores = (study, settings = {}) => [
  ...modelData(study, completeSettings({ nursingHomes: study.covariates[0].name, ...settings })).homes,
];
const near = (values) => values.map((value) => expect.closeTo(value, 9));

describe('the column', () => {
  // Shares of 0, 0, ½ and ½ have an SD of ¼, and the region's is 70 in 200.
  const expected = near([-1.4, -1.4, 0.6, 0.6]);

  test('counts, shares and percentages give the same scores, in any years', () => {
    expect(scores(small([0, 0, 30, 40], 'home_deaths'))).toEqual(expected);
    expect(scores(small([0, 0, 30, 40], 'home_deaths'), { years: [2021, 2021] })).toEqual(expected);
    expect(scores(small([0, 0, 0.5, 0.5]))).toEqual(expected);
    expect(scores(small([0, 0, 50, 50], 'pct_deaths'))).toEqual(expected);
    expect(scores(small([0, 0, 50, 50]), { nursingHomesAs: 'percent' })).toEqual(expected);
  });

  test('a guess is a warning', () => {
    const said = (...given) => homeNotes(small(...given), { nursingHomes: given[1] }).map(({ code }) => code);
    expect(said([0, 0, 30, 40], 'x')).toEqual(['homes.column.guessed.deaths']);
    expect(said([30, 0, 30, 40], 'x')).toEqual(['homes.column.guessed.percent']);
    expect(said([0, 0, 30, 40], 'deaths in homes')).toEqual(['homes.column.read.deaths']);
  });

  test('each group is its own region', () => {
    const groups = [
      { name: 'one', areas: [0, 1] },
      { name: 'two', areas: [2, 3] },
    ];
    expect(scores({ ...small([0, 0.3, 0.5, 0.5]), groups })).toEqual(near([-4 / 3, 2 / 3, 0, 0]));
  });

  test.each([
    [small([21, 0, 0, 0], 'home_deaths'), {}, /at most 20 deaths/],
    [small([0, 0, 0, 120], 'share'), {}, /at most 100/],
    [small([0, -1, 0, 2]), {}, /area b/],
    [small([0, null, 0, 2]), {}, /no figure for area b/],
    [small([0, 1, 0, 1]), {}, /only 0 and 1/],
    [small([2, 4, 6, 8]), {}, /same share/],
    [small([0, 0, 0, 0]), {}, /same share/],
    [small([0, 0, 3, 4], 'homes', [0, 40]), {}, /from age 65/],
    [small([0, 0, 3, 4]), { model: 'bym' }, /cannot correct/],
    [{ ...small([0, 0, 3, 4]), residents: { treatment: 'excluded' } }, {}, /already left out/],
  ])('refusal %#', (study, settings, message) => expect(() => scores(study, settings)).toThrow(message));

  test('the scores average 0 over deaths', () => {
    const counted = fc.array(fc.integer({ min: 2, max: 20 }), { minLength: 3, maxLength: 3 });
    fc.assert(
      fc.property(counted, (values) => {
        expect(sum(scores(small([0, ...values])), (score, area) => score * (area + 1))).toBeCloseTo(0, 9);
      }),
      { seed: 1 },
    );
  });
});

test('simulated homes move deaths, and hold Amsterdam’s share of them', () => {
  const before = overYears(town({ sexes: ['female'], personYears: 50_000 }), [2020, 2021], () => 0);
  const after = withNursingHomes(before, { seed: 1 });
  expect(poolAreas(after.counts).deaths).toEqual(poolAreas(before.counts).deaths);
  const { region, shares } = homeShares(after, { nursingHomes: SIMULATED_HOMES });
  expect(region).toBeCloseTo(24 / 82, 1);
  expect(shares.filter((share) => share > 0)).toHaveLength(5);
});

test('an excess at the oldest ages alone is pointed out, and one at all ages is not', () => {
  const level = town({ personYears: 30_000, effect: () => 0 });
  const raised = ({ area, band }) => (area === 3 || (area === 7 && band >= 6) ? 0.5 : 0);
  expect(oldestAgesExcess(overYears(level, [2020], raised)).map(({ area }) => area)).toEqual([7]);
  expect(oldestAgesExcess(small([], 'homes', [0, 40]))).toBeNull();
});

test.each(['standard', 'jonker-2'])('%s halves the error that homes cause', async (model) => {
  const before = town({ side: 5, sexes: ['female'], personYears: 10_000 });
  const settings = { model, ess: 100 };
  const corrected = await analyse(withNursingHomes(before, { seed: 1 }), {
    ...settings,
    nursingHomes: SIMULATED_HOMES,
  });
  const fits = [await analyse(before, settings), await uncorrected(corrected), corrected];
  const [previous, plain, mended] = fits.map((fit) => fit.estimates());
  const error = ({ areas }) =>
    Math.sqrt(mean(areas, ({ smoothed }, k) => (smoothed.estimate - previous.areas[k].smoothed.estimate) ** 2));
  expect(error(mended)).toBeLessThan(error(plain) / 2);
  expect(mended.areas.map(({ truth }) => truth)).toEqual(near(previous.areas.map(({ truth }) => truth)));
  expect(mended.areas.map(({ raw }) => raw)).toEqual(plain.areas.map(({ raw }) => raw));
  const { leaves, enters } = worstMoves(mended, plain);
  expect(enters).toHaveLength(leaves.length);
  expect(leaves.length).toBeGreaterThan(0);
  for (const area of leaves) expect(corrected.study.covariates[0].values[area]).toBeGreaterThan(0);
  expect(caveats(mended).join()).toMatch(/raw figures are not/);
  expect(methodsText(corrected, 5)).toMatch(/raw figures are not corrected/);
  expect(estimatesCsv([mended])).toMatch(/homes-corrected/);
  expect(estimatesCsv([plain])).not.toMatch(/homes-/);
});

test('with a cause, a survey, groups and periods, a project without counts keeps the results and no share', async () => {
  const base = town({ sexes: ['female', 'male'] });
  const { survey } = surveyed(base, 100);
  const years = withNursingHomes(
    overYears(base, [2020, 2021], () => 0),
    { seed: 2, homes: 8 },
  );
  const half = (area) => Number(area >= 8);
  const study = {
    ...withSimulatedCause(years),
    survey,
    groups: [0, 1].map((k) => ({ name: `${k}`, areas: [...base.areas.keys()].filter((area) => half(area) === k) })),
    links: base.links.filter(({ a, b }) => half(a) === half(b)),
  };
  const periods = [2020, 2021].map((year) => [year, year]);
  const given = {
    periods,
    cause: SIMULATED_CAUSE,
    mergeUnder: 55,
    nursingHomes: SIMULATED_HOMES,
    ess: 10,
    maxDraws: 40,
  };
  const analysis = await analyse(study, given);
  const { settings, fit } = analysis;
  const project = { title: '', problems: [], study, settings, fit, view: { measures: [], worst: 5 }, state: [] };
  const reopen = (saved) => readProject({ name: 'p.lifemap', bytes: writeProject(saved) });
  expect(reopen(project).settings).toEqual(settings);
  expect(() => reopen({ ...project, settings: { ...settings, nursingHomes: undefined } })).toThrow(/layout\.homes/);

  const bare = reopen(withoutCounts(project));
  const shares = new Set(Float32Array.from(modelData(study, settings).homes));
  expect(fit.draws[0].some((value) => shares.has(value))).toBe(true);
  expect(bare.fit.draws[0].some((value) => shares.has(value))).toBe(false);
  for (const period of [0, 1]) {
    const layout = { ...fit.layout, period };
    for (const reader of [rateReader, healthReader])
      expect(reader(layout)(bare.fit.draws[0])).toEqual(reader(layout)(fit.draws[0]));
    const counted = countedRateReader(layout)(fit.draws[0]);
    rateReader(layout)(fit.draws[0]).forEach((rate, cell) => {
      if (analysis.counts.ages[cellPlace(analysis.counts, cell).band] < 65) expect(counted[cell] / rate).toBeCloseTo(1);
    });
  }
  expect(new Analysis(bare.study, bare.settings, bare.fit).estimates().nursingHomes).toBe('model');
});
