import { useEffect, useState } from 'react';
import type { Inequality } from '../../../../measures/inequality/inequality.ts';
import type { Problem } from '../../../../study/problem.ts';
import type { Refusable } from '../../../project/projectTransfer.ts';
import { useEstimates } from '../../../results.ts';
import { ask } from '../../../run/estimation.ts';
import { useDashboard } from '../../../store.ts';
import { useInequality } from './inequalityStore.ts';

/** Inequality in the current measure and sex. The result is null while it is on its way, and if there are problems. */
export function useResult(by: string | null): { result: Inequality | null; problems: readonly Problem[] } {
  const estimates = useEstimates();
  const settings = useDashboard((state) => state.settings);
  const refit = useInequality((state) => state.refit);
  const [reply, setReply] = useState<{ settings: object; key: string; answer: Refusable<Inequality> }>();
  const key = JSON.stringify([by, estimates.measure, estimates.sex]);

  useEffect(() => {
    let wanted = true;
    const { measure, sex } = estimates;
    void ask<Refusable<Inequality> | null>((fit) => fit.inequality({ measure, sex, by: by ?? undefined }, refit)).then(
      (answer) => wanted && answer && setReply({ settings, key, answer }),
    );
    return () => void (wanted = false);
  }, [estimates, settings, by, key, refit]);

  if (reply?.settings !== settings || reply.key !== key) return { result: null, problems: [] };
  const { answer } = reply;
  return 'value' in answer ? { result: answer.value, problems: [] } : { result: null, problems: answer.problems };
}
