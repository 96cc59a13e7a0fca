import type { Settings } from '../../analysis/input/settings.ts';
import type { Inputs } from '../../export/project/project.ts';
import type { NamedFile } from '../../export/text/repeatCommand.ts';
import { t } from '../../messages/catalogue.ts';
import { InputError, problem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import type { Study } from '../../study/study.ts';
import { adoptFit, openStudy } from '../run/estimation.ts';
import { Session } from '../run/session.ts';
import { goTo, LOADING } from '../shell/address.ts';
import { views } from '../views/views.ts';
import type { Changes, Opened, Refusable } from './projectTransfer.ts';
import { prepareState } from './savedState.ts';
import { saveProject } from './saving.ts';
import { currentMark, during, failure, isUnsaved, useWork, type ReplaceAnswer } from './work.ts';

/** Asks even if the work is kept in the browser, since what replaces it on the page replaces it there too. */
async function mayReplace(): Promise<boolean> {
  if (!isUnsaved()) return true;
  useWork.getState().answerReplace?.('cancel');
  const answer = await new Promise<ReplaceAnswer>((answerReplace) => useWork.setState({ answerReplace }));
  useWork.setState({ answerReplace: undefined });
  return answer === 'save' ? saveProject(true) : answer === 'discard';
}

/** Fits the user's files, unless they would rather keep what is open. */
export async function openData(
  study: Study,
  settings: Partial<Settings>,
  problems: readonly Problem[],
  title: string,
  inputs: Inputs,
  files: readonly NamedFile[],
): Promise<void> {
  if (!(await mayReplace())) return;
  useWork.getState().activity?.cancel();
  openStudy(study, settings, problems, title);
  prepareState([])();
  const origin = { files, choices: inputs.choices, study, years: settings.years };
  useWork.setState({ example: false, inputs, origin, saved: undefined, notices: [] });
  goTo(views[0].id);
}

/** Reads a project in a worker of its own. What is open is touched only once all of the new one has proved sound. */
export async function loadProject(file: Blob, name: string, text: string, changes?: Changes): Promise<boolean> {
  let session: Session | undefined = new Session(() => {});
  try {
    const reader = session;
    const answer = await during(text, (signal) =>
      reader.unlessEnded<Refusable<Opened>>(reader.coordinator.openProject(file, name, changes), signal),
    );
    if (!answer) return false;
    if ('problems' in answer) throw new InputError(...answer.problems);
    const { project, results } = answer.value;
    prepareState(project.state, name);
    if (!(await mayReplace())) return false;

    if (results) {
      adoptFit(session, project, results.estimates, results.warnings);
      session = undefined;
    } else openStudy(project.study, project.settings, project.problems, project.title);
    prepareState(project.state, name)();
    useWork.setState({ example: false, inputs: project.inputs, origin: undefined, saved: undefined });
    return true;
  } finally {
    session?.close();
  }
}

export async function openProject(file: File): Promise<void> {
  try {
    if (!(await loadProject(file, file.name, t('project.status.opening', { file: file.name })))) return;
    useWork.setState({ saved: currentMark() });
    if (location.hash === `#${LOADING}`) goTo(views[0].id);
  } catch (error) {
    useWork.setState({ notices: failure(error, 'project.failed.open', file.name) });
  }
}

/** Takes over files that were dropped or chosen as data, if there is a project among them. */
export function takeProject(files: readonly File[]): boolean {
  // Some mail systems add `.zip`.
  const project = files.find(({ name }) => /\.lifemap(\.zip)?$/i.test(name));
  if (!project) return false;
  if (files.length === 1) void openProject(project);
  else useWork.setState({ notices: [problem('error', 'project.failed.alone', {}, { file: project.name })] });
  return true;
}
