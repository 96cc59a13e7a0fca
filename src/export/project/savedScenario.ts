import * as v from 'valibot';
import { READY_NAMES } from '../../analysis/impact/readyScenarios.ts';
import { scenarioSchema } from '../../analysis/impact/scenarioSchema.ts';
import type { StateKind } from './namedState.ts';

export const whatIfSchema = v.object({
  /** The ready scenario that it started from. */
  ready: v.picklist(READY_NAMES),
  scenario: scenarioSchema,
});

export type WhatIf = v.InferOutput<typeof whatIfSchema>;

export const savedScenario: StateKind<WhatIf> = { name: 'impact', schema: whatIfSchema };
