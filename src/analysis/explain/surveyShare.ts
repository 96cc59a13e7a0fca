import { deviation, mean, range, sum } from 'd3';
import { refuse } from '../../messages/refusal.ts';
import { noisyRegression } from '../../models/areaRegression/noisyValues.ts';
import { NormalEquations } from '../../models/areaRegression/normalEquations.ts';
import { createRandom } from '../../sampler/random.ts';
import { CHAINS } from '../sampling/fit.ts';
import type { WholeDesign } from './design.ts';

const DRAWS_PER_CHAIN = 125;
const STREAM = 61;
/** The areas must differ by this many SDs more than sampling alone would make them. */
const LEAST_SIGNAL = 3;

/** A share's column, smoothed, on the scale of the design's own. */
export interface SmoothedShare {
  /** For each draw of the smoothing's parameters: the areas' expected shares, and the SD of their true ones. */
  draws: { values: Float64Array; sd: number }[];
  mean: Float64Array;
}

/**
 * Regression calibration. A raw share is the true one plus noise, which flattens its slope. Its expectation, given the
 * whole survey and the other covariates, errs in a way that is uncorrelated with every column, and so does not.
 */
export function smoothedShare(design: WholeDesign, seed: number): SmoothedShare | undefined {
  const share = design.predictors.find(({ respondents }) => respondents);
  if (!share?.respondents) return undefined;
  const { respondents } = share;
  const { values, scale, term } = design.columns.at(-1)!;
  const others = [...design.groups, ...design.columns.slice(0, -1)].map((column) => column.values);

  // An area's own p(1 − p) would give most weight to those that happened to come out at 0 or 100%.
  const spread = sum(share.columns[0].values, (percent, i) => respondents[i] * percent * (100 - percent));
  const variance = spread / sum(respondents, (asked) => Math.max(0, asked - 1)) / scale ** 2;
  const variances = respondents.map((asked) => variance / asked);
  const all = [...others, values];
  const { residualSquares, collinear } = new NormalEquations(others.length, (row, column) =>
    sum(variances, (own, i) => (all[row][i] * all[column][i]) / own),
  );
  const freedom = respondents.filter((asked) => asked > 0).length - others.length;
  if (
    collinear >= 0 ||
    !(variance > 0 && freedom > 0 && residualSquares > freedom + LEAST_SIGNAL * Math.sqrt(2 * freedom))
  )
    refuse('explain.refused.weakShare', { term: term.term });

  const draws = range(CHAINS).flatMap((chain) => {
    const next = noisyRegression(design.error, { values, variances }, createRandom(seed, STREAM, chain));
    return range(DRAWS_PER_CHAIN).map(() => {
      const smoothed = next(others).smoothed();
      return { values: smoothed.mean, sd: deviation(smoothed.drawn)! };
    });
  });
  return { draws, mean: values.map((_, i) => mean(draws, (draw) => draw.values[i])!) };
}
