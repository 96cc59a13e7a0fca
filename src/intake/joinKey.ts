import { problem } from '../messages/problems.ts';
import type { Problem } from '../study/problem.ts';
import { areaKey } from './identifiers.ts';
import { codeAndName, pairLabels, type Pairing } from './pairing.ts';
import { identifying, idLikeness, isRowNumber, isWords, likelyName, type Property } from './properties.ts';
import { firstFew } from '../messages/refusal.ts';
import { spelledAlike } from './suggestions.ts';

/** A property of the boundaries, tried against the areas of the counts. */
export interface JoinKey {
  property: Property;
  pairing: Pairing;
  /** For each shape, its position among the areas of the counts, or -1. */
  counted: number[];
  /** Joined areas that both files name, and those of them whose names are unlike. */
  named: number;
  unlike: [string, string][];
}

/** A shorter code would fit the end of almost any label. */
const SHORTEST_ENDING = 3;

/** The name among an area's labels. */
export function nameAmong(labels: readonly string[]): string | undefined {
  return labels.findLast(isWords) ?? codeAndName(labels[0])?.name;
}

function tryKey(property: Property, areaLabels: readonly string[][], names: Property | undefined): JoinKey {
  const values = [...new Set(property.values)].filter(Boolean);
  const kinds = areaLabels.reduce((most, labels) => Math.max(most, labels.length), 1);
  const [pairing] = Array.from({ length: kinds }, (_, kind) =>
    pairLabels(
      values,
      areaLabels.map((labels) => labels[kind] ?? ''),
      { prefixes: !isRowNumber(property) },
    ),
  ).sort((one, other) => other.found - one.found);
  const partners = new Map(values.map((value, position) => [value, pairing.partners[position]]));
  const counted = property.values.map((value) => partners.get(value) ?? -1);
  const pairs = counted.flatMap((area, shape): [string, string][] => {
    const [own, theirs] = [names?.values[shape], area >= 0 && nameAmong(areaLabels[area])];
    return own && theirs && property.distinct >= names!.distinct ? [[own, theirs]] : [];
  });
  const unlike = pairs.filter(([own, theirs]) => own !== theirs && !spelledAlike(own, theirs));
  return { property, pairing, counted, named: pairs.length, unlike };
}

/** Codes that fit while the names disagree are likely to fit by chance, as two runs of numbers do. */
const isContradicted = ({ named, unlike }: JoinKey): boolean => unlike.length > named / 2;

/** The property that joins most areas. Warns if another joins as many, but puts them on other shapes. */
export function bestKey(
  file: string,
  candidates: readonly Property[],
  properties: readonly Property[],
  areaLabels: readonly string[][],
  problems: Problem[],
): JoinKey | undefined {
  const names = likelyName(properties);
  const weight = (key: JoinKey): number => key.pairing.found / (isContradicted(key) ? 2 : 1);
  const byPrefix = (key: JoinKey): number => Number(key.pairing.loosest?.tolerance === 'prefix');
  const [best, ...others] = candidates
    .map((property) => tryKey(property, areaLabels, names))
    .sort(
      (p, q) =>
        weight(q) - weight(p) ||
        Number(isRowNumber(p.property)) - Number(isRowNumber(q.property)) ||
        byPrefix(p) - byPrefix(q) ||
        p.property.distinct - q.property.distinct ||
        q.pairing.exact - p.pairing.exact ||
        idLikeness(q.property) - idLikeness(p.property),
    );
  if (!best?.pairing.found) return undefined;
  const { key } = best.property;
  const rivals = others.filter(
    (other) =>
      weight(other) === weight(best) &&
      other.unlike.length <= best.unlike.length &&
      other.counted.some((area, shape) => area !== best.counted[shape]),
  );
  if (rivals.length > 0) {
    const values = { key, rivals: firstFew(rivals.map(({ property }) => property.key)) };
    problems.push(problem('warning', 'intake.id.ambiguous', values, { file }));
  }
  // Any run of numbers fits a property that counts the features, unless the names bear it out.
  const onlyCounts = best.named === 0 && best.property.values.every((value) => Number(value) <= best.counted.length);
  if (onlyCounts && isRowNumber(best.property) && candidates.length > 1) {
    problems.push(problem('warning', 'intake.id.rowNumbers', { key }, { file }));
  }
  const { loosest } = best.pairing;
  if (loosest) {
    const values = { key, own: loosest.left, counted: loosest.right, prefix: loosest.prefix ?? '' };
    const doubtful = byPrefix(best) && onlyCounts;
    const code = doubtful ? 'intake.join.prefixOnNumbers' : (`intake.join.${loosest.tolerance}` as const);
    problems.push(problem(doubtful ? 'warning' : 'note', code, values, { file }));
  }
  if (best.unlike.length > 0) {
    const values = { key, count: best.unlike.length, pairs: firstFew(best.unlike.map((pair) => pair.join(' = '))) };
    problems.push(problem(isContradicted(best) ? 'warning' : 'note', 'intake.join.namesDiffer', values, { file }));
  }
  return best;
}

/** Returns a test of whether a label could belong to one of the boundaries, by which a table's level is picked. */
export function boundaryTest(properties: readonly Property[], id: string | undefined): (label: string) => boolean {
  const candidates = identifying(properties);
  const level =
    properties.find(({ key }) => key === id)?.distinct ?? Math.max(0, ...candidates.map(({ distinct }) => distinct));
  const values = properties
    .filter((property) => property.key === id || candidates.includes(property))
    .filter(({ distinct }) => distinct > level / 2 && distinct <= level * 1.5)
    .flatMap((property) => property.values.filter(Boolean));
  const readings = (label: string): string[] => [label, ...Object.values(codeAndName(label) ?? {})].map(areaKey);
  let keys: Set<string> | undefined;
  const exact = new Set(values);
  const endings = (label: string): string[] =>
    /^[A-Z]*\d+$/.test(label) && label.length < 30
      ? [...label].map((_, start) => label.slice(start)).slice(0, 1 - SHORTEST_ENDING)
      : [];
  return (label) =>
    exact.has(label) ||
    readings(label).some((key) => (keys ??= new Set(values.flatMap(readings))).has(key)) ||
    endings(label).some((ending) => exact.has(ending));
}
