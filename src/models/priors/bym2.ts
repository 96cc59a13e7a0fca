import { exp, log } from '../../kernels/maths.ts';
import type { Graph, Scalar } from '../graph.ts';
import { combine } from '../linear.ts';
import { carField, logSdSpread, type FieldPrior } from './car.ts';
import { guessField } from './fieldGuess.ts';
import { independentField } from './independentField.ts';
import { typicalLogSd, type Neighbourhood } from './neighbourhood.ts';

/** A share with a uniform prior, as the logs of √share and of √(1 − share). */
function halfLogShare(graph: Graph, odds: number, spread: number): Scalar[] {
  const logOdds = graph.parameter({ centre: log(odds), spread });
  const halfLogs = [1, -1].map((sign) =>
    graph.derive([logOdds], (inputs, slopes) => {
      const against = exp(-sign * inputs[0]);
      slopes[0] = (sign * against) / (1 + against) / 2;
      return -log(1 + against) / 2;
    }),
  );
  graph.addDensity(halfLogs, (inputs, slopes) => (slopes[0] = slopes[1] = 2) * (inputs[0] + inputs[1]));
  return halfLogs;
}

/**
 * BYM2 (Riebler et al., 2016): SD × (√φ × a CAR field scaled to unit variance + √(1 − φ) × independent noise).
 * The spatial share φ is uniform, and is common to all the fields that the result makes.
 */
export function bym2(graph: Graph, map: Neighbourhood): FieldPrior {
  const unitLogSd = typicalLogSd(map);
  const one = graph.scalar(1);
  let halfLogShares: Scalar[] | undefined;
  return (evidence) => {
    const guess = guessField(map, evidence, true);
    const spatialSd = guess.sd * exp(unitLogSd);
    const spread = logSdSpread(guess);
    const shares = (halfLogShares ??= halfLogShare(graph, (spatialSd / guess.noiseSd) ** 2, 3 * spread));
    return {
      logSd: { centre: log(spatialSd ** 2 + guess.noiseSd ** 2) / 2, spread },
      build(logSd, rival) {
        const [spatialLogSd, noiseLogSd] = shares.map((halfLog, part) =>
          graph.derive([logSd, halfLog], (inputs, slopes) => {
            slopes[0] = slopes[1] = 1;
            return inputs[0] + inputs[1] - (part === 0 ? unitLogSd : 0);
          }),
        );
        const spatial = carField(graph, map, guess, spatialLogSd, rival);
        const explained = rival ? combine(graph, one, spatial, rival.weight, rival.vector) : spatial;
        return combine(graph, one, spatial, one, independentField(graph, evidence, noiseLogSd, explained));
      },
    };
  };
}
