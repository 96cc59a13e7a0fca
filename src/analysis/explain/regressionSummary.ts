import { mean, range, sum } from 'd3';
import { mapColumns } from '../../measures/draws/drawTable.ts';
import type { Summary } from '../../measures/results/estimates.ts';
import type { AreaRegression, AreaResidual, Coefficient } from '../../measures/results/explanation.ts';
import { toSummary } from '../../measures/draws/posterior.ts';
import { drawSummariser } from '../../sampler/convergence.ts';
import type { Study } from '../../study/study.ts';
import { CHAINS } from '../sampling/fit.ts';
import type { Reported } from '../estimates/posteriors.ts';
import type { Design } from './design.ts';
import type { RegressionDraw } from './regressionDraws.ts';

export interface Regressed {
  design: Design;
  reported: Pick<Reported, 'measure' | 'sex' | 'posterior' | 'failing'>;
  draws: readonly RegressionDraw[];
  /** Each predictor's value, for each of the design's areas. */
  values: (number | string)[][];
}

/** The draws in the covariates' own units, and the largest R-hat of any slope. */
export function summarise(
  study: Study,
  { design, reported, draws, values }: Regressed,
): { regression: AreaRegression; largestRhat: number } {
  const { measure, sex, posterior, failing } = reported;
  const describe = drawSummariser(draws.length, CHAINS);
  const over = (value: (draw: RegressionDraw) => number): Summary =>
    toSummary(describe(Float32Array.from(draws, value)));
  const { columns, groups } = design;

  const coefficients = columns.map(({ term, scale }, k): Coefficient => ({
    ...term,
    ...over(({ slopes }) => slopes[k] / scale),
    ...(term.level === undefined && {
      covariateSd: scale * mean(draws, ({ sds }) => sds[k])!,
      standardised: over(({ slopes, sds }) => slopes[k] * sds[k]),
    }),
  }));
  const intercepts = groups.map(({ name }, g) => ({
    group: name,
    ...over(({ levels, slopes }) => levels[g] - sum(columns, ({ centre, scale }, k) => (slopes[k] * centre) / scale)),
  }));
  const left = mapColumns(
    draws.map(({ residuals }) => residuals),
    range(design.areas.length),
    (own) => ({
      residual: toSummary(describe(own)),
      pWorse: mean(own, (value) => Number(value > 0 === measure.higherIsWorse))!,
    }),
  );
  const areas: (AreaResidual | null)[] = study.areas.map(() => null);
  design.areas.forEach((area, place) => {
    const [{ id, name }, { estimate }] = [study.areas[area], posterior.summary(area)!];
    const expected = estimate - left[place].residual.estimate;
    areas[area] = { id, name, estimate, expected, ...left[place], values: values[place], imprecise: failing.has(area) };
  });
  return {
    regression: { sex, coefficients, intercepts, rSquared: over(({ rSquared }) => rSquared), areas },
    largestRhat: Math.max(...columns.map((_, k) => describe(Float32Array.from(draws, ({ slopes }) => slopes[k])).rhat)),
  };
}
