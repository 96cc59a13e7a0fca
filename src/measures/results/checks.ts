import type { Sex } from '../../study/counts.ts';

/** How well the chains agree on one area's headline measure. */
export interface AreaDiagnostics {
  /** The area's position in the study. */
  area: number;
  sex: Sex;
  /** Where several were fitted. */
  period?: string;
  measure: string;
  rhat: number;
  bulkEss: number;
  tailEss: number;
}

export interface Diagnostics {
  converged: boolean;
  chains: number;
  /** Iterations for each chain. */
  warmup: number;
  /** Over all chains. */
  draws: number;
  divergences: number;
  gradientsPerDraw: number;
  largestRhat: number;
  leastBulkEss: number;
  leastTailEss: number;
}

/** Deaths counted, beside the deaths that the fitted model expects and the range that holds 95% of repeats. */
export interface ExpectedDeaths {
  sex: Sex;
  observed: number;
  expected: number;
  lower: number;
  upper: number;
}

/** An area whose own deaths are hard to square with its smoothed rates. */
export interface Disagreement {
  area: number;
  sex: Sex;
  /** The deaths are those under this age; of all ages if absent. */
  under?: number;
  observed: number;
  expected: number;
  /** A standard score, positive where there were more deaths than expected. */
  residual: number;
}

/** How well a model would predict new counts. Lower is better, and only differences mean anything. */
export interface ModelScores {
  waic: number;
  /** The effective number of parameters, by each criterion. */
  waicParameters: number;
  dic: number;
  dicParameters: number;
  /** Each cell's part of the WAIC. */
  pointwise: Float64Array;
}

export interface ModelComparison extends Omit<ModelScores, 'pointwise'> {
  model: string;
  /** How far its WAIC lies above the best model's, and the standard error of that. */
  behind: number;
  behindSe: number;
}

/** What the Checks view shows. */
export interface Checks {
  diagnostics: Diagnostics;
  /** From a project saved without counts. The three lists about deaths are then empty, which is no sign of a good fit. */
  countsRemoved?: true;
  /** Each inhabited area and sex. */
  areas: AreaDiagnostics[];
  /** Each chain's draws, in order, for the few areas that mixed worst. */
  traces: { area: number; sex: Sex; measure: string; period?: string; chains: Float32Array[] }[];
  /** For each sex that is reported. */
  disagreements: Disagreement[];
  deathsByArea: (ExpectedDeaths & { area: number })[];
  deathsByBand: (ExpectedDeaths & { band: number })[];
}
