import { SaxesParser } from 'saxes';
import { MOST_DEPTH, MOST_MEGABYTES } from '../limits.ts';
import { refuse } from '../../messages/refusal.ts';
import type { ZipEntry } from './zip.ts';

export interface XmlReader {
  open?(name: string, attributes: Record<string, string | undefined>): void;
  /** `text` is what the element held, if it held no other element. */
  close?(name: string, text: string): void;
}

const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Reads one part of a workbook while it unpacks, so that its XML is never held whole. */
export function readPart(file: string, part: ZipEntry | undefined, reader: XmlReader): void {
  if (!part) return;
  const damaged = (): never => refuse('formats.workbook.damaged', {}, { file });
  const parser = new SaxesParser({ xmlns: false, position: false } as const);
  let [depth, text, sinceTag] = [0, '', 0];
  parser.on('error', damaged);
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MOST_DEPTH) refuse('formats.limit.depth', {}, { file });
    text = '';
    sinceTag = 0;
    reader.open?.(withoutPrefix(name), attributes);
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    reader.close?.(withoutPrefix(name), text);
  });
  let decoder: TextDecoder | undefined;
  part.stream((piece) => {
    if ((sinceTag += piece.length) > MOST_MEGABYTES * 2e5) damaged();
    decoder ??= new TextDecoder(piece[0] === 0xff ? 'utf-16le' : 'utf-8');
    parser.write(decoder.decode(piece, { stream: true }));
  });
  parser.close();
}
