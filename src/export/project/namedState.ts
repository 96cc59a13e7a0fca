import * as v from 'valibot';
import { refuse } from '../../messages/refusal.ts';

/** A feature's own part of a project, such as the story. The format carries it without looking inside. */
export interface NamedState {
  name: string;
  value: unknown;
  /** Leaves it out of a project without counts, even when a release that does not know the name saves one. */
  holdsCounts?: boolean;
}

/** A name's schema may only ever widen, since what was saved under it must still open. */
export interface StateKind<Value> {
  name: string;
  schema: v.GenericSchema<unknown, Value>;
  holdsCounts?: boolean;
}

/** The value saved under a name, if there is one. A value that does not fit is refused rather than dropped. */
export function stateOf<Value>(state: readonly NamedState[], kind: StateKind<Value>, file?: string): Value | undefined {
  const saved = state.find(({ name }) => name === kind.name);
  if (!saved) return undefined;
  const { success, output } = v.safeParse(kind.schema, saved.value, { abortEarly: true });
  if (success) return output;
  refuse('project.refused.state', { name: kind.name }, { file });
}
