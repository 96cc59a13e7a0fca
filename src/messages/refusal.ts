import type { MessageKey, MessageValues } from './catalogue.ts';
import { InputError, problem } from './problems.ts';
import type { Problem } from '../study/problem.ts';

const ITEMS_QUOTED = 8;
const CHARACTERS_QUOTED = 60;

export function refuse(code: MessageKey, values: MessageValues = {}, place: Pick<Problem, 'file' | 'row'> = {}): never {
  throw new InputError(problem('error', code, values, place));
}

/** Runs a stage. If it refuses its input, the reasons join `problems` and the other stages can go on. */
export function attempt<Result>(problems: Problem[], stage: () => Result): Result | undefined {
  try {
    return stage();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    problems.push(...error.problems);
    return undefined;
  }
}

export function isError({ severity }: Problem): boolean {
  return severity === 'error';
}

/** The user's text, on one line and short enough for a message. */
export function excerpt(text: string): string {
  const line = text.replace(/\p{Cc}+/gu, ' ');
  return line.length > CHARACTERS_QUOTED ? `${line.slice(0, CHARACTERS_QUOTED)}…` : line;
}

/** The first few of the user's labels, for a message. */
export function firstFew(items: readonly (string | number)[]): string {
  const few = items.slice(0, ITEMS_QUOTED).map((item) => excerpt(String(item)));
  return [...few, ...(items.length > few.length ? ['…'] : [])].join(', ');
}

/** As `attempt`, for a stage that waits. */
export async function attemptAsync<Result>(
  problems: Problem[],
  stage: () => Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await stage();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    problems.push(...error.problems);
    return undefined;
  }
}
