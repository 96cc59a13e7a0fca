import { create } from 'zustand';
import type { Settings } from '../../analysis/input/settings.ts';
import type { NamedState } from '../../export/project/namedState.ts';
import type { Inputs } from '../../export/project/project.ts';
import type { Origin } from '../../export/text/repeatCommand.ts';
import type { MessageKey } from '../../messages/catalogue.ts';
import { InputError, problem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import type { Study } from '../../study/study.ts';
import { useDashboard } from '../store.ts';
import type { PageProject } from './projectTransfer.ts';
import { useNamedState } from './savedState.ts';

/** The work at one moment. Its parts are replaced and never altered, so identity tells whether it has changed. */
export interface Mark {
  study: Study;
  settings: Settings;
  state: readonly NamedState[];
}

export type ReplaceAnswer = 'save' | 'discard' | 'cancel';

interface Work {
  /** The example is not the user's work until they add something to it. */
  example: boolean;
  inputs?: Inputs;
  /** Absent for the example and for a project. */
  origin?: Origin;
  /** As it stands in a file, and in the browser's storage. */
  saved?: Mark;
  kept?: Mark;
  /** `unopened`: there is kept work that did not open, and it is not written over without asking again. */
  storage: 'none' | 'keeping' | 'unopened';
  writing: boolean;
  offerAnswered: boolean;
  activity?: { text: string; cancel: () => void };
  notices: readonly Problem[];
  /** Set while the user is being asked about losing unsaved work. */
  answerReplace?: (answer: ReplaceAnswer) => void;
}

export const useWork = create<Work>()(() => ({
  example: true,
  storage: 'none',
  writing: false,
  offerAnswered: false,
  notices: [],
}));

export function currentMark(): Mark {
  const { study, settings } = useDashboard.getState();
  return { study, settings, state: useNamedState.getState().state };
}

export function isCurrent(mark: Mark | undefined): boolean {
  const now = currentMark();
  return mark?.study === now.study && mark.settings === now.settings && mark.state === now.state;
}

export function hasWork(): boolean {
  return !useWork.getState().example || useNamedState.getState().state.length > 0;
}

export function isUnsaved(): boolean {
  return hasWork() && !isCurrent(useWork.getState().saved);
}

export function currentProject(): PageProject {
  const { title, problems, measure, sex, worst } = useDashboard.getState();
  const { inputs } = useWork.getState();
  return { ...currentMark(), title, problems, inputs, view: { measures: [measure], sex, worst } };
}

/** Calls the listener when anything above may have changed. */
export function watchWork(listener: () => void): () => void {
  const stops = [useDashboard.subscribe(listener), useNamedState.subscribe(listener), useWork.subscribe(listener)];
  return () => stops.forEach((stop) => stop());
}

export function failure(error: unknown, otherwise: MessageKey, file?: string): readonly Problem[] {
  if (error instanceof InputError) return error.problems;
  const cause = error instanceof Error ? error.message || error.name : String(error);
  return [problem('error', otherwise, { cause }, { file })];
}

/** Shows that something is under way, in place of whatever was. The signal tells that it is no longer wanted. */
export async function during<Result>(text: string, task: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  useWork.getState().activity?.cancel();
  const controller = new AbortController();
  const activity = { text, cancel: () => controller.abort() };
  useWork.setState({ activity, notices: [] });
  try {
    return await task(controller.signal);
  } finally {
    if (useWork.getState().activity === activity) useWork.setState({ activity: undefined });
  }
}
