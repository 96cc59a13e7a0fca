import { Gunzip, Inflate } from 'fflate';
import { InputError } from '../../messages/problems.ts';
import type { InputFile } from '../inputFile.ts';
import { checkSize, checkUnpackedSize, MOST_ENTRIES, MOST_UNPACKED_BYTES } from '../limits.ts';
import { refuse } from '../../messages/refusal.ts';

/** What a file may still unpack to. Archives within an archive share one allowance. */
export interface Allowance {
  bytes: number;
}

export interface ZipEntry {
  /** Its path in the archive. */
  name: string;
  /** In bytes, once unpacked. */
  size: number;
  /** Unpacks it piece by piece. */
  stream(take: (piece: Uint8Array) => void): void;
  read(): Uint8Array;
}

/** Deflate packs about a thousand to one at best, so a step unpacks to some 16 MB at most. */
const STEP = 16_384;

export const newAllowance = (): Allowance => ({ bytes: MOST_UNPACKED_BYTES });

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

/** CRC-32, carried on from the sum of the bytes before. */
export function checksum(before: number, bytes: Uint8Array): number {
  let sum = ~before;
  for (let i = 0; i < bytes.length; i++) sum = CRC_TABLE[(sum ^ bytes[i]) & 255] ^ (sum >>> 8);
  return ~sum >>> 0;
}

function spend(file: string, allowance: Allowance, bytes: number): void {
  allowance.bytes -= bytes;
  if (allowance.bytes < 0) refuse('formats.limit.unpacked', { most: MOST_UNPACKED_BYTES / 1e9 }, { file });
}

function orDamaged<Result>(file: string, unpack: () => Result): Result {
  try {
    return unpack();
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuse('formats.zip.damaged', {}, { file });
  }
}

function feed(stream: Inflate | Gunzip, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; at += STEP) stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
}

function collect(stream: ZipEntry['stream']): Uint8Array {
  const pieces: Uint8Array[] = [];
  stream((piece) => pieces.push(piece));
  const whole = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
  return whole;
}

/** The files in a zip, still packed. An entry that outgrows its declared size, or fails its checksum, is refused. */
export function zipEntries(input: InputFile, allowance = newAllowance()): ZipEntry[] {
  checkSize(input.name, input.bytes.length);
  return zipDirectory(input, allowance);
}

/** As `zipEntries`, for a caller that has its own limit on the size of the file. */
export function zipDirectory({ name: file, bytes }: InputFile, allowance: Allowance): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const huge = (at: number): number => Number(view.getBigUint64(at, true));
  const damaged = (): never => refuse('formats.zip.damaged', {}, { file });
  return orDamaged(file, () => {
    let end = bytes.length - 22;
    while (long(end) !== 0x06054b50) if (--end < bytes.length - 66_000) damaged();
    let [count, at] = [short(end + 10), long(end + 16)];
    if (end >= 20 && long(end - 20) === 0x07064b50)
      [count, at] = [huge(huge(end - 12) + 32), huge(huge(end - 12) + 48)];
    if (count > MOST_ENTRIES) refuse('formats.limit.entries', { most: MOST_ENTRIES }, { file });
    const entries: ZipEntry[] = [];
    const declared = { ...allowance };
    for (let i = 0; i < count; i++) {
      if (long(at) !== 0x02014b50) damaged();
      const [flags, method, expected] = [short(at + 8), short(at + 10), long(at + 16)];
      const extras = at + 46 + short(at + 28);
      const extrasEnd = extras + short(at + 30);
      const name = new TextDecoder().decode(bytes.subarray(at + 46, extras)).replaceAll('\\', '/');
      let wide = extras;
      while (wide < extrasEnd && short(wide) !== 1) wide += 4 + short(wide + 2);
      wide -= 4;
      const [size, packedSize, header] = [24, 20, 42].map((field) =>
        long(at + field) === 0xffffffff ? huge((wide += 8)) : long(at + field),
      );
      at = extrasEnd + short(at + 32);
      if (/\/$|(?:^|\/)(?:__MACOSX\/|\._|\.DS_Store)/.test(name)) continue;
      spend(file, declared, size);
      const stream: ZipEntry['stream'] = (take) =>
        orDamaged(file, () => {
          if (flags & 1) refuse('formats.zip.locked', {}, { file });
          if (method !== 0 && method !== 8) refuse('formats.zip.method', {}, { file });
          spend(file, allowance, size);
          const start = header + 30 + short(header + 26) + short(header + 28);
          const packed = bytes.subarray(start, start + packedSize);
          let [unpacked, sum] = [0, 0];
          const check = (piece: Uint8Array): void => {
            if ((unpacked += piece.length) > size) damaged();
            sum = checksum(sum, piece);
            take(piece);
          };
          if (method === 8) feed(new Inflate(check), packed);
          else for (let from = 0; from < packed.length; from += STEP) check(packed.subarray(from, from + STEP));
          if (unpacked !== size || sum !== expected) damaged();
        });
      entries.push({ name, size, stream, read: () => collect(stream) });
    }
    return entries;
  });
}

/** The wanted files of a zip, each named by its path there. */
export function unzip(
  input: InputFile,
  wanted: (path: string) => boolean = () => true,
  allowance?: Allowance,
): InputFile[] {
  return zipEntries(input, allowance)
    .filter(({ name }) => wanted(name))
    .map((entry) => ({ name: entry.name, bytes: entry.read() }));
}

export function gunzip({ name: file, bytes }: InputFile, allowance = newAllowance()): Uint8Array {
  checkSize(file, bytes.length);
  return orDamaged(file, () => {
    const trailer = new DataView(bytes.buffer, bytes.byteOffset + bytes.length - 8, 8);
    let [size, sum] = [0, 0];
    const whole = collect((take) => {
      const stream = new Gunzip((piece) => {
        spend(file, allowance, piece.length);
        checkUnpackedSize(file, (size += piece.length));
        sum = checksum(sum, piece);
        take(piece);
      });
      stream.onmember = () => (sum = 0);
      feed(stream, bytes);
    });
    if (sum !== trailer.getUint32(0, true)) refuse('formats.zip.damaged', {}, { file });
    return whole;
  });
}
