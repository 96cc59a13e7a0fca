import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { t } from '../../messages/catalogue.ts';
import { problem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import { useDashboard } from '../store.ts';
import { announce, announceWork } from '../ui/announcements.ts';
import { ask } from './estimation.ts';
import type { JobInput, JobName, JobResult } from './jobs.ts';
import { Session } from './session.ts';

export interface JobState<Name extends JobName> {
  running: boolean;
  fraction: number;
  input?: JobInput<Name>;
  /** The result so far. Cancel keeps it. */
  result?: JobResult<Name>;
  problems: readonly Problem[];
}

export interface SideJob<Name extends JobName> {
  useJob: UseBoundStore<StoreApi<JobState<Name>>>;
  start: (input: JobInput<Name>) => Promise<void>;
  cancel: () => void;
}

/**
 * A job on workers of its own, so that the main fit answers as quickly as before and Cancel can end it at once.
 * It goes on while other views or periods are shown. A new fit ends it and clears its results.
 * Each period keeps its own state, unless one result answers for `everyPeriod`. It runs for one period at a time.
 */
export function sideJob<Name extends JobName>(name: Name, { everyPeriod = false } = {}): SideJob<Name> {
  const idle: JobState<Name> = { running: false, fraction: 0, problems: [] };
  const useJob = create<JobState<Name>>()(() => idle);
  const states = new Map<string, JobState<Name>>();
  let session: Session | undefined;
  /** The period of the latest start. */
  let started = '';

  const onView = (): string => (everyPeriod ? '' : String(useDashboard.getState().settings.years));
  const show = (): void => useJob.setState(states.get(onView()) ?? idle, true);
  const update = (state: Partial<JobState<Name>>): void => {
    states.set(started, { ...idle, ...states.get(started), ...state });
    show();
  };
  const end = (state: Partial<JobState<Name>> = {}): void => {
    session?.close();
    session = undefined;
    update({ ...state, running: false });
  };

  useDashboard.subscribe(({ run, settings }, before) => {
    if (before.run.status !== 'finished') return;
    if (run.status !== 'finished') {
      end();
      states.clear();
    }
    if (run !== before.run || settings !== before.settings) show();
  });

  const start = async (input: JobInput<Name>): Promise<void> => {
    // Nobody cancelled the job that gives way, so it leaves no trace.
    if (session) states.delete(started);
    session?.close();
    session = undefined;
    started = onView();
    states.delete(started);
    update({ running: true, input });
    const announceProgress = announceWork();
    let own: Session | undefined;
    const fail = (cause: unknown): void => {
      const values = { cause: cause instanceof Error ? cause.message : String(cause) };
      if (own === session) end({ problems: [problem('error', 'trust.job.died', values)] });
    };
    try {
      own = session = new Session(fail);
      const snapshot = await ask((fit) => fit.snapshot());
      if (own !== session) return;
      if (!snapshot) return end();
      const outcome = await own.runJob(name, snapshot, input, (fraction, result) => {
        if (own !== session) return;
        announceProgress(fraction);
        update({ fraction, ...(result !== undefined && { result: result as JobResult<Name> }) });
      });
      if (own !== session) return;
      end(outcome as Partial<JobState<Name>>);
      if (states.get(started)?.problems.length === 0) announce(t('access.said.finished'));
    } catch (error) {
      fail(error);
    }
  };
  return { useJob, start, cancel: () => end() };
}
