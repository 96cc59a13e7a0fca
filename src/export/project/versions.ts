/** The contents of project.json, with its parts in place, before they have been checked. */
export type Stored = Record<string, unknown>;

/**
 * The first turns a project of format version 1 into one of version 2, and so on. Adding one raises the version.
 * Never change or remove one, and add fixtures of the new version: see docs/project-format.md.
 */
const migrations: readonly ((stored: Stored) => Stored)[] = [];

export const FORMAT_VERSION = migrations.length + 1;

export function migrate(stored: Stored, version: number): Stored {
  return migrations.slice(version - 1).reduce((older, step) => step(older), stored);
}
