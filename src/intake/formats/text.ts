import type { Problem } from '../../study/problem.ts';
import type { InputFile } from '../inputFile.ts';
import { checkSize, MOST_MEGABYTES } from '../limits.ts';
import { refuse } from '../../messages/refusal.ts';
import { decode } from './encodings.ts';
import { signatureOf } from './signatures.ts';

export { checkSize, MOST_MEGABYTES };

/** A file's text. Files of other kinds are refused, with the way to save them. */
export function readText(input: InputFile, problems: Problem[], encoding?: string): string {
  const place = { file: input.name };
  checkSize(input.name, input.bytes.length);
  const signature = signatureOf(input.bytes);
  if (signature === 'zip' || signature === 'gzip') refuse('formats.text.notText', {}, place);
  if (signature) refuse(`formats.other.${signature}`, {}, place);
  const notes: Problem[] = [];
  const whole = decode(input, notes, encoding);
  // Old Windows programs end a file with Ctrl-Z, and some pad it with zeros.
  let end = whole.length;
  while (end > 0 && '\x1a\0'.includes(whole[end - 1])) end--;
  const text = whole.slice(0, end).replace(/^\uFEFF+/, '');
  if (text.slice(0, 4000).includes('\0')) refuse('formats.text.notText', {}, place);
  if (!/\S/.test(text)) refuse('formats.text.empty', {}, place);
  problems.push(...notes);
  return text;
}

/** A label without padding or invisible marks, and with one spelling for each accented letter. */
export function tidy(label: string): string {
  if (!/[^ -~]/.test(label)) return label.trim();
  return label
    .replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, '')
    .replace(/[\u00a0\u2009\u202f]/g, ' ')
    .trim()
    .normalize();
}
