import type { Remote } from 'comlink';
import { completeSettings, DEFAULT_WORST, type Settings } from '../../analysis/input/settings.ts';
import { savedReading, type Reading } from '../../export/project/savedReading.ts';
import type { Estimates } from '../../measures/results/estimates.ts';
import { problem } from '../../messages/problems.ts';
import { reportedSexes, type YearRange } from '../../study/counts.ts';
import type { Problem } from '../../study/problem.ts';
import type { Study } from '../../study/study.ts';
import { registerSavedState } from '../project/savedState.ts';
import { useDashboard, type Dashboard, type RunState } from '../store.ts';
import { announceWork } from '../ui/announcements.ts';
import type { Coordinator } from './coordinator.ts';
import { offeredView } from './offered.ts';
import { Pace } from './pace.ts';
import { Session } from './session.ts';

const { getState, setState } = useDashboard;

const FRESH_VIEW = { colourBy: 'estimate', selected: null, revealTruth: false } as const;

let session: Session | undefined;
/** Counts requests for estimates, so that only the latest one's reply is shown. */
let requests = 0;

function stop(run: RunState): void {
  session?.close();
  session = undefined;
  setState({ run, estimates: null, warnings: [], hovered: null });
}

function fail(cause: unknown): void {
  const values = { cause: cause instanceof Error ? cause.message : String(cause) };
  stop({ status: 'failed', problems: [problem('error', 'dashboard.run.died', values)] });
}

/** Puts a question to the current fit. The answer is null if there is none, or if it has been replaced meanwhile. */
export async function ask<Answer>(
  question: (coordinator: Remote<Coordinator>) => Promise<Answer>,
): Promise<Answer | null> {
  const asked = session;
  try {
    const answer = asked ? await question(asked.coordinator) : null;
    return asked === session ? answer : null;
  } catch (error) {
    if (asked === session) fail(error);
    return null;
  }
}

/** Set when the fit has ended, and applied together with its final estimates. */
let ending: Partial<Dashboard> = {};

async function refresh(): Promise<void> {
  const request = ++requests;
  const { measure, sex, worst, reading, settings } = getState();
  const estimates = await ask((coordinator) => coordinator.show({ measure, sex, worst }, reading, settings.years));
  if (estimates && request === requests) setState({ estimates, ...ending });
}

useDashboard.subscribe((now, before) => {
  if ((['measure', 'sex', 'worst', 'reading'] as const).some((field) => now[field] !== before[field])) void refresh();
});

registerSavedState<Reading>({
  ...savedReading,
  get: () => {
    const chosen = JSON.parse(JSON.stringify(getState().reading)) as Reading;
    return Object.keys(chosen).length > 0 ? chosen : undefined;
  },
  set: (reading = {}) => setState({ reading }),
  subscribe: useDashboard.subscribe,
});

/** Fits the store's study with the store's settings, ending any fit that came before. */
export async function estimate(): Promise<void> {
  stop({ status: 'running', progress: { stage: 'warm-up', fraction: 0, draws: 0 } });
  ending = {};
  setState(offeredView(getState()));
  const pace = new Pace();
  const announceProgress = announceWork();
  let own: Session | undefined;
  try {
    own = session = new Session((cause) => own === session && fail(cause));
    const problems = await own.run(getState().study, getState().settings, (event) => {
      if (own !== session || ending.run) return;
      if (event.kind !== 'preview') announceProgress(event.progress.fraction);
      if (event.kind === 'preview') void pace.preview(refresh);
      else if (pace.showsProgress()) setState({ run: { status: 'running', progress: event.progress } });
    });
    if (own !== session) return;
    if (problems.some(({ severity }) => severity === 'error')) return stop({ status: 'failed', problems });
    ending = { run: { status: 'finished' }, warnings: problems };
    await refresh();
  } catch (error) {
    if (own === session) fail(error);
  }
}

/** Ends the fit and its workers. The study stays, and `estimate` starts again. */
export function cancel(): void {
  stop({ status: 'cancelled' });
}

export function openStudy(
  study: Study,
  settings: Partial<Settings>,
  problems: readonly Problem[],
  title: string,
): void {
  cancel();
  setState({
    study,
    title,
    problems,
    settings: completeSettings(settings),
    // Where the cause or the model gives none, `estimate` puts the headline in its place.
    measure: `le${study.counts.ages[0]}`,
    sex: reportedSexes(study.counts).at(-1),
    worst: DEFAULT_WORST,
    ...FRESH_VIEW,
  });
  void estimate();
}

/** Shows a saved fit, which the session's coordinator has opened. */
export function adoptFit(
  opened: Session,
  { study, settings, problems, title }: Pick<Dashboard, 'study' | 'settings' | 'problems' | 'title'>,
  estimates: Estimates,
  warnings: readonly Problem[],
): void {
  cancel();
  session = opened;
  opened.onDeath = (cause) => opened === session && fail(cause);
  ending = { run: { status: 'finished' }, warnings };
  const { measure, sex, worst } = estimates;
  setState({ study, settings, problems, title, estimates, measure, sex, worst, ...FRESH_VIEW, ...ending });
}

/** The workers that hold the current fit, once it has finished. */
export function finishedSession(): Session | undefined {
  return getState().run.status === 'finished' ? session : undefined;
}

/** Fits again with other settings. If that fails, the settings go back, and `estimate` restores the results. */
export function refit(change: Partial<Settings>): void {
  if (getState().study.countsRemoved) return;
  const { settings: before, measure, sex } = getState();
  const settings = { ...before, ...change };
  cancel();
  setState({ settings });
  void estimate().then(() => {
    if (getState().settings === settings && getState().run.status === 'failed')
      setState({ settings: before, measure, sex });
  });
}

/** Pools these years, in a new fit. */
export function setPeriod(years: YearRange): void {
  if (getState().study.countsRemoved) return;
  cancel();
  setState({ settings: { ...getState().settings, years, periods: undefined } });
  void estimate();
}

/** Reads the same fit in another of its periods. */
export function showPeriod(years: YearRange): void {
  setState({ settings: { ...getState().settings, years } });
  // Checks and age patterns are kept for as long as `run` is, and they belong to one period.
  if (ending.run) ending = { ...ending, run: { status: 'finished' } };
  void refresh();
}

/** Fits these periods with one model, and shows the last. */
export function followPeriods(periods: readonly YearRange[]): void {
  refit({ periods, years: periods.at(-1) });
}
