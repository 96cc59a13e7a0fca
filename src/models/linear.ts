import { exp } from '../kernels/maths.ts';
import { sum } from './crude.ts';
import type { Graph, Scalar, Vector } from './graph.ts';

/** a·x + b·y */
export function combine(graph: Graph, a: Scalar, x: Vector, b: Scalar, y: Vector): Vector {
  const { shift } = graph;
  const { mix, passBack } = graph.heap.kernels;
  const size = x.value.length;
  const result = graph.vector(size);
  graph.add({
    forward: () => mix(size, result.at, a.value, x.at, b.value, y.at, 0),
    backward() {
      a.adjoint += passBack(size, x.at + shift, a.value, result.at + shift, x.at);
      b.adjoint += passBack(size, y.at + shift, b.value, result.at + shift, y.at);
    },
  });
  return result;
}

/** a·x */
export function scaled(graph: Graph, a: Scalar, x: Vector): Vector {
  return combine(graph, a, x, graph.scalar(0), x);
}

/** `weight` × the sum of a vector's elements. */
export function total(graph: Graph, x: Vector, weight = 1): Scalar {
  const { kernels } = graph.heap;
  const [size, adjoint] = [x.value.length, x.at + graph.shift];
  const result = graph.scalar();
  graph.add({
    forward: () => void (result.value = weight * kernels.sum(size, x.at)),
    backward: () => kernels.mix(size, adjoint, 1, adjoint, 0, adjoint, weight * result.adjoint),
  });
  return result;
}

export function constant(graph: Graph, values: ArrayLike<number>): Vector {
  const result = graph.vector(values.length);
  result.value.set(values);
  return result;
}

/** x less its weighted mean. */
export function centre(graph: Graph, x: Vector, weights: Float64Array): Vector {
  const { heap, shift } = graph;
  const { mix, dot, passBack } = heap.kernels;
  const size = weights.length;
  const whole = sum(weights);
  const shares = heap.store(weights.map((weight) => weight / whole));
  const ones = heap.store(weights.map(() => 1));
  const result = graph.vector(size);
  graph.add({
    forward: () => mix(size, result.at, 1, x.at, 0, x.at, -dot(size, x.at, shares)),
    backward() {
      const pull = passBack(size, x.at + shift, 1, result.at + shift, ones);
      mix(size, x.at + shift, 1, x.at + shift, -pull, shares, 0);
    },
  });
  return result;
}

export function exponential(graph: Graph, x: Vector): Vector {
  const result = graph.vector(x.value.length);
  const { value, adjoint } = result;
  graph.add({
    forward() {
      for (let i = 0; i < value.length; i++) value[i] = exp(x.value[i]);
    },
    backward() {
      for (let i = 0; i < value.length; i++) x.adjoint[i] += adjoint[i] * value[i];
    },
  });
  return result;
}

export function square(graph: Graph, x: Vector): Vector {
  const result = graph.vector(x.value.length);
  const { value, adjoint } = result;
  graph.add({
    forward() {
      for (let i = 0; i < value.length; i++) value[i] = x.value[i] * x.value[i];
    },
    backward() {
      for (let i = 0; i < value.length; i++) x.adjoint[i] += 2 * adjoint[i] * x.value[i];
    },
  });
  return result;
}

/** Part of a vector, in place, as a vector of its own. */
export function stretch({ at, value, adjoint }: Vector, from: number, size: number): Vector {
  return { at: at + from, value: value.subarray(from, from + size), adjoint: adjoint.subarray(from, from + size) };
}

export function element(vector: Vector, k: number): Vector {
  return stretch(vector, k, 1);
}

/** x + Σ weight × term, for fixed weights. */
export function plusWeighted(graph: Graph, x: Vector, terms: readonly Vector[], weights: readonly number[]): Vector {
  const { shift } = graph;
  const { mix } = graph.heap.kernels;
  const size = x.value.length;
  const result = graph.vector(size);
  const { at } = result;
  graph.add({
    forward() {
      for (let k = 0; k < terms.length; k++) mix(size, at, 1, k > 0 ? at : x.at, weights[k], terms[k].at, 0);
    },
    backward() {
      mix(size, x.at + shift, 1, x.at + shift, 1, at + shift, 0);
      for (let k = 0; k < terms.length; k++) {
        const adjoint = terms[k].at + shift;
        mix(size, adjoint, 1, adjoint, weights[k], at + shift, 0);
      }
    },
  });
  return result;
}
