import { deviation } from 'd3';
import { exp, log } from '../../kernels/maths.ts';
import type { Random } from '../../sampler/random.ts';
import type { SparseCholesky } from '../../sampler/sparseCholesky.ts';
import { dot, sum } from '../crude.ts';
import { fittedValues, NormalEquations } from './normalEquations.ts';
import type { SpatialError } from './spatialError.ts';

/** Each area's estimate and its sampling variance, which is infinite where there is no estimate. */
export interface NoisyValues {
  values: Float64Array;
  variances: Float64Array;
}

export interface NoisyDraw {
  coefficients: Float64Array;
  /** The areas' values without their sampling error: the mean given this draw's parameters, and a draw. */
  smoothed: () => { mean: Float64Array; drawn: Float64Array };
}

/** γ's knot, and the log SDs of the spatial and the independent error. */
type Place = [knot: number, spatial: number, independent: number];

interface State {
  place: Place;
  logDensity: number;
  equations: NormalEquations;
  /** 1 / (sampling variance + independent variance). */
  weights: Float64Array;
  /** Of the spatial error's precision given the data. */
  factor: SparseCholesky;
}

const WARMUP = 100;
/** The best share of accepted steps for a Metropolis walk in one dimension. */
const ACCEPTANCE = 0.44;

/** Σ⁻¹ = V⁻¹ − V⁻¹P⁻¹V⁻¹, with V the diagonal part of Σ and P = the CAR's precision + V⁻¹, so all stays sparse. */
function stateAt(
  error: SpatialError,
  { values, variances }: NoisyValues,
  columns: readonly Float64Array[],
  place: Place,
  priorSd: number,
): State {
  const knot = error.knots[place[0]];
  const [spatial, independent] = [exp(2 * place[1]), exp(2 * place[2])];
  const weights = variances.map((variance) => 1 / (variance + independent));
  const factor = error.factor(knot.correlation, spatial, weights);
  const all = [...columns, values];
  const whitened = all.map((column) => {
    const solved = column.map((value, i) => value * weights[i]);
    factor.solve(solved);
    return solved.map((value, i) => weights[i] * (column[i] - value));
  });
  const equations = new NormalEquations(columns.length, (row, column) => dot(all[row], whitened[column]));
  const ofWeights = sum(weights.map((weight) => (weight > 0 ? log(weight) : 0)));
  const ofPrecision = knot.logDeterminant - 2 * place[1] * values.length + ofWeights - factor.logDeterminant;
  const prior = place[1] + place[2] - (spatial + independent) / (2 * priorSd * priorSd);
  const logDensity = prior + (ofPrecision - equations.logDeterminant - equations.residualSquares) / 2;
  return { place, logDensity, equations, weights, factor };
}

function smooth(
  { place, weights, factor }: State,
  values: Float64Array,
  fitted: Float64Array,
  random: Random,
): ReturnType<NoisyDraw['smoothed']> {
  const independent = exp(2 * place[2]);
  const field = weights.map((weight, i) => weight * (values[i] - fitted[i]));
  factor.solve(field);
  const scatter = field.map(() => random.normal());
  factor.solveUpper(scatter);
  const kept = weights.map((weight) => Math.max(0, 1 - independent * weight));
  const mean = kept.map((share, i) => share * (fitted[i] + field[i]) + (1 - share) * values[i]);
  const drawn = kept.map((share, i) => mean[i] + share * scatter[i] + Math.sqrt(independent * share) * random.normal());
  return { mean, drawn };
}

/**
 * One chain for the regression of Jonker (2016, chapter 6): estimate ~ normal(Xβ + a proper CAR error, its own variance
 * + σ²). β and the error are integrated out, which leaves a Metropolis walk over γ and two SDs. β is flat, and each SD
 * is half-normal, with twice the SD of the estimates. Each call makes a draw, and may be given other columns than the last.
 */
export function noisyRegression(
  error: SpatialError,
  data: NoisyValues,
  random: Random,
): (columns: readonly Float64Array[]) => NoisyDraw {
  const spread = deviation(data.values.filter((_, i) => Number.isFinite(data.variances[i]))) || 1;
  const steps = [8, 1, 1];
  let state: State | undefined;
  let known: readonly Float64Array[] | undefined;

  const sweep = (from: State, columns: readonly Float64Array[], adaptation: number): State =>
    steps.reduce((now, step, k) => {
      const move = step * random.normal();
      const place: Place = [...now.place];
      place[k] += k === 0 ? Math.sign(move) * Math.ceil(Math.abs(move)) : move;
      const next = place[0] in error.knots ? stateAt(error, data, columns, place, 2 * spread) : undefined;
      const accepted = next !== undefined && log(random.uniform()) < next.logDensity - now.logDensity;
      steps[k] *= exp(adaptation * (Number(accepted) - ACCEPTANCE));
      return accepted ? next : now;
    }, from);

  return (columns) => {
    if (!state) {
      const start = (): number => log(spread / 2) + random.normal() / 2;
      state = stateAt(
        error,
        data,
        columns,
        [Math.floor(error.knots.length * random.uniform()), start(), start()],
        2 * spread,
      );
      for (let k = 1; k <= WARMUP; k++) state = sweep(state, columns, 1 / Math.sqrt(k));
    } else if (columns !== known) state = stateAt(error, data, columns, state.place, 2 * spread);
    known = columns;
    const now = (state = sweep(state, columns, 0));
    const coefficients = now.equations.draw(1, random);
    return { coefficients, smoothed: () => smooth(now, data.values, fittedValues(columns, coefficients), random) };
  };
}
