import { wrap } from 'comlink';
import { create } from 'zustand';
import { simulatedBehaviourFiles } from '../../../../export/examples/behaviourFiles.ts';
import type { BehaviourChoices, BehaviourFile, FileChoices } from '../../../../intake/records/choices.ts';
import type { BehaviourFiles, BehaviourReading, readBehaviour } from '../../../../intake/records/readBehaviour.ts';
import { problem } from '../../../../messages/problems.ts';
import type { Problem } from '../../../../study/problem.ts';
import { inPageLanguage } from '../../../language/workerLanguage.ts';
import { openChosen } from '../../../loading/chosenFiles.ts';
import { sideJob } from '../../../run/sideJob.ts';
import { useDashboard } from '../../../store.ts';
import BehaviourWorker from './behaviour.worker.ts?worker';

interface BehaviourState {
  files: BehaviourFiles;
  choices: BehaviourChoices;
  /** Whether the files are the simulated example's. */
  simulated?: boolean;
  reading?: BehaviourReading;
  busy: boolean;
  unopened: Problem[];
  by?: string;
  poorest: 'low' | 'high';
}

const EMPTY: BehaviourState = { files: {}, choices: {}, busy: false, unopened: [], poorest: 'low' };

/** Individuals' rows live here and nowhere else. It is no saved state, so no project, export or storage can reach it. */
export const useBehaviour = create<BehaviourState>()(() => EMPTY);
export const mediationJob = sideJob('mediation');

let reader: Worker | undefined;

/** A result must never stand beside files or choices that it did not come from. */
function dropResult(): void {
  mediationJob.cancel();
  mediationJob.useJob.setState({ result: undefined, input: undefined, problems: [] });
}

async function read(change: Partial<BehaviourState>): Promise<void> {
  dropResult();
  reader?.terminate();
  useBehaviour.setState({ ...change, busy: true, unopened: [] });
  const { files, choices } = useBehaviour.getState();
  if (Object.values(files).every((file) => !file)) return useBehaviour.setState({ reading: undefined, busy: false });
  const { areas, counts } = useDashboard.getState().study;
  const worker = (reader = inPageLanguage(new BehaviourWorker()));
  const died = new Promise<never>((_, reject) => worker.addEventListener('error', reject));
  const study = { areas: areas.map(({ id, name }) => ({ id, name })), counts };
  const reading = await Promise.race([died, wrap<typeof readBehaviour>(worker)(study, files, choices)]).catch(
    (): BehaviourReading => ({
      problems: [problem('error', 'loading.failed')],
      layouts: {},
      questions: [],
      factors: [],
    }),
  );
  worker.terminate();
  if (reader === worker) useBehaviour.setState({ reading, busy: false });
}

/** Another study's people must not be matched to this one's areas. */
useDashboard.subscribe(({ study }, before) => {
  if (study.areas === before.study.areas && study.counts === before.study.counts) return;
  reader?.terminate();
  reader = undefined;
  dropResult();
  useBehaviour.setState(EMPTY, true);
});

/** Takes a file, or removes one. The example's files go together, so that real and simulated people never mix. */
export async function chooseFile(kind: BehaviourFile, chosen?: File): Promise<void> {
  const opened = await openChosen(chosen ? [chosen] : []);
  if (opened.problems.length > 0) return useBehaviour.setState({ unopened: opened.problems });
  const held = useBehaviour.getState();
  const { files, choices } = held.simulated && (chosen || kind !== 'make-up') ? EMPTY : held;
  await read({
    files: { ...files, [kind]: opened.files[0] },
    choices: { ...choices, [kind]: undefined, ...(kind !== 'make-up' && { factors: undefined }) },
    simulated: files === held.files ? held.simulated : undefined,
  });
}

/** Reads the same files with the same choices, after the worker has died. */
export function readAgain(): void {
  void read({});
}

export function choose(change: BehaviourChoices): void {
  void read({ choices: { ...useBehaviour.getState().choices, ...change } });
}

export function chooseWithin(kind: BehaviourFile, { columns = [], codes = [] }: FileChoices): void {
  const held = useBehaviour.getState().choices[kind];
  const others = held?.columns?.filter(
    ([role, name]) => !columns.some((one) => one[0] === role || (name && one[1] === name)),
  );
  choose({ [kind]: { columns: [...(others ?? []), ...columns], codes: [...(held?.codes ?? []), ...codes] } });
}

export function chooseOrder(change: Partial<Pick<BehaviourState, 'by' | 'poorest'>>): void {
  dropResult();
  useBehaviour.setState(change);
}

export function startMediation(by: string): void {
  const { reading, poorest, busy } = useBehaviour.getState();
  if (reading?.behaviour && !busy) void mediationJob.start({ behaviour: reading.behaviour, by, poorest });
}

/** The example's people go through the readers as a user's would, to show how files are read. */
export async function startExample(by: string): Promise<void> {
  const { exampleBehaviour } = await import('../../../../simulation/behaviour.ts');
  const { study } = useDashboard.getState();
  const behaviour = exampleBehaviour(study, { by });
  const files = Object.entries(simulatedBehaviourFiles(study, behaviour)).map(([kind, text]) => [
    kind,
    { name: `simulated-${kind}.csv`, bytes: new TextEncoder().encode(text) },
  ]);
  const { followUp } = behaviour;
  await read({
    files: Object.fromEntries(files) as BehaviourFiles,
    choices: { followUp },
    simulated: true,
    by,
    poorest: 'low',
  });
  startMediation(by);
}
