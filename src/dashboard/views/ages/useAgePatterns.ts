import { useEffect, useState } from 'react';
import type { AgePatterns } from '../../../measures/results/ageResults.ts';
import type { Refusable } from '../../project/projectTransfer.ts';
import { useEstimates } from '../../results.ts';
import { ask } from '../../run/estimation.ts';
import { useDashboard } from '../../store.ts';

type Reply = Refusable<AgePatterns> | null;

/** Kept for as long as the fit is, so that coming back to the view or to a sex costs nothing. */
const asked = new WeakMap<object, Map<string, Promise<Reply>>>();

/** The finished fit's age patterns for the chosen sex. Null while it runs, and while they are on their way. */
export function useAgePatterns(): Reply {
  const run = useDashboard((state) => (state.run.status === 'finished' ? state.run : null));
  const { sex } = useEstimates();
  // The reporting rule decides which areas are withheld.
  const rule = useDashboard((state) => state.reading.rule);
  const key = JSON.stringify([sex, rule]);
  const [last, setLast] = useState<{ run: object; key: string; reply: Reply }>();
  useEffect(() => {
    if (!run) return;
    let wanted = true;
    const replies = asked.get(run) ?? new Map<string, Promise<Reply>>();
    const answer = replies.get(key) ?? ask<Reply>((fit) => fit.agePatterns({ sex }));
    asked.set(run, replies.set(key, answer));
    void answer.then((reply) => wanted && setLast({ run, key, reply }));
    return () => void (wanted = false);
  }, [run, sex, key]);
  return last?.run === run && last.key === key ? last.reply : null;
}
