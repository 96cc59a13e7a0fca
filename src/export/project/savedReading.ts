import * as v from 'valibot';
import type { Query } from '../../analysis/analysis.ts';
import { rawMethods } from '../../lifetable/methods.ts';
import type { StateKind } from './namedState.ts';

/** The parts of a query that hold for every measure and sex. None needs another fit. */
export type Reading = Omit<Query, 'measure' | 'sex' | 'worst'>;

const fields = {
  // Each is optional.
  rawMethod: v.optional(v.picklist(rawMethods)),
} satisfies Record<keyof Reading, v.GenericSchema>;

export const savedReading: StateKind<Reading> = { name: 'reading', schema: v.object(fields) };
