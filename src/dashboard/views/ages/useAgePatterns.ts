import { useEffect, useState } from 'react';
import type { AgePatterns } from '../../../measures/ageResults.ts';
import type { Sex } from '../../../study/counts.ts';
import type { Refusable } from '../../project/projectTransfer.ts';
import { useEstimates } from '../../results.ts';
import { ask } from '../../run/estimation.ts';
import { useDashboard } from '../../store.ts';

type Reply = Refusable<AgePatterns> | null;

/** Kept for as long as the fit is, so that coming back to the view or to a sex costs nothing. */
const asked = new WeakMap<object, Map<Sex, Promise<Reply>>>();

/** The finished fit's age patterns for the chosen sex. Null while it runs, and while they are on their way. */
export function useAgePatterns(): Reply {
  const run = useDashboard((state) => (state.run.status === 'finished' ? state.run : null));
  const { sex } = useEstimates();
  const [last, setLast] = useState<{ run: object; sex: Sex; reply: Reply }>();
  useEffect(() => {
    if (!run) return;
    let wanted = true;
    const replies = asked.get(run) ?? new Map<Sex, Promise<Reply>>();
    const answer = replies.get(sex) ?? ask<Reply>((fit) => fit.agePatterns({ sex }));
    asked.set(run, replies.set(sex, answer));
    void answer.then((reply) => wanted && setLast({ run, sex, reply }));
    return () => void (wanted = false);
  }, [run, sex]);
  return last?.run === run && last.sex === sex ? last.reply : null;
}
