import { exp, log } from '../../kernels/maths.ts';
import type { Graph, Scalar } from '../graph.ts';

/** A parameter with a normal prior. `spread` guesses its posterior SD. */
export function normalParameter(graph: Graph, mean: number, sd: number, spread: number): Scalar {
  const parameter = graph.parameter({ centre: mean, spread });
  graph.addDensity(
    [parameter],
    (inputs, slopes) => ((slopes[0] = (mean - inputs[0]) / (sd * sd)) * (inputs[0] - mean)) / 2,
  );
  return parameter;
}

/** A half-normal prior on an SD that is sampled as its log. */
export function halfNormalSd(graph: Graph, logSd: Scalar, scale: number): void {
  graph.addDensity([logSd], (inputs, slopes) => {
    const squared = exp(2 * inputs[0]) / (scale * scale);
    slopes[0] = 1 - squared;
    return inputs[0] - squared / 2;
  });
}

/** An SD with a uniform prior up to `largest`. `guess` is about where it is expected. */
export function uniformSd(graph: Graph, guess: number, largest: number): Scalar {
  const { share } = uniformShare(graph, log(guess / largest), 0.2);
  return graph.derive([share], (inputs, slopes) => (slopes[0] = largest) * inputs[0]);
}

/** A value with a uniform prior from 0 to 1, which is sampled as its log odds. */
export function uniformShare(graph: Graph, centre: number, spread: number): { logOdds: Scalar; share: Scalar } {
  const logOdds = graph.parameter({ centre, spread });
  graph.addDensity([logOdds], (inputs, slopes) => {
    const odds = exp(inputs[0]);
    slopes[0] = (1 - odds) / (1 + odds);
    return inputs[0] - 2 * log(1 + odds);
  });
  const share = graph.derive([logOdds], (inputs, slopes) => {
    const value = 1 / (1 + exp(-inputs[0]));
    slopes[0] = value * (1 - value);
    return value;
  });
  return { logOdds, share };
}

/** Of the log of the ratio of men's SD to women's. */
const SEX_RATIO_SD = 0.35;
/** 95% of the prior lies within a factor of five of the usual SD. It leaves out zero: areas are never all alike. */
const LOG_SD_SPREAD = 0.8;
/** The shapes of a beta prior on (ρ + 1) / 2, for the correlation ρ between the sexes. */
const [ALIKE, UNLIKE] = [6, 1.5];

export function logNormalSd(graph: Graph, logSd: Scalar, usualSd: number): void {
  graph.addDensity([logSd], (inputs, slopes) => {
    const score = (inputs[0] - log(usualSd)) / LOG_SD_SPREAD;
    slopes[0] = -score / LOG_SD_SPREAD;
    return (-score * score) / 2;
  });
}

/**
 * A log-normal prior on an SD, as a density over `covariance`. With two sexes it is put on the geometric mean of their
 * SDs, and says too that their fields are probably of a like size and shape.
 */
export function likeSexesPrior(
  graph: Graph,
  covariance: readonly Scalar[],
  usualSd: number,
  usualLogRatio: number,
): void {
  const variances = covariance.slice(0, 2);
  const logSd = graph.derive(variances, (inputs, slopes) => {
    let logs = 0;
    for (let s = 0; s < inputs.length; s++) {
      slopes[s] = 1 / (2 * inputs.length * inputs[s]);
      logs += log(inputs[s]);
    }
    return logs / (2 * inputs.length);
  });
  logNormalSd(graph, logSd, usualSd);
  // The Jacobian from the covariance's entries to the log SDs and the correlation.
  graph.addDensity([logSd], (inputs, slopes) => (slopes[0] = -2 * covariance.length) * inputs[0]);
  if (variances.length === 1) return;
  graph.addDensity(covariance, (inputs, slopes) => {
    const sds = Math.sqrt(inputs[0] * inputs[1]);
    const correlation = inputs[2] / sds;
    const logRatio = log(inputs[1] / inputs[0]) / 2 - usualLogRatio;
    const alongRatio = -logRatio / SEX_RATIO_SD ** 2;
    const alongCorrelation = (ALIKE - 1) / (1 + correlation) - (UNLIKE - 1) / (1 - correlation);
    slopes[0] = (-alongCorrelation * correlation - alongRatio) / (2 * inputs[0]);
    slopes[1] = (-alongCorrelation * correlation + alongRatio) / (2 * inputs[1]);
    slopes[2] = alongCorrelation / sds;
    return (ALIKE - 1) * log(1 + correlation) + (UNLIKE - 1) * log(1 - correlation) + (alongRatio * logRatio) / 2;
  });
}
