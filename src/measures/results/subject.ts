import type { Estimates } from './estimates.ts';
import type { Subject } from './priorityResults.ts';

/** What some estimates are about, for a result that is drawn from them. */
export function subjectOf(estimates: Estimates): Subject {
  const { measure, cause, higherIsWorse, fromAge, sex, period, state, simulated, nursingHomes } = estimates;
  return {
    measure,
    higherIsWorse,
    fromAge,
    sex,
    period,
    state,
    simulated,
    ...(cause !== undefined && { cause }),
    ...(nursingHomes && { nursingHomes }),
  };
}
