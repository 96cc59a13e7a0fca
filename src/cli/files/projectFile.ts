import { closeSync, existsSync, openSync, readSync, realpathSync, statSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { checkProjectSize, MANIFEST } from '../../export/project/manifest.ts';
import { PROJECT_EXTENSION, type Project } from '../../export/project/project.ts';
import { refuse } from '../../messages/refusal.ts';
import { InputError } from '../../messages/problems.ts';
import { prepareFolder, writeFile } from './outFolder.ts';

async function bytesOf(file: string): Promise<Uint8Array> {
  try {
    checkProjectSize(file, (await stat(file)).size);
    return await readFile(file);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = '' } = error as NodeJS.ErrnoException;
    return refuse(code === 'ENOENT' ? 'project.cli.notFound' : 'project.cli.unreadable', { code }, { file });
  }
}

export async function openProjectFile(file: string): Promise<Project> {
  const { readProject } = await import('../../export/project/readProject.ts');
  return readProject({ name: file, bytes: await bytesOf(file) });
}

/** A zip's first entry has its name at byte 30. */
function startsAsProject(file: string): boolean {
  const name = Buffer.alloc(MANIFEST.length);
  const handle = openSync(file, 'r');
  try {
    readSync(handle, name, 0, name.length, 30);
  } finally {
    closeSync(handle);
  }
  return name.toString() === MANIFEST;
}

/** Called before a long run. A slip of the hand must not put the project in the place of someone's data. */
export function prepareProjectFile(file: string, fullProject?: string): void {
  prepareFolder(dirname(file));
  if (fullProject !== undefined && existsSync(file) && realpathSync(file) === realpathSync(fullProject)) {
    refuse('project.cli.loseCounts', {}, { file });
  }
  let replaceable: boolean;
  try {
    const held = statSync(file, { throwIfNoEntry: false });
    replaceable = held
      ? held.isFile() && (held.size === 0 || file.endsWith(PROJECT_EXTENSION) || startsAsProject(file))
      : /[^/\\]$/.test(file);
  } catch {
    replaceable = false;
  }
  if (!replaceable) refuse('project.cli.overwrite', {}, { file });
}

export async function saveProjectFile(file: string, project: Project): Promise<void> {
  const { writeProject } = await import('../../export/project/writeProject.ts');
  writeFile(file, writeProject(project));
}
