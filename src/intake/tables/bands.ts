import { problem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import { excerpt, firstFew, refuse } from '../../messages/refusal.ts';
import { rangeText, type Band } from './axes.ts';
import { GIVEN, hide, MISSING } from './layer.ts';
import type { Cube } from './melt.ts';

export type SlotBand = Band & { slot: number };

export interface Banding {
  /** The finest bands, rising, without those that are sums of others. */
  bands: SlotBand[];
  /** Ages within which no band of the result may start. */
  unbroken: Band[];
}

/** So few live past this age that a band which reaches it can stand for an open one. */
const NEARLY_OPEN = 99;
/** Young ages may have no deaths and so no rows, but not this many years of them. */
const WIDEST_GAP = 35;

/** Whether bands are written by their first year alone: 0, 1, 5, 10 … */
function areStarts(bands: readonly Band[]): boolean {
  const older = bands.filter(({ first }) => first >= 5);
  return (
    bands.every(({ first, last }) => last === first || last === Infinity) &&
    older.length > 2 &&
    2 * older[0].first <= older[1].first &&
    bands.every(({ first }) => first <= 1 || first % 5 === 0) &&
    older.every(({ first }, i) => i < 2 || first - older[i - 1].first === older[1].first - older[0].first)
  );
}

/** Where some rows give a band and others only its parts, the band's figures stand in for the parts. */
function standIn(cube: Cube, band: SlotBand, parts: readonly SlotBand[]): boolean {
  let used = false;
  const areas = cube.areas.length;
  for (const layer of [...Object.values(cube.layers), ...(cube.causes?.listed.map((cause) => cause.layer) ?? [])]) {
    const { states, values } = layer;
    for (let start = 0; start < states.length; start += areas * cube.ages.length) {
      for (let area = start; area < start + areas; area++) {
        const [from, to] = [area + band.slot * areas, area + parts[0].slot * areas];
        if (
          states[from] !== GIVEN ||
          cube.areas[area - start].isTotal ||
          parts.some(({ slot }) => states[area + slot * areas] & GIVEN)
        )
          continue;
        for (const { slot } of parts) states[area + slot * areas] = GIVEN;
        values[to] = values[from];
        if (layer.hidden.has(from)) hide(layer, to, layer.hidden.get(from)!);
        used = true;
      }
    }
  }
  return used;
}

/** Whether some row gives a band beside finer ones that it cannot be the sum of. */
function contradicts(
  { areas, ages, layers }: Cube,
  band: SlotBand,
  parts: readonly SlotBand[],
  isAligned: boolean,
): boolean {
  return Object.values(layers).some(({ states, values, hidden }) => {
    for (let start = 0; start < states.length; start += areas.length * ages.length) {
      for (let area = start; area < start + areas.length; area++) {
        const from = area + band.slot * areas.length;
        if (states[from] !== GIVEN || areas[area - start].isTotal) continue;
        const cells = parts.map(({ slot }) => area + slot * areas.length);
        if (!cells.some((cell) => states[cell] & GIVEN)) continue;
        if (!isAligned && cells.some((cell) => states[cell] === 0)) return true;
        if (!isAligned || [from, ...cells].some((cell) => hidden.has(cell) || states[cell] & MISSING)) continue;
        const sum = cells.reduce((total, cell) => total + values[cell], 0);
        // Offices round each figure to 5 or 10 on its own.
        const isRounded = [from, ...cells].every((cell) => values[cell] % 5 === 0);
        if (Math.abs(sum - values[from]) > values[from] / 50 + (isRounded ? 5 : 0.5) * cells.length) return true;
      }
    }
    return false;
  });
}

/** `sparse` is for deaths, where ages at which nobody died may have no rows; `isList` for one row for each death. */
export function chooseBands(
  cube: Cube,
  { sparse, isList, plain }: { sparse: boolean; isList: boolean; plain: boolean },
  problems: Problem[],
): Banding {
  const { file, ages } = cube;
  let given = ages.flatMap((age, slot) => (typeof age === 'string' ? [] : { ...age, slot }));
  if (given.length === 0) {
    if (!ages.includes('total')) refuse('tables.ages.none', {}, { file });
    problems.push(problem('warning', 'tables.ages.oneBand', {}, { file }));
    given = [{ first: 0, last: Infinity, label: '0+', slot: ages.indexOf('total') }];
  }
  given.sort((one, other) => one.first - other.first || one.last - other.last || 0);
  if (!isList && areStarts(given)) {
    given = given.map((band, i) => ({ ...band, last: (given[i + 1]?.first ?? Infinity) - 1 }));
    problems.push(problem('note', 'tables.ages.starts', { first: given[given.length - 1].first }, { file }));
  }
  // From the oldest down, the longest chain of bands that follows on from each.
  const chains = new Map<SlotBand, SlotBand[]>();
  const worth = (chain: readonly Band[]): number =>
    chain.reduce((sum, { first, last }) => sum + 1000 * (Math.min(last, 140) - first + 1) + 1, 0);
  const best = (from: number): SlotBand[] =>
    given
      .filter(({ first }) => first >= from)
      .map((band) => chains.get(band)!)
      .reduce((one, other) => (worth(other) > worth(one) ? other : one), []);
  for (const band of given.toReversed()) chains.set(band, [band, ...best(band.last + 1)]);
  const bands = best(0);
  const unbroken: Band[] = [];
  const sums = given.filter((band) => !bands.includes(band));
  for (const band of sums) {
    const parts = bands.filter(({ first, last }) => first <= band.last && last >= band.first);
    const isAligned = parts[0]?.first === band.first && parts[parts.length - 1].last === band.last;
    const isAtOdds = !isList && contradicts(cube, band, parts, isAligned);
    const other = parts.find(({ first, last }) => first < band.first || last > band.last) ?? parts[0];
    const overlap = (): never =>
      refuse(
        'tables.ages.overlap',
        { one: other.label, other: band.label },
        { file, row: Math.max(band.row ?? 0, other.row ?? 0) || undefined },
      );
    if (plain && (isAtOdds || !isAligned)) overlap();
    if (isAtOdds)
      problems.push(problem('warning', 'tables.ages.sumDiffers', { label: band.label }, { file, row: band.row }));
    if (!isAligned) {
      // `18+` beside five-year bands is an extra. Beside nothing that covers every age, it is a fault.
      const isComplete =
        bands.every(({ first }, i) => first === (i > 0 ? bands[i - 1].last + 1 : 0)) &&
        bands[bands.length - 1].last === Infinity;
      if (isComplete && parts.length > 1 && !standIn(cube, band, parts)) continue;
      overlap();
    }
    if (standIn(cube, band, parts)) unbroken.push(band);
  }
  if (sums.length > 0)
    problems.push(problem('note', 'tables.ages.sums', { labels: firstFew(sums.map(({ label }) => label)) }, { file }));

  bands.forEach(({ first, label, row }, i) => {
    const from = i > 0 ? bands[i - 1].last + 1 : 0;
    if (first === from || isList) return;
    const values = { missing: rangeText({ first: from, last: first - 1 }), next: label };
    if (!sparse || first - from > WIDEST_GAP) refuse('tables.ages.gap', values, { file, row });
    problems.push(problem('warning', 'tables.ages.noDeaths', values, { file, row }));
  });
  const oldest = bands[bands.length - 1];
  const { first, last, label, row } = oldest;
  if (last < Infinity && !isList && !(sparse && first === last && last >= 90)) {
    if (last < NEARLY_OPEN) refuse('tables.ages.notOpen', { label, first, next: last + 1 }, { file, row });
    problems.push(problem(last < 110 ? 'warning' : 'note', 'tables.ages.takenAsOpen', { label, first }, { file, row }));
    bands[bands.length - 1] = { ...oldest, last: Infinity };
  }
  return { bands, unbroken: [...unbroken, ...bands] };
}

/** Names the first area that has rows for some bands and none for another. */
export function tellMissingRows(
  { file, areas, ages, sexes, years, layers }: Cube,
  kept: readonly number[],
  keptSexes: readonly number[],
  { bands }: Banding,
  problems: Problem[],
): void {
  const { states } = layers.population!;
  let first: { area: string; band: string } | undefined;
  let count = 0;
  for (const year of years.keys()) {
    for (const sex of keptSexes) {
      const start = (year * sexes.length + sex) * ages.length * areas.length;
      for (const area of kept) {
        const lacking = bands.filter(({ slot }) => states[start + slot * areas.length + area] === 0);
        if (lacking.length === 0 || lacking.length === bands.length) continue;
        count += lacking.length;
        first ??= { area: excerpt(areas[area].labels[0]), band: lacking[0].label };
      }
    }
  }
  if (first) problems.push(problem('warning', 'tables.ages.missingRows', { ...first, count }, { file }));
}

/** The finest bands that every table can be added up to. */
export function commonAges(bandings: readonly Banding[]): number[] {
  const starts = new Set([0, ...bandings.flatMap(({ bands }) => bands.map(({ first }) => first))]);
  const isFree = (age: number): boolean =>
    !bandings.some(({ unbroken }) => unbroken.some(({ first, last }) => first < age && age <= last));
  return [...starts].filter(isFree).sort((one, other) => one - other);
}

/** Single years as 0, 1-4, 5-9 … 95+. Other bands stay as they are. */
export function grouped(ages: readonly number[]): number[] {
  return ages.length > 30 ? ages.filter((age) => age === 1 || (age % 5 === 0 && age <= 95)) : [...ages];
}
