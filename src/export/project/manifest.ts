import * as v from 'valibot';
import { refuse } from '../../messages/refusal.ts';

export const FORMAT = 'lifemap-project';
export const MANIFEST = 'manifest.json';
export const CONTENTS = 'project.json';

/** For the file, and for all of its parts once unpacked. Browsers allow no larger buffer. */
export const MOST_BYTES = 2e9;
/** For each JSON part. JavaScript allows no string much longer. */
export const MOST_TEXT_BYTES = 5e8;

const whole = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

/** What every format version starts with, so that any release can tell that a file is too new for it. */
export const signatureSchema = v.object({ format: v.literal(FORMAT), version: v.pipe(whole, v.minValue(1)) });

export const manifestSchema = v.object({
  ...signatureSchema.entries,
  /** The release that wrote the file. */
  savedBy: v.string(),
  parts: v.array(v.object({ name: v.string(), size: whole, crc32: whole })),
});

export type Manifest = v.InferOutput<typeof manifestSchema>;

export function checkProjectSize(file: string | undefined, bytes: number, most = MOST_BYTES): void {
  if (bytes > most) refuse('project.refused.size', { most: most / 1e6 }, { file });
}
