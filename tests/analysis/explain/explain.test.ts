import { csvParse, mean, median, range, sum } from 'd3';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import type { Analysis } from '../../../src/analysis/analysis.ts';
import { designOf } from '../../../src/analysis/explain/design.ts';
import { expand, parsePredictor } from '../../../src/analysis/explain/predictors.ts';
import { completeSettings } from '../../../src/analysis/input/settings.ts';
import { explanationScatter } from '../../../src/charts/explain/explanationFigures.ts';
import { explanationLead } from '../../../src/charts/sentences/explanationSentences.ts';
import { coefficientsCsv, residualsCsv } from '../../../src/export/csv/explanationCsv.ts';
import type { Covariate, Study } from '../../../src/study/study.ts';
import { analyse, explain, SCENARIOS, slopedTown } from '../../slopedTown.ts';

const { study, slope } = slopedTown(SCENARIOS.patchy, 1);
const column = (name: string, value: (area: number) => number | string | null): Covariate => ({
  name,
  values: range(64).map(value),
});
const x = study.covariates![0].values as number[];
const town: Study = {
  ...study,
  covariates: [
    column('x', (area) => x[area]),
    column('twice', (area) => 2 * x[area] + 1),
    column('flat', () => 3),
    column('gap', (area) => (area === 5 ? null : area)),
    column('slip', (area) => (area === 7 ? 'n/k' : String(area))),
    column('side', (area) => (area < 24 ? '__proto__' : 'south')),
    column('yes', (area) => 4 + (area % 3)),
    column('asked', () => 10),
  ],
};
const groups = [
  { name: 'North', areas: range(24) },
  { name: 'South', areas: range(24, 64) },
];
const quick = { seed: 1, maxDraws: 400 };
let analysis: Analysis;
beforeAll(async () => void (analysis = await analyse(town, quick)));

test('the default keeps the slope that two steps flatten', async () => {
  const [inside, twoStep] = [
    await explain(analysis, { by: ['x'] }),
    await explain(analysis, { by: ['x'], form: 'two-step' }),
  ];
  const [regression] = inside.regressions;
  const [own, flattened] = [inside, twoStep].map(({ regressions }) => regressions[0].coefficients[0]);
  expect(own.lower).toBeLessThan(slope);
  expect(own.upper).toBeGreaterThan(slope);
  expect(flattened.upper).toBeLessThan(slope);
  expect(own.standardised!.estimate).toBeCloseTo(12 * own.estimate, 4);
  expect(regression.areas[9]!.expected).toBeCloseTo(regression.intercepts[0].estimate + own.estimate * x[9], 3);
  expect(twoStep.warnings.map(({ code }) => code)).toContain('explain.warning.twoStep');
  expect(explanationLead(inside, regression)).toMatch(
    /years higher .* where x is 10 higher, but .* does not show a cause\.$/,
  );
  const unclear = { ...regression, coefficients: [{ ...own, estimate: 0.01, lower: -0.02, upper: 0.04 }] };
  expect(explanationLead(inside, unclear)).toMatch(
    /no clear link with x .* −0\.20 and \+0\.40\syears where x is 10 higher/,
  );
  const rows = csvParse(coefficientsCsv(inside));
  expect(rows.columns.join()).toBe('sex,term,estimate,sd,lower,upper,standardised');
  expect(rows.map(({ term }) => term)).toEqual(['x', '(intercept)', '(r_squared)']);
});

test('fifths rise with the covariate, and each group has its intercept', async () => {
  const grouped = await analyse({ ...town, groups, links: town.links.filter(({ a, b }) => a < 24 === b < 24) }, quick);
  const [{ coefficients, intercepts, areas }] = (await explain(grouped, { by: ['x:fifths'] })).regressions;
  expect(coefficients.map(({ term }) => term)).toEqual(['x:fifth2', 'x:fifth3', 'x:fifth4', 'x:fifth5']);
  const sorted = x.toSorted((a, b) => a - b);
  const truth = slope * (mean(sorted.slice(-13))! - mean(sorted.slice(0, 13))!);
  expect(Math.abs(coefficients[3].estimate - truth)).toBeLessThan(2.5 * coefficients[3].sd);
  expect(intercepts.map(({ group }) => group)).toEqual(['North', 'South']);
  expect(mean(areas.slice(0, 24), (area) => area!.residual.estimate)).toBeCloseTo(0, 4);
});

test('a share from a small survey is smoothed towards the truth', async () => {
  const surveyed = slopedTown(SCENARIOS.survey, 1);
  const truth = slopedTown(SCENARIOS.car, 1).observed;
  const [{ areas, coefficients }] = (await explain(await analyse(surveyed.study, quick), { by: ['yes/asked'] }))
    .regressions;
  const error = (values: number[]): number => sum(values, (value, area) => (value - truth[area]) ** 2);
  expect(error(areas.map((area) => Number(area!.values[0])))).toBeLessThan(0.6 * error(surveyed.observed));
  expect(Math.abs(coefficients[0].estimate - slope)).toBeLessThan(2.5 * coefficients[0].sd);
});

test('a withheld area has no residual, no row and no dot', async () => {
  const rule = { action: 'withhold', years: median(analysis.estimates().areas, (area) => area.smoothed!.sd) } as const;
  const shown = analysis.estimates({ rule }).areas.flatMap(({ id, smoothed }) => (smoothed ? [id] : []));
  const explanation = await explain(analysis, { by: ['x'], form: 'two-step', rule });
  expect(shown).toHaveLength(32);
  expect(csvParse(residualsCsv(explanation)).map(({ area }) => area)).toEqual(shown);
  expect(explanationScatter(explanation, explanation.regressions[0], 0).dots.map(({ id }) => id)).toEqual(shown);
});

test.each([
  ['x,twice', /“twice” follows exactly/],
  ['flat', /same in every area/],
  ['gap', /no value for area 5/],
  ['slip', /“n\/k” for area 7/],
  ['x,x', /named twice/],
  ['y', /No covariate is called “y”/],
  ['yes:fifths', /split them into fifths/],
  ['x:categories', /64 different values/],
  ['asked/yes', /is more than/],
  ['x/asked', /not a whole number/],
  ['yes/asked', /hardly more than chance/],
])('%s is refused', async (by, reason) => {
  await expect(explain(analysis, { by: by.split(',') })).rejects.toThrow(reason);
});

test('words are categories, against the commonest, and must differ within a group', () => {
  const by = [parsePredictor('side', town)];
  expect(designOf(town, completeSettings(), by).columns.map(({ term }) => term)).toMatchObject([
    { term: 'side:__proto__', reference: 'south' },
  ]);
  expect(() => designOf({ ...town, groups }, completeSettings(), by)).toThrow(/differ within a group/);
});

test('fifths of distinct values are as even as they can be', () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.integer(), { minLength: 5, maxLength: 64 }), (values) => {
      const { columns } = expand(
        { ...town, covariates: [{ name: 'v', values }] },
        { name: 'v', as: 'fifths' },
        range(values.length),
      );
      return columns.every((fifth) => Math.abs(sum(fifth.values) - values.length / 5) < 1);
    }),
    { seed: 1 },
  );
});
