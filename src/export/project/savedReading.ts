import * as v from 'valibot';
import type { Query } from '../../analysis/analysis.ts';
import { rawMethods } from '../../lifetable/methods.ts';
import type { StateKind } from './namedState.ts';

/** The parts of a query that hold for every measure and sex. None needs another fit. */
export type Reading = Omit<Query, 'measure' | 'sex' | 'worst'>;

const limit = v.optional(v.pipe(v.number(), v.finite(), v.gtValue(0)));

const fields = {
  // Each is optional.
  rule: v.optional(
    v.pipe(
      v.object({ action: v.picklist(['flag', 'withhold']), years: limit, relative: limit }),
      v.check(({ years, relative }) => (years ?? relative) !== undefined),
    ),
  ),
  rawMethod: v.optional(v.picklist(rawMethods)),
} satisfies Record<keyof Reading, v.GenericSchema>;

export const savedReading: StateKind<Reading> = { name: 'reading', schema: v.object(fields) };
