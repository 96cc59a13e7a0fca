import type { Graph, Vector } from '../graph.ts';
import { combine, constant } from '../linear.ts';
import type { FieldPrior } from './car.ts';
import type { Evidence } from './fieldGuess.ts';
import { regression } from './regression.ts';
import { sexFields, type SexFields } from './sexFields.ts';

export interface AdjustedFields extends Pick<SexFields, 'covariance'> {
  /** Adds to the graph one sex's field plus its covariates' term. */
  level: (sex: number) => Vector;
}

/** `sexFields` on top of any covariates, with coefficients for each sex. `rivals` are other terms that the caller adds. */
export function adjustedFields(
  graph: Graph,
  prior: FieldPrior,
  evidence: readonly Evidence[],
  { covariates, priorSd, rivals }: { covariates: readonly Float64Array[]; priorSd: number; rivals?: readonly Vector[] },
): AdjustedFields {
  if (covariates.length === 0) {
    const { fields, covariance } = sexFields(graph, prior, evidence, rivals);
    return { covariance, level: (sex) => fields[sex] };
  }
  const terms = evidence.map((areas) => regression(graph, covariates, areas, priorSd));
  const plus = (x: Vector, y: Vector): Vector => combine(graph, graph.scalar(1), x, graph.scalar(1), y);
  const { fields, covariance } = sexFields(
    graph,
    prior,
    terms.map(({ rest }) => rest),
    terms.map(({ departure }, sex) => (rivals ? plus(departure, rivals[sex]) : departure)),
  );
  return {
    covariance,
    level: (sex) => plus(plus(fields[sex], terms[sex].departure), constant(graph, terms[sex].guess)),
  };
}
