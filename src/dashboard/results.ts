import { useEffect, useState } from 'react';
import type { Checks } from '../measures/results/checks.ts';
import type { AreaDetail, Estimates } from '../measures/results/estimates.ts';
import { ask } from './run/estimation.ts';
import { useDashboard } from './store.ts';

/** The current estimates. The shell mounts the area panel, and every view but the map, only while there are some. */
export function useEstimates(): Estimates {
  const estimates = useDashboard((state) => state.estimates);
  if (!estimates) throw new Error('A view that needs estimates was mounted without any.');
  return estimates;
}

/** More about one area, for the measure and sex of the current estimates. Null while it is on its way, and where nobody lives. */
export function useAreaDetail(area: number | null): AreaDetail | null {
  const estimates = useDashboard((state) => state.estimates);
  const settings = useDashboard((state) => state.settings);
  const [reply, setReply] = useState<{ settings: object; key: string; detail: AreaDetail | null }>();
  const key = `${area} ${estimates?.measure} ${estimates?.sex}`;
  useEffect(() => {
    if (area === null || !estimates) return;
    let wanted = true;
    const { measure, sex } = estimates;
    void ask((fit) => fit.detail(area, { measure, sex })).then(
      (detail) => wanted && setReply({ settings, key, detail }),
    );
    return () => void (wanted = false);
  }, [area, estimates, settings, key]);
  return estimates && reply?.settings === settings && reply.key === key ? reply.detail : null;
}

/** The checks of the finished fit. Null while it runs, and while they are on their way. */
export function useChecks(): Checks | null {
  const run = useDashboard((state) => (state.run.status === 'finished' ? state.run : null));
  const [reply, setReply] = useState<{ run: object; checks: Checks | null }>();
  useEffect(() => {
    if (run) void ask((fit) => fit.checks()).then((checks) => checks && setReply({ run, checks }));
  }, [run]);
  return reply?.run === run ? reply.checks : null;
}
