import { rowsOf } from '../../measures/draws/drawTable.ts';

/**
 * Splits data into JSON and binary parts, and joins them again. What JSON cannot hold becomes an object with the key `$`,
 * and any key of the data's own that starts with `$` gains another.
 */

/** Stored little-endian, which is how they lie in memory wherever WebAssembly runs. */
const arrayTypes = new Map(
  Object.entries({
    uint8: Uint8Array,
    int8: Int8Array,
    uint16: Uint16Array,
    int16: Int16Array,
    uint32: Uint32Array,
    int32: Int32Array,
    float32: Float32Array,
    float64: Float64Array,
  }),
);

export type Path = readonly (string | number)[];

/** Takes a part's bytes, in pieces, and returns the name that it is stored under. */
type Store = (path: Path, type: string, pieces: Uint8Array[]) => string;

const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);

const isTable = (rows: unknown[]): rows is Float32Array[] =>
  rows.length > 0 &&
  rows.every((row) => row instanceof Float32Array && row.length > 0 && row.length === (rows[0] as Float32Array).length);

export function split(value: unknown, store: Store, path: Path = []): unknown {
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return { $: 'number', text: '-0' };
    return Number.isFinite(value) ? value : { $: 'number', text: String(value) };
  }
  if (typeof value === 'bigint') return { $: 'bigint', text: String(value) };
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) {
    if (isTable(value)) return { $: 'table', part: store(path, 'float32', value.map(bytesOf)), width: value[0].length };
    return value.map((item, k) => split(item, store, typeof item === 'object' ? [...path, k] : path));
  }
  if (value instanceof Date) return { $: 'date', text: String(value.getTime()) };
  for (const [type, Kind] of arrayTypes) {
    if (value instanceof Kind) return { $: type, part: store(path, type, [bytesOf(value)]) };
  }
  // A Map, say, would be saved as an empty object without a word.
  if (Object.prototype.toString.call(value) !== '[object Object]') throw new TypeError(path.join('.'));
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key.replace(/^\$/, '$$$$'), split(item, store, [...path, key])]),
  );
}

/** The inverse of `split`. `load` gives a part's bytes in a buffer of their own. */
export function join(value: unknown, load: (part: string) => ArrayBuffer): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => join(item, load));
  if (!Object.hasOwn(value, '$')) {
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key.replace(/^\$/, ''), join(item, load)]));
  }
  const { $: type, text, part, width } = value as { $: string; text: string; part: string; width: number };
  if (type === 'number') return Number(text);
  if (type === 'bigint') return BigInt(text);
  if (type === 'date') return new Date(Number(text));
  if (type === 'table') {
    const numbers = new Float32Array(load(part));
    if (!Number.isInteger(width) || width < 1 || numbers.length % width !== 0) throw new RangeError(part);
    return rowsOf(numbers, width);
  }
  const Kind = arrayTypes.get(type);
  if (!Kind) throw new TypeError(type);
  return new Kind(load(part));
}
