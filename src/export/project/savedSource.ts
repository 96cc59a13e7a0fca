import { string } from 'valibot';
import type { StateKind } from './namedState.ts';

/** The source line is saved with a project. The threshold is not, so that small counts are never shown unasked. */
export const savedSource: StateKind<string> = { name: 'source', schema: string(), holdsCounts: false };
