import type { Area } from '../study/study.ts';
import { areaKey } from './identifiers.ts';
import { codeAndName, pairLabels } from './pairing.ts';

/** An area while the files are being joined: it may still lack its boundary or its counts. */
export interface Place extends Area {
  /** Everything that the files call it. */
  labels: string[];
  /** Its positions among the areas of the counts; several once merged. */
  counted: number[];
  /** Where each city has a boundary file of its own: the name of the one that it is in. */
  city?: string;
}

export const placeLabel = ({ id, name }: Pick<Area, 'id' | 'name'>): string => (id === name ? id : `${name} (${id})`);

/** Returns a search for the one place that a label stands for. A label that fits two finds neither. */
export function placeFinder(places: readonly Place[]): (label: string) => Place | undefined {
  const same = (label: string): string => label;
  const halves = ({ labels }: Place): string[] => labels.flatMap((label) => Object.values(codeAndName(label) ?? {}));
  const readings: [(place: Place) => string[], (label: string) => string][] = [
    [({ id }) => [id], same],
    [({ labels }) => labels, same],
    [(place) => [place.id, ...place.labels, placeLabel(place)], areaKey],
    [halves, areaKey],
  ];
  const indexes: Map<string, Place | undefined>[] = [];
  const indexOf = ([labelsOf, key]: (typeof readings)[number]): (typeof indexes)[number] => {
    const index = new Map<string, Place | undefined>();
    for (const place of places) {
      for (const text of new Set(labelsOf(place).map(key))) index.set(text, index.has(text) ? undefined : place);
    }
    return index;
  };
  return (label) => {
    for (const [step, reading] of readings.entries()) {
      const [index, key] = [(indexes[step] ??= indexOf(reading)), reading[1](label.trim())];
      if (index.has(key)) return index.get(key);
    }
    return undefined;
  };
}

/** The labels in a choice, where one text may list several: `A+B`, or `A,B`. A name with a comma in it stays whole. */
export function listedLabels(texts: readonly string[], find: (label: string) => Place | undefined): string[] {
  const known = (label: string): boolean => find(label)?.labels.includes(label) ?? false;
  return texts.flatMap((text) => {
    const parts = text.split(text.includes('+') ? '+' : ',').map((part) => part.trim());
    return known(text) || find(text)?.id === text || (find(text) && !parts.every(find)) ? [text] : parts;
  });
}

/** The place of each label in another file, with the tolerance that joins counts to boundaries. */
export function findPlaces(labels: readonly string[], places: readonly Place[]): (Place | undefined)[] {
  const kinds: ((place: Place) => string | undefined)[] = [
    ({ id }) => id,
    ({ name }) => name,
    ...[1, 2, 3].map((kind) => (place: Place) => place.labels[kind]),
  ];
  let best = { partners: labels.map(() => -1), found: 0 };
  for (const kind of kinds) {
    if (best.found === Math.min(labels.length, places.length)) break;
    const pairing = pairLabels(
      labels,
      places.map((place) => kind(place) ?? ''),
    );
    if (pairing.found > best.found) best = pairing;
  }
  return best.partners.map((partner) => places[partner]);
}
