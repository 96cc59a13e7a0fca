export const roles = [
  'areas',
  'counts',
  'deaths',
  'population',
  'neighbours',
  'covariates',
  'survey',
  'outlines',
  'choices',
  'previous-address',
] as const;

/** What a file is for. `counts` holds both deaths and population. */
export type Role = (typeof roles)[number];

export interface InputFile {
  name: string;
  bytes: Uint8Array;
  /** Found from the content where it is absent. */
  role?: Role;
}

/**
 * The files that a project may keep: those that the study uses, unless they hold individual records.
 * A file that was not understood could hold anything, such records included.
 */
export function keptFiles(
  files: readonly InputFile[],
  { personal = [], unused = [] }: { personal?: readonly number[]; unused?: readonly number[] },
): InputFile[] {
  return files.filter((_, position) => !personal.includes(position) && !unused.includes(position));
}
