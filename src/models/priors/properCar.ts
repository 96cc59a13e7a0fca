import { exp } from '../../kernels/maths.ts';
import { SparseCholesky } from '../../sampler/sparseCholesky.ts';
import { wholeTriangle } from '../../sampler/sparseTriangle.ts';
import type { Graph, Scalar, Vector } from '../graph.ts';
import type { Neighbourhood } from './neighbourhood.ts';
import { uniformShare } from './scales.ts';

/** The precision of a unit field is γ × (the graph's Laplacian) + (1 − γ) × a diagonal matrix, for γ from `least` to 1. */
export interface Dependence {
  map: Neighbourhood;
  diagonal: readonly number[];
  least: number;
}

function factorAt({ map, diagonal }: Omit<Dependence, 'least'>, rest: number): SparseCholesky {
  const scaled = diagonal.map((value) => rest * value);
  return new SparseCholesky(map.pattern, 1 - rest, scaled);
}

/** The proper CAR, with precision D − γW, over all the γ for which that is positive definite. */
export function properCar(map: Neighbourhood): Dependence {
  const diagonal = map.pattern.adjacency.map((neighbours) => neighbours.length);
  let [proper, improper] = [0, -diagonal.length];
  while (proper - improper > 1e-3) {
    const middle = (proper + improper) / 2;
    if (Number.isFinite(factorAt({ map, diagonal }, 1 - middle).logDeterminant)) proper = middle;
    else improper = middle;
  }
  return { map, diagonal, least: proper + 1e-3 };
}

/** Leroux's prior, which runs from independent values at γ = 0 to the intrinsic CAR at 1. */
export function leroux(map: Neighbourhood): Dependence {
  return { map, diagonal: map.pattern.adjacency.map(() => 1), least: 0 };
}

/** The Cholesky factor is tabulated at these steps in the log odds of γ's place in its range, and is constant beyond them. */
const STEP = 0.2;
const LAST_KNOT = 80;

/** Fields with unit SD that share one spatial correlation. */
export interface ProperFields {
  /** γ, which has a uniform prior. */
  correlation: Scalar;
  /** Adds one more. */
  field: () => Vector;
}

/**
 * Returns a function that adds a spatial correlation to the graph. Each field is sampled as independent standard normals z,
 * and is L⁻ᵀz, where L·Lᵀ is its precision. So no determinant is needed, and γ and the fields are independent under the prior.
 */
export function properFields(graph: Graph, dependence: Dependence): () => ProperFields {
  const { heap, shift } = graph;
  const { kernels, numbers } = heap;
  const { least, diagonal } = dependence;
  const triangle = wholeTriangle(dependence.map.pattern);
  const [size, entries] = [diagonal.length, triangle.values.length];
  const [places, pulls] = [heap.storeWholes(triangle.places), heap.reserve(size)];

  // A factor is the entries of its unit triangle, and then its inverse diagonal.
  const length = entries + size;
  const table = new Map<number, Float64Array>();
  const tabulated = (knot: number): Float64Array => {
    if (!table.has(knot)) {
      const { values, inverseDiagonal } = factorAt(dependence, (1 - least) / (1 + exp(knot * STEP)));
      const factor = new Float64Array(length);
      factor.set(triangle.values.map((position) => values[position]));
      factor.set(inverseDiagonal, entries);
      table.set(knot, factor);
    }
    return table.get(knot)!;
  };

  return () => {
    const { logOdds, share } = uniformShare(graph, 2, 0.7);
    const [below, slopes, factor] = [0, 1, 2].map(() => heap.reserve(length));
    const state = { knot: NaN, rate: NaN };
    graph.add({
      forward() {
        const inside = Math.abs(logOdds.value) < LAST_KNOT * STEP;
        const place = inside ? logOdds.value / STEP : logOdds.value > 0 ? LAST_KNOT : -LAST_KNOT;
        const knot = Math.floor(place);
        if (knot !== state.knot) {
          numbers.set(tabulated(knot), below);
          numbers.set(tabulated(knot + 1), slopes);
          kernels.mix(length, slopes, 1, slopes, -1, below, 0);
        }
        state.knot = knot;
        state.rate = inside ? 1 / STEP : 0;
        kernels.mix(length, factor, 1, below, place - knot, slopes, 0);
      },
    });
    return {
      correlation: graph.derive([share], (inputs, slope) => least + (slope[0] = 1 - least) * inputs[0]),
      field() {
        const free = graph.parameters(diagonal.map(() => ({ centre: 0, spread: 1 }))).at;
        const field = graph.vector(size);
        graph.add({
          forward() {
            kernels.multiply(size, field.at, free, factor + entries);
            kernels.solveUpper(entries, places, factor, field.at);
          },
          density: () => -kernels.passBack(size, free + shift, -1, free, free) / 2,
          backward() {
            const adjoint = field.at + shift;
            const along = kernels.solveLowerAlong(entries, places, factor, adjoint, slopes, field.at);
            kernels.multiply(size, pulls, adjoint, slopes + entries);
            logOdds.adjoint += state.rate * (along + kernels.dot(size, pulls, free));
            kernels.multiply(size, pulls, adjoint, factor + entries);
            kernels.mix(size, free + shift, 1, free + shift, 1, pulls, 0);
          },
        });
        return field;
      },
    };
  };
}
