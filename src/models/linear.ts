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

/** One element of a vector, in place, as a vector of its own. */
export function element({ at, value, adjoint }: Vector, k: number): Vector {
  return { at: at + k, value: value.subarray(k, k + 1), adjoint: adjoint.subarray(k, k + 1) };
}
