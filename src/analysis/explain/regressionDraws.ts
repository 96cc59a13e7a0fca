import { deviation, mean, range } from 'd3';
import type { Posterior } from '../../measures/draws/posterior.ts';
import { exactRegression } from '../../models/areaRegression/exactValues.ts';
import { noisyRegression } from '../../models/areaRegression/noisyValues.ts';
import { fittedValues } from '../../models/areaRegression/normalEquations.ts';
import { dot, sum } from '../../models/crude.ts';
import { createRandom } from '../../sampler/random.ts';
import type { RegressionForm } from '../../measures/results/explanation.ts';
import { CHAINS } from '../sampling/fit.ts';
import { pick, type Design } from './design.ts';
import type { SmoothedShare } from './surveyShare.ts';

const DRAWS_PER_CHAIN = 250;
export const DRAWS = CHAINS * DRAWS_PER_CHAIN;
const STREAM = 62;

/** Slopes are for the design's standardised columns. */
export interface RegressionDraw {
  slopes: Float64Array;
  /** The SD of each column over the areas; for a share, that of the true shares. */
  sds: number[];
  /** For each group, the measure where every column is 0. */
  levels: number[];
  residuals: Float32Array;
  rSquared: number;
}

export interface RegressionInput {
  design: Design;
  posterior: Posterior;
  form: RegressionForm;
  /** Over the design's areas. */
  share?: SmoothedShare['draws'];
  seed: number;
}

/** Takes each group's mean off, and returns those means. */
function centreInGroups(values: Float64Array, { groups }: Design): number[] {
  return groups.map(({ values: member }) => {
    const level = dot(values, member) / sum(member);
    for (let i = 0; i < values.length; i++) values[i] -= level * member[i];
    return level;
  });
}

/**
 * Chain after chain. In the form `inside`, each draw of the areas' measure is regressed as if it were the truth. Over the
 * draws, that adds the uncertainty of the estimates to that of a slope from this many areas.
 */
export function* regressionDraws({ design, posterior, form, share, seed }: RegressionInput): Generator<RegressionDraw> {
  const { areas, groups, error } = design;
  const ones = groups.map(({ values }) => values);
  const known = design.columns.slice(0, share ? -1 : undefined).map(({ values }) => values);
  const fixed = [...ones, ...known];
  const sds = known.map((values) => deviation(values)!);
  const summaries = areas.map((area) => posterior.summary(area)!);
  const estimates = {
    values: Float64Array.from(summaries, ({ estimate }) => estimate),
    variances: Float64Array.from(summaries, ({ sd }) => sd * sd),
  };
  // Only some of the fit's draws are used. Moved to the mean of them all, they give an expected value and a residual that add up to the estimate.
  const measures = range(DRAWS).map((k) =>
    pick(posterior.draw(Math.floor((k * posterior.table.length) / DRAWS)), areas),
  );
  const shifts = estimates.values.map((estimate, i) => estimate - mean(measures, (measure) => measure[i])!);

  for (const chain of range(CHAINS)) {
    const random = createRandom(seed, STREAM, chain);
    const [exact, noisy] = [exactRegression(error, fixed, random), noisyRegression(error, estimates, random)];
    for (const step of range(DRAWS_PER_CHAIN)) {
      const through = (length: number): number => Math.floor(((chain * DRAWS_PER_CHAIN + step) * length) / DRAWS);
      const measure = measures[chain * DRAWS_PER_CHAIN + step].map((value, i) => value + shifts[i]);
      const smoothed = share ? [share[through(share.length)]] : [];
      const varying = smoothed.map(({ values }) => values);
      const coefficients =
        form === 'inside' ? exact([...varying, measure]) : noisy(share ? [...fixed, ...varying] : fixed).coefficients;
      const slopes = coefficients.slice(ones.length);
      const explained = fittedValues([...known, ...varying], slopes);
      // A spatial error that is nearly constant cannot be told from an intercept, so what is left averages 0 by definition.
      const left = measure.map((value, i) => value - explained[i]);
      const levels = centreInGroups(left, design);
      centreInGroups(explained, design);
      const rSquared = 1 / (1 + dot(left, left) / dot(explained, explained));
      yield {
        slopes,
        sds: [...sds, ...smoothed.map(({ sd }) => sd)],
        levels,
        residuals: Float32Array.from(left),
        rSquared,
      };
    }
  }
}
