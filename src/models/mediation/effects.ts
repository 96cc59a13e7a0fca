import { exp } from '../../kernels/maths.ts';
import { sum } from '../crude.ts';
import type { Graph, Vector } from '../graph.ts';

/** Element i of a sum takes `weight` × the element of `from` that `at` names. */
export interface Term {
  from: Vector;
  at: (i: number) => number;
  weight?: number | ((i: number) => number);
}

export function gather(graph: Graph, size: number, terms: readonly Term[]): Vector {
  const result = graph.vector(size);
  const { numbers } = graph.heap;
  const { value, adjoint } = result;
  const { shift } = graph;
  const width = terms.length;
  const places = new Int32Array(size * width);
  const weights = new Float64Array(size * width);
  terms.forEach(({ from, at, weight = 1 }, t) => {
    for (let i = 0; i < size; i++) {
      places[i * width + t] = from.at + at(i);
      weights[i * width + t] = typeof weight === 'number' ? weight : weight(i);
    }
  });
  graph.add({
    forward() {
      for (let i = 0, n = 0; i < size; i++) {
        let total = 0;
        for (let t = 0; t < width; t++, n++) total += weights[n] * numbers[places[n]];
        value[i] = total;
      }
    },
    backward() {
      for (let i = 0, n = 0; i < size; i++)
        for (let t = 0; t < width; t++, n++) numbers[places[n] + shift] += weights[n] * adjoint[i];
    },
  });
  return result;
}

export function normalPrior(graph: Graph, { value, adjoint }: Vector, sd: number, mean = 0): void {
  graph.add({
    density() {
      let total = 0;
      for (let i = 0; i < value.length; i++) {
        const score = (value[i] - mean) / sd;
        total -= (score * score) / 2;
        adjoint[i] -= score / sd;
      }
      return total;
    },
  });
}

/** Parameters that sum to zero in each run of `width`, with a flat prior. `spreads` guesses their posterior SDs. */
export function contrasts(graph: Graph, spreads: readonly number[], width: number): Vector {
  const free = graph.parameters(spreads.map((spread) => ({ centre: 0, spread })));
  const runs = spreads.length / width;
  const runOf = (i: number): number => Math.floor(i / width);
  const means = gather(
    graph,
    runs,
    Array.from({ length: width }, (_, k) => ({ from: free, at: (run) => run * width + k, weight: 1 / width })),
  );
  // The means affect nothing else. Giving them the spread of the rest keeps the posterior round.
  const scales = Array.from(means.value, (_, run) => sum(spreads.slice(run * width, (run + 1) * width)) / width);
  const scores = gather(graph, runs, [{ from: means, at: (run) => run, weight: (run) => 1 / scales[run] }]);
  normalPrior(graph, scores, 1 / Math.sqrt(width));
  return gather(graph, spreads.length, [
    { from: free, at: (i) => i },
    { from: means, at: runOf, weight: -1 },
  ]);
}

/**
 * From a column of log odds for each risk factor to rows of the odds of each combination, with one exponential for each factor.
 * The result's adjoints are derivatives with respect to the logs of its values, which spares a division at both ends.
 */
export function combinationOdds(graph: Graph, logOdds: readonly Vector[], rows: number): Vector {
  const factors = logOdds.length;
  const width = 1 << factors;
  const result = graph.vector(rows * width);
  const { value, adjoint } = result;
  graph.add({
    forward() {
      for (let row = 0, at = 0; row < rows; row++, at += width) {
        value[at] = 1;
        for (let j = 0, half = 1; j < factors; j++, half *= 2) {
          const odds = exp(logOdds[j].value[row]);
          for (let k = at; k < at + half; k++) value[k + half] = value[k] * odds;
        }
      }
    },
    backward() {
      for (let row = 0, at = 0; row < rows; row++, at += width) {
        for (let j = factors - 1, half = width >> 1; j >= 0; j--, half >>= 1) {
          let total = 0;
          for (let k = at; k < at + half; k++) {
            total += adjoint[k + half];
            adjoint[k] += adjoint[k + half];
          }
          logOdds[j].adjoint[row] += total;
        }
      }
    },
  });
  return result;
}
