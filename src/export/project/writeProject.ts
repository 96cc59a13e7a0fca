import { strToU8, Zip, ZipDeflate, ZipPassThrough } from 'fflate';
import * as v from 'valibot';
import { version } from '../../../package.json';
import { checksum } from '../../intake/formats/zip.ts';
import { MOST_ENTRIES } from '../../intake/limits.ts';
import { refuse } from '../../messages/refusal.ts';
import { describeProblem } from '../../messages/problems.ts';
import { inconsistency } from './consistency.ts';
import { checkProjectSize, CONTENTS, FORMAT, MANIFEST, MOST_TEXT_BYTES, type Manifest } from './manifest.ts';
import { split, type Path } from './parts.ts';
import type { Project } from './project.ts';
import { projectSchema } from './schema.ts';
import { FORMAT_VERSION } from './versions.ts';

interface Part {
  name: string;
  pieces: Uint8Array[];
}

/** Room for a part's two headers in the zip, and for what deflating adds to data that will not shrink. */
const packedAtMost = (size: number): number => 1000 + 1.001 * size;
const sizeOf = (pieces: Uint8Array[]): number => pieces.reduce((sum, { length }) => sum + length, 0);
const safe = (name: string): string => name.replace(/[^\w.-]+/g, '_').slice(-80);

function partName({ inputs }: Project, path: Path, type: string, number: number): string {
  const file = path[0] === 'inputs' && path[1] === 'files' ? inputs?.files[path[2] as number] : undefined;
  if (file) return `inputs/${number}-${safe(file.name.replace(/^.*[/\\]/, ''))}`;
  return `arrays/${number}-${safe(path.join('.'))}.${type}`;
}

function zipped(parts: Part[]): Uint8Array[] {
  const output: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    output.push(piece);
  });
  for (const { name, pieces } of parts) {
    // Draws are noise in most of their bits: deflating them takes long and gains little.
    const entry = name.endsWith('.float32') ? new ZipPassThrough(name) : new ZipDeflate(name, { level: 3 });
    // With a fixed date, the same project always gives the same bytes.
    entry.mtime = new Date(2000, 0, 1);
    zip.add(entry);
    pieces.forEach((piece, k) => entry.push(piece, k === pieces.length - 1));
  }
  zip.end();
  return output;
}

function unsaveable(field: string): never {
  refuse('project.refused.unsaveable', { field });
}

/** A `.lifemap` file, in pieces that share the draws' memory. It refuses what `readProject` would not open. */
export function projectPieces(project: Project): Uint8Array[] {
  const problems = project.problems.map((held) => ({
    ...held,
    text: describeProblem({ ...held, file: undefined }),
  }));
  const stored = { ...project, problems };
  const { issues } = v.safeParse(projectSchema, stored, { abortEarly: true });
  const fault = issues ? (v.getDotPath(issues[0]) ?? CONTENTS) : inconsistency(project);
  if (fault) unsaveable(fault);

  const parts: Part[] = [];
  const json = split(stored, (path, type, pieces) => {
    const name = partName(project, path, type, parts.length + 1);
    parts.push({ name, pieces });
    return name;
  });
  const contents = strToU8(JSON.stringify(json));
  checkProjectSize(undefined, contents.length, MOST_TEXT_BYTES);
  parts.unshift({ name: CONTENTS, pieces: [contents] });
  if (parts.length >= MOST_ENTRIES) unsaveable(parts[parts.length - 1].name);
  checkProjectSize(
    undefined,
    parts.reduce((sum, { pieces }) => sum + packedAtMost(sizeOf(pieces)), 0),
  );

  const manifest: Manifest = {
    format: FORMAT,
    version: FORMAT_VERSION,
    savedBy: version,
    parts: parts.map(({ name, pieces }) => ({ name, size: sizeOf(pieces), crc32: pieces.reduce(checksum, 0) })),
  };
  return zipped([{ name: MANIFEST, pieces: [strToU8(JSON.stringify(manifest, null, 2))] }, ...parts]);
}

export function writeProject(project: Project): Uint8Array {
  const pieces = projectPieces(project);
  const bytes = new Uint8Array(sizeOf(pieces));
  pieces.reduce((at, piece) => (bytes.set(piece, at), at + piece.length), 0);
  return bytes;
}
