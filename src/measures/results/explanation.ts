import type { Sex } from '../../study/counts.ts';
import type { Problem } from '../../study/problem.ts';
import type { Estimates, Summary } from './estimates.ts';

export const PREDICTOR_KINDS = ['number', 'fifths', 'categories', 'share'] as const;
export type PredictorKind = (typeof PREDICTOR_KINDS)[number];

/** A covariate, and how it enters the regression. */
export interface Predictor {
  name: string;
  /** If absent: a share where there is `of`, categories for a column of words, and otherwise a number. */
  as?: PredictorKind;
  /** For a share from a survey: the covariate with the number of respondents. `name` has the number who said yes. */
  of?: string;
}

export const REGRESSION_FORMS = ['inside', 'two-step'] as const;
/** `inside` fits again with the covariates in the model. `two-step` regresses the estimates as they stand. */
export type RegressionForm = (typeof REGRESSION_FORMS)[number];

/** One column of the regression. */
export interface Term {
  /** Such as `income`, `income:fifth5`, `district:North` or `satisfied/asked`. */
  term: string;
  covariate: string;
  kind: PredictorKind;
  /** For fifths and categories: this one, and the one that it is compared with. */
  level?: string;
  reference?: string;
}

/** In the measure's units: for one unit of a number, for one percentage point of a share, or against the reference. */
export interface Coefficient extends Term, Summary {
  /** For a number or a share: its SD over the areas, and the difference in the measure that goes with one SD. */
  covariateSd?: number;
  standardised?: Summary;
}

export interface AreaResidual {
  id: string;
  name: string;
  /** The area's measure in the fit that was regressed, and what its covariates suggest. */
  estimate: number;
  expected: number;
  /** The first less the second. */
  residual: Summary;
  /** The chance that the area is worse off than its covariates suggest. */
  pWorse: number;
  /** Its value of each predictor. A share is smoothed, and in per cent. */
  values: (number | string)[];
  /** It fails a reporting rule that flags. */
  imprecise: boolean;
}

export interface AreaRegression {
  sex: Sex;
  coefficients: Coefficient[];
  /** The measure where every term is 0, for each group of areas. The name is null in a study without groups. */
  intercepts: (Summary & { group: string | null })[];
  /** The share of the differences between areas, within groups, that goes with the covariates. */
  rSquared: Summary;
  /** In the order of the study's areas. Null for one that takes no part: nobody lives there, or it is withheld. */
  areas: (AreaResidual | null)[];
}

/** A measure regressed on covariates. Plain data. */
export interface Explanation extends Pick<
  Estimates,
  'measure' | 'cause' | 'higherIsWorse' | 'fromAge' | 'period' | 'state' | 'simulated' | 'nursingHomes'
> {
  form: RegressionForm;
  by: (Predictor & { as: PredictorKind })[];
  /** One for each sex that has enough areas. */
  regressions: AreaRegression[];
  warnings: Problem[];
}
