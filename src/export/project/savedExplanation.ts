import * as v from 'valibot';
import { PREDICTOR_KINDS, REGRESSION_FORMS } from '../../measures/results/explanation.ts';
import type { StateKind } from './namedState.ts';

const predictor = v.object({
  name: v.string(),
  as: v.optional(v.picklist(PREDICTOR_KINDS)),
  of: v.optional(v.string()),
});

/** Each is absent until the user chooses. */
const schema = v.object({ by: v.optional(v.array(predictor)), form: v.optional(v.picklist(REGRESSION_FORMS)) });

export type SavedExplanation = v.InferOutput<typeof schema>;

/** It names the covariates, which a project without counts leaves out. */
export const savedExplanation: StateKind<SavedExplanation> = { name: 'explain', schema, holdsCounts: true };
