import * as v from 'valibot';
import { checksum, zipDirectory, type ZipEntry } from '../../intake/formats/zip.ts';
import type { InputFile } from '../../intake/inputFile.ts';
import { excerpt, refuse } from '../../messages/refusal.ts';
import { t, type MessageKey } from '../../messages/catalogue.ts';
import { InputError } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import { inconsistency } from './consistency.ts';
import { checkProjectSize, CONTENTS, MANIFEST, manifestSchema, MOST_BYTES } from './manifest.ts';
import { MOST_TEXT_BYTES, signatureSchema, type Manifest } from './manifest.ts';
import { join } from './parts.ts';
import type { Project } from './project.ts';
import { projectSchema } from './schema.ts';
import { FORMAT_VERSION, migrate, type Stored } from './versions.ts';

const parseJson = (bytes: Uint8Array): unknown => JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));

function readManifest(entries: Map<string, ZipEntry>, file: string): Manifest {
  const entry = entries.get(MANIFEST);
  if (!entry) refuse(entries.has(CONTENTS) ? 'project.refused.damaged' : 'project.refused.notProject', {}, { file });
  checkProjectSize(file, entry.size, MOST_TEXT_BYTES);
  const manifest = parseJson(entry.read());
  if (!v.is(signatureSchema, manifest)) refuse('project.refused.notProject', {}, { file });
  if (manifest.version > FORMAT_VERSION) {
    refuse('project.refused.newer', { version: manifest.version, known: FORMAT_VERSION }, { file });
  }
  return v.parse(manifestSchema, manifest);
}

/** Every part that the manifest lists, checked against it. */
function unpack(input: InputFile): { manifest: Manifest; parts: Map<string, Uint8Array> } {
  const file = input.name;
  try {
    const listed = zipDirectory(input, { bytes: Infinity });
    const entries = new Map(listed.map((entry) => [entry.name, entry]));
    const manifest = readManifest(entries, file);
    checkProjectSize(
      file,
      manifest.parts.reduce((sum, { size }) => sum + size, 0),
    );
    const parts = manifest.parts.map(({ name, size, crc32 }) => {
      checkProjectSize(file, size, name === CONTENTS ? MOST_TEXT_BYTES : MOST_BYTES);
      const entry = entries.get(name);
      const bytes = entry?.size === size ? entry.read() : undefined;
      if (!bytes || checksum(0, bytes) !== crc32) refuse('project.refused.damaged', {}, { file });
      return [name, bytes] as const;
    });
    return { manifest, parts: new Map(parts) };
  } catch (error) {
    if (error instanceof InputError && error.problems[0].code.startsWith('project.')) throw error;
    return refuse('project.refused.damaged', {}, { file });
  }
}

/** Today's wording, where the catalogue still has the message and the values that it needs. */
function currentProblem({ text, ...saved }: Problem & { text: string }): Problem {
  const worded: unknown = t(saved.code as MessageKey, saved.values);
  const known = typeof worded === 'string' && worded !== saved.code && !worded.includes('{{');
  return known ? saved : { ...saved, code: 'project.savedMessage', values: { text } };
}

/** Opens a `.lifemap` file of this or any earlier format version. Anything amiss is an `InputError`. */
export function readProject(input: InputFile): Project {
  const place = { file: input.name };
  checkProjectSize(input.name, input.bytes.length);
  if (input.bytes[0] !== 0x50 || input.bytes[1] !== 0x4b) refuse('project.refused.notProject', {}, place);
  const { manifest, parts } = unpack(input);
  // The checksums hold, so from here on a fault lies in what was written and not in what became of the file.
  const unknown = (field: string): never =>
    refuse('project.refused.unknown', { field: excerpt(field), savedBy: excerpt(manifest.savedBy) }, place);
  // Each part serves once, so a small file cannot describe a huge project.
  const take = (name: string): Uint8Array => {
    const bytes = parts.get(name) ?? unknown(String(name));
    parts.delete(name);
    return bytes;
  };
  try {
    const stored = join(parseJson(take(CONTENTS)), (name) => take(name).buffer as ArrayBuffer) as Stored;
    const parsed = v.safeParse(projectSchema, migrate(stored, manifest.version), { abortEarly: true });
    if (!parsed.success) return unknown(v.getDotPath(parsed.issues[0]) ?? CONTENTS);
    const project: Project = { ...parsed.output, problems: parsed.output.problems.map(currentProblem) };
    const field = inconsistency(project);
    return field ? refuse('project.refused.inconsistent', { field }, place) : project;
  } catch (error) {
    if (error instanceof InputError) throw error;
    return unknown(CONTENTS);
  }
}
