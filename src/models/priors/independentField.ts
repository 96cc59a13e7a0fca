import { exp, log } from '../../kernels/maths.ts';
import type { Graph, Scalar, Vector } from '../graph.ts';
import { centre, combine, constant } from '../linear.ts';
import { centred, pooled, type Evidence } from './fieldGuess.ts';
import { halfNormalSd } from './scales.ts';

/** One logarithm serves this many factors of the Jacobian, each of which lies between 0 and 1. */
const FACTORS_IN_A_LOG = 32;

/**
 * Independent normal values with mean zero. Each is sampled as a standard score of its approximate posterior, given the
 * SD and what other terms have `explained` of the evidence.
 */
export function independentField(graph: Graph, evidence: Evidence, logSd: Scalar, explained?: Vector): Vector {
  const { heap, shift } = graph;
  const { kernels } = heap;
  const size = evidence.values.length;
  const scores = graph.parameters(Array.from(evidence.values, () => ({ centre: 0, spread: 1 }))).at;
  const crude = constant(graph, centred(evidence));
  const unexplained = (explained ? combine(graph, graph.scalar(1), crude, graph.scalar(-1), explained) : crude).at;
  const [precisions, sds] = [heap.store(evidence.precisions), heap.reserve(size)];
  const field = graph.vector(size);
  graph.add({
    forward: () => kernels.fromScores(size, field.at, sds, scores, precisions, unexplained, exp(-2 * logSd.value)),
    // The prior and the Jacobian.
    density() {
      const inverseSd = exp(-logSd.value);
      const prior = inverseSd * inverseSd;
      const scaled = prior * kernels.passBack(size, field.at + shift, -prior, field.at, field.at);
      let logs = 0;
      for (let i = 0; i < size; i += FACTORS_IN_A_LOG)
        logs += log(kernels.product(Math.min(FACTORS_IN_A_LOG, size - i), sds + i, inverseSd));
      logSd.adjoint += scaled - size;
      return logs - scaled / 2;
    },
    backward() {
      logSd.adjoint +=
        exp(-2 * logSd.value) * kernels.toScores(size, field.at, sds, scores, precisions, unexplained, shift);
    },
  });
  return field;
}

/** Independent noise that the sexes share, with a half-normal SD, centred on a weighted mean of zero. */
export function sharedNoise(graph: Graph, bySex: readonly Evidence[], scale: number): Vector {
  const { values, precisions } = pooled(bySex);
  const logSd = graph.parameter({ centre: log(scale / 2), spread: 2 / Math.sqrt(16 + values.length) });
  halfNormalSd(graph, logSd, scale);
  return centre(graph, independentField(graph, { values, precisions }, logSd), precisions);
}
