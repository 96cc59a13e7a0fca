import type { ModelComparison, ModelScores } from '../../measures/results/checks.ts';
import { sum } from '../../models/crude.ts';
import { countedRateReader } from '../../models/draws.ts';
import type { Counts } from '../../study/counts.ts';
import { knownCells } from './expectedDeaths.ts';
import type { Fit } from '../sampling/fit.ts';
import { thinned } from '../estimates/rateDraws.ts';

const DRAWS = 1000;

const logRatio = (count: number, expected: number): number => (count > 0 ? count * Math.log(expected / count) : 0);

/**
 * WAIC (Watanabe, 2010) and DIC (Spiegelhalter et al., 2002), over the cells whose deaths are known. Both are on the
 * scale of the saturated Poisson deviance, so they leave out a constant that is the same for every model.
 */
export function modelScores(fit: Fit, counts: Counts): ModelScores {
  const cells = Int32Array.from(knownCells(counts));
  const { draws } = thinned(fit, DRAWS);
  const ratesOf = countedRateReader(fit.layout);
  const logLikelihood = (cell: number, rate: number): number => {
    const [deaths, expected] = [counts.deaths[cell], rate * counts.population[cell]];
    if (fit.layout.factors > 0) return logRatio(deaths, expected) + deaths - expected;
    const trials = Math.max(deaths, counts.population[cell]);
    // The saturated binomial less the saturated Poisson, by Gosper's form of Stirling's formula, puts both on one scale.
    const offset = Math.log((trials + 1 / 6) / (trials - deaths + 1 / 6)) / 2;
    return logRatio(deaths, rate * trials) + logRatio(trials - deaths, (1 - rate) * trials) + offset;
  };
  // Means over the draws. Log likelihoods are taken from the first draw's, so that their exponentials stay in range.
  const [first, rate, log, squaredLog, likelihood] = Array.from({ length: 5 }, () => new Float64Array(cells.length));
  draws.forEach((draw, seen) => {
    const rates = ratesOf(draw);
    for (let k = 0; k < cells.length; k++) {
      const whole = logLikelihood(cells[k], rates[cells[k]]);
      if (seen === 0) first[k] = whole;
      const value = whole - first[k];
      rate[k] += rates[cells[k]] / draws.length;
      log[k] += value / draws.length;
      squaredLog[k] += (value * value) / draws.length;
      likelihood[k] += Math.exp(value) / draws.length;
    }
  });
  const penalties = log.map((mean, k) => ((squaredLog[k] - mean * mean) * draws.length) / (draws.length - 1));
  const pointwise = likelihood.map((mean, k) => -2 * (first[k] + Math.log(mean) - penalties[k]));
  const meanDeviance = -2 * (sum(first) + sum(log));
  const dicParameters = meanDeviance + 2 * sum(rate.map((mean, k) => logLikelihood(cells[k], mean)));
  return {
    waic: sum(pointwise),
    waicParameters: sum(penalties),
    dic: meanDeviance + dicParameters,
    dicParameters,
    pointwise,
  };
}

/** Models fitted to the same counts, best first, each with its distance from the best. */
export function compareModels(scored: readonly (ModelScores & { model: string })[]): ModelComparison[] {
  const ordered = scored.toSorted((a, b) => a.waic - b.waic);
  return ordered.map(({ pointwise, ...scores }) => {
    const behind = scores.waic - ordered[0].waic;
    const squares = pointwise.map((value, k) => (value - ordered[0].pointwise[k] - behind / pointwise.length) ** 2);
    return { ...scores, behind, behindSe: Math.sqrt(sum(squares)) };
  });
}
