import { readdirSync } from 'node:fs';
import { join, parse } from 'node:path';
import type { Command } from 'commander';
import type { BoundaryChoices } from '../../intake/boundaries/choices.ts';
import { SHAPEFILE_PARTS } from '../../intake/boundaries/files.ts';
import type { Choices } from '../../intake/choices.ts';
import { t } from '../../messages/catalogue.ts';

export interface BoundaryOptions {
  crs?: string;
  layer?: string;
  group?: string;
}

export function addBoundaryOptions(command: Command): Command {
  return command
    .option('--crs <system>', t('boundaries.option.crs'))
    .option('--layer <name>', t('boundaries.option.layer'))
    .option('--group <property>', t('groups.option'));
}

export function boundaryChoices({ crs, layer, group }: BoundaryOptions): BoundaryChoices & Pick<Choices, 'group'> {
  return { crs, layer, group };
}

/** The other parts of a loose shapefile that lie beside the one named; none for any other file. */
export function siblingPaths(path: string): string[] {
  const { dir, name, base } = parse(path);
  const parts = SHAPEFILE_PARTS.map((ending) => `${name}.${ending}`.toLowerCase());
  if (!parts.includes(base.toLowerCase())) return [];
  try {
    return readdirSync(dir || '.')
      .filter((other) => other.toLowerCase() !== base.toLowerCase() && parts.includes(other.toLowerCase()))
      .map((other) => join(dir, other));
  } catch {
    // Opening the file itself will say what is wrong with its folder.
    return [];
  }
}
