import { problem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import type { InputFile } from '../inputFile.ts';
import { refuse } from '../../messages/refusal.ts';

const LATIN = String.fromCharCode(...Array.from({ length: 96 }, (_, i) => 0xa0 + i));

/** Bytes 0x80–0xFF. Node 20 decodes Windows-1252 wrongly, and no browser knows DOS's code page. */
const upperHalves = new Map([
  ['Windows-1252', `€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ${LATIN}`],
  [
    'DOS-850',
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0',
  ],
]);

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const upper = upperHalves.get(encoding);
  if (!upper) return new TextDecoder(encoding).decode(bytes);
  const pieces: string[] = [];
  const decoder = new TextDecoder('utf-16le');
  for (let at = 0; at < bytes.length; at += 1 << 20) {
    const units = new Uint16Array(bytes.subarray(at, at + (1 << 20)));
    for (let i = 0; i < units.length; i++) if (units[i] > 127) units[i] = upper.charCodeAt(units[i] - 128);
    pieces.push(decoder.decode(units));
  }
  return pieces.join('');
}

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 400);
  const zeros = (side: number): number => start.filter((byte, i) => byte === 0 && i % 2 === side).length / start.length;
  if (zeros(1) > 0.3 && zeros(0) < 0.05) return 'utf-16le';
  return zeros(0) > 0.3 && zeros(1) < 0.05 ? 'utf-16be' : undefined;
}

/** Our name for a declared encoding; undefined if it is not known. */
function knownEncoding(name: string): string | undefined {
  if (/^(?:cp|ibm|dos)?-?(?:850|437)$/i.test(name)) return 'DOS-850';
  try {
    const { encoding } = new TextDecoder(name);
    return encoding === 'windows-1252' ? 'Windows-1252' : encoding;
  } catch {
    return undefined;
  }
}

/** Windows-1252, unless an older Mac's or DOS's code page puts more everyday letters inside the words. */
function likeliestCodePage(bytes: Uint8Array): string {
  // Windows has its quotation marks, dashes and hard space at these bytes, and they touch words too.
  const sample = bytes
    .subarray(0, 1 << 20)
    .filter((byte) => !(byte >= 0x91 && byte <= 0x97) && byte !== 0xa0 && byte !== 0x85);
  const names = ['Windows-1252', 'macintosh', 'DOS-850'];
  const scores = names.map(
    (name) =>
      decodeAs(name, sample).match(
        /(?<=[A-Za-z])[áàâäãåæçéèêëíïîñóòôöõøúüßðšž]|(?<![A-Za-z])[ÁÅÄÆÉÍÓÖØÜÞ](?=[a-z]{2})/g,
      )?.length ?? 0,
  );
  return names[scores.indexOf(Math.max(...scores))];
}

/** Files that were joined or edited by several programs may change encoding from one letter to the next. */
function decodeMixed(bytes: Uint8Array): string {
  const signs = upperHalves.get('Windows-1252') ?? '';
  const byteOf = (sign: string): number => 128 + signs.indexOf(sign);
  const following = `[${signs.slice(0, 64)}]`;
  const sequence = new RegExp(`[Â-ß]${following}|[à-ï]${following}{2}|[ð-ô]${following}{3}`, 'g');
  return decodeAs('Windows-1252', bytes).replace(sequence, (run) => strictUtf8(Uint8Array.from(run, byteOf)) ?? run);
}

/** The user's choice, then UTF-16 by its mark or its zero bytes, then strict UTF-8, then what a PC-Axis file declares. */
export function decode({ name: file, bytes }: InputFile, problems: Problem[], chosen?: string): string {
  if (chosen !== undefined) {
    return decodeAs(
      knownEncoding(chosen) ?? refuse('formats.text.unknownEncoding', { encoding: chosen }, { file }),
      bytes,
    );
  }
  const order = utf16Order(bytes);
  const unicode = order ? decodeAs(order, bytes) : strictUtf8(bytes);
  if (unicode !== undefined) return unicode;
  const start = new TextDecoder().decode(bytes.subarray(0, 1 << 20));
  const declared = knownEncoding(/^CODEPAGE ?= ?"([\w-]+)"/m.exec(start.slice(0, 4000))?.[1] ?? '');
  if (declared && !declared.startsWith('utf')) return decodeAs(declared, bytes);
  if (/[À-ÿ]/.test(start) || bytes[0] === 0xef) {
    problems.push(problem('note', 'formats.text.mixed', {}, { file }));
    return decodeMixed(bytes);
  }
  const encoding = likeliestCodePage(bytes);
  problems.push(problem('note', 'formats.text.legacy', { encoding }, { file }));
  return decodeAs(encoding, bytes);
}
