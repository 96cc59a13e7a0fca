import type { InputFile } from '../../intake/inputFile.ts';
import { checkSize } from '../../intake/limits.ts';
import { InputError, problem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';

/** Takes the bytes at once, since the browser refuses a file that has been saved again since it was chosen. */
export async function openChosen(chosen: readonly File[]): Promise<{ files: InputFile[]; problems: Problem[] }> {
  const files: InputFile[] = [];
  const problems: Problem[] = [];
  for (const file of chosen) {
    try {
      checkSize(file.name, file.size);
      files.push({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
    } catch (error) {
      const unreadable = problem('error', 'loading.unreadable', {}, { file: file.name });
      problems.push(...(error instanceof InputError ? error.problems : [unreadable]));
    }
  }
  return { files: namedApart([], files), problems };
}

/** The added files, with a number in any name that is taken. The parts of a shapefile get the same number. */
export function namedApart(held: readonly InputFile[], added: readonly InputFile[]): InputFile[] {
  const taken = new Set(held.map(({ name }) => name));
  return added.map((file) => {
    let { name } = file;
    for (let copy = 2; taken.has(name); copy++) name = file.name.replace(/(\.\w+)?$/, ` (${copy})$1`);
    taken.add(name);
    return { ...file, name };
  });
}

/** What `withFiles` would put aside, if anything that differs would be lost. */
export function replacedFiles(held: readonly InputFile[], added: readonly InputFile[]): InputFile[] {
  const stem = ({ name }: InputFile): string => name.replace(/\.(shp|shx|dbf|prj|cpg)$/i, '.shp');
  const namesake = ({ name }: InputFile): InputFile | undefined => added.find((file) => file.name === name);
  const differs = (file: InputFile): boolean => {
    const { bytes } = namesake(file)!;
    return bytes.length !== file.bytes.length || bytes.some((byte, k) => byte !== file.bytes[k]);
  };
  const replaced = held.filter(namesake);
  const changed = new Set(replaced.filter(differs).map(stem));
  return replaced.filter((file) => changed.has(stem(file)));
}

/** A file that is chosen again, once mended, takes the place of its namesake. */
export function withFiles(held: readonly InputFile[], added: readonly InputFile[]): InputFile[] {
  return [...held.filter(({ name }) => !added.some((file) => file.name === name)), ...added];
}

/** A first title for the study: a file's name, where one says more than what kind of file it is. */
export function titleFrom(names: readonly string[]): string | undefined {
  const kinds =
    /\b(areas?|boundaries|counts?|deaths?|population|neighbou?rs|covariates|pasted cells|data|template)\b/gi;
  const title = names
    .map((name) =>
      name
        .replace(/\.\w+$/, '')
        .replace(/_|-(?!\d)|(?<!\d)-/g, ' ')
        .replace(kinds, ''),
    )
    .map((words) =>
      words
        .replace(/\(\d+\)/, '')
        .replace(/\s+/g, ' ')
        .trim(),
    )
    .find((words) => /\p{L}{2}/u.test(words));
  return title && title[0].toUpperCase() + title.slice(1);
}
