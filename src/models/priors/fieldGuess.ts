import { SparseCholesky } from '../../sampler/sparseCholesky.ts';
import { dot, lessMean, sum } from '../crude.ts';
import { type Neighbourhood } from './neighbourhood.ts';

/** Rough figures for a field's values, and their precisions. They guide the sampler's coordinates and nothing else. */
export interface Evidence {
  values: Float64Array;
  precisions: Float64Array;
}

/** A normal approximation to a CAR field's posterior, at the SDs that the evidence suggests. */
export interface FieldGuess {
  sd: number;
  /** Of independent noise on top of the field. */
  noiseSd: number;
  /** Of the evidence on the field itself, which the noise blurs. */
  precisions: Float64Array;
  factor: SparseCholesky;
  mean: Float64Array;
  /** The derivative of `mean` with respect to the log SD. */
  drift: Float64Array;
  /** The share of the posterior precision that comes from the prior, averaged over directions. */
  priorShare: number;
}

/** Several pieces of evidence on the same values, as one. */
export function pooled(pieces: readonly Evidence[]): Evidence {
  const precisions = pieces[0].precisions.map((_, i) => sum(pieces.map((piece) => piece.precisions[i])));
  const values = precisions.map(
    (precision, i) => sum(pieces.map((piece) => piece.values[i] * piece.precisions[i])) / precision,
  );
  return { values, precisions };
}

export function centred({ values, precisions }: Evidence): Float64Array {
  return lessMean(values, precisions);
}

/** Finds the SDs by MacKay's fixed point, each held away from zero by one imaginary observation. */
export function guessField(map: Neighbourhood, evidence: Evidence, withNoise: boolean): FieldGuess {
  const values = centred(evidence);
  const size = values.length;
  let variance = 0.04;
  let noiseVariance = withNoise ? 0.005 : 0;
  for (let round = 0; ; round++) {
    const precisions = evidence.precisions.map((precision) => precision / (1 + precision * noiseVariance));
    const factor = new SparseCholesky(map.pattern, 1 / variance, precisions);
    const mean = values.map((value, i) => value * precisions[i]);
    factor.solve(mean);
    const slopes = mean.map((value, i) => sum(map.pattern.adjacency[i].map((j) => value - mean[j])));
    const variances = factor.variances();
    const determined = dot(variances, precisions) - 1;
    const next = (dot(mean, slopes) + 0.01) / (determined + 1);

    const noise = values.map((value, i) => noiseVariance * precisions[i] * (value - mean[i]));
    const noiseDetermined =
      noiseVariance * sum(precisions.map((precision, i) => precision * (1 - precision * variances[i])));
    const nextNoise = withNoise ? (dot(noise, noise) + 0.002) / (noiseDetermined + 1) : 0;

    if (
      round === 8 ||
      (Math.abs(next - variance) <= 0.1 * next && Math.abs(nextNoise - noiseVariance) <= 0.1 * nextNoise)
    ) {
      const drift = slopes.map((slope) => (2 * slope) / variance);
      factor.solve(drift);
      const priorShare = Math.min(0.999, Math.max(0.001, 1 - determined / (size - 1)));
      return {
        sd: Math.sqrt(variance),
        noiseSd: Math.sqrt(noiseVariance),
        precisions,
        factor,
        mean,
        drift,
        priorShare,
      };
    }
    variance = next;
    noiseVariance = nextNoise;
  }
}
