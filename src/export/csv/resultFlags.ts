import type { Estimates } from '../../measures/results/estimates.ts';

/** What is true of a whole result. Figures that rest on no fit have no `state`. */
export type Standing = Partial<Pick<Estimates, 'state' | 'simulated' | 'nursingHomes'>>;

/** The `flags` of a row in any table: its own, then those of the result that it is part of, each once. */
export function resultFlags(
  { state = 'converged', simulated, nursingHomes }: Standing,
  ...own: (string | false | undefined)[]
): string {
  const whole = [
    state !== 'converged' && 'not-converged',
    simulated && 'simulated',
    nursingHomes && `homes-${nursingHomes === 'model' ? 'corrected' : nursingHomes}`,
  ];
  return [...new Set([...own, ...whole])].filter(Boolean).join(';');
}
