import * as v from 'valibot';
import type { Query } from '../../analysis/analysis.ts';
import type { Refit } from '../../analysis/priorities/inequalityRefit.ts';
import type { PopulationPart } from '../../measures/inequality/inequality.ts';
import type { StateKind } from './namedState.ts';

const figure = v.pipe(v.number(), v.finite());
const statistic = { estimate: figure, sd: figure, lower: figure, upper: figure, truth: v.optional(figure) };
const contrast = v.object({ ...statistic, pHigher: figure });
const part = v.object({ ...statistic, from: v.optional(figure), to: v.optional(figure) });

/** The results of a second fit, which can only be had again by sampling. */
export const refitSchema = v.object({
  beside: v.number(),
  results: v.array(
    v.object({
      measure: v.string(),
      cause: v.optional(v.string()),
      higherIsWorse: v.boolean(),
      fromAge: figure,
      sex: v.picklist(['female', 'male', 'all']),
      period: v.string(),
      state: v.picklist(['running', 'converged', 'not-converged']),
      simulated: v.boolean(),
      nursingHomes: v.optional(v.picklist(['model', 'excluded', 'previous-address'])),
      by: v.nullable(v.string()),
      model: v.string(),
      adjusted: v.boolean(),
      tenths: v.pipe(v.array(part), v.length(10)),
      fifths: v.pipe(v.array(part), v.length(5)),
      gap: contrast,
      slopeIndex: v.nullable(contrast),
      relativeIndex: v.nullable(contrast),
    }),
  ),
});

const schema = v.object({
  /** Null for the measure itself, and absent until the user chooses. */
  by: v.optional(v.nullable(v.string())),
  refit: v.optional(refitSchema),
});

export type SavedInequality = v.InferOutput<typeof schema>;

/** It quotes the covariates, which a project without counts leaves out. */
export const savedInequality: StateKind<SavedInequality> = { name: 'inequality', schema, holdsCounts: true };

/** What a slide carries of a refit: its own result, without the covariate's values, since a story goes wherever the project does. */
export function refitForSlide({ beside, results }: Refit, { measure, sex }: Query, by: string): Refit {
  const bare = (part: PopulationPart): PopulationPart => ({ ...part, from: undefined, to: undefined });
  const own = results.filter((result) => result.by === by && result.measure === measure && result.sex === sex);
  return {
    beside,
    results: own.map((result) => ({ ...result, tenths: result.tenths.map(bare), fifths: result.fifths.map(bare) })),
  };
}
