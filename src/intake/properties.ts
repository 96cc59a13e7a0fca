import type { Boundaries } from './boundaries/shapes.ts';
import { refuse } from '../messages/refusal.ts';
import { tidy } from './formats/text.ts';

/** A property of the boundaries, with its text for each shape; `''` where a shape has none. */
export interface Property {
  key: string;
  values: string[];
  distinct: number;
}

const MOST_PROPERTIES = 500;
const NAME_WORDS = /name|naam|nom|navn|namn|nimi|label|nm$|^gen$/i;
/** Row numbers that a GIS adds. They can match a run of numeric codes by chance. */
const ROW_NUMBERS = /^(feature\.id|o?fid|gid|objectid.*|ogc_fid|cartodb_id|index)$/i;

export function propertiesOf({ shapes }: Boundaries): Property[] {
  const keys = new Set(shapes.flatMap(({ properties }) => Object.keys(properties)));
  return [...keys].slice(0, MOST_PROPERTIES).flatMap((key) => {
    const values = shapes.map(({ properties: { [key]: value } }) =>
      typeof value === 'string' || typeof value === 'number' ? tidy(String(value)) : '',
    );
    const distinct = new Set(values.filter(Boolean)).size;
    return distinct > 0 ? [{ key, values, distinct }] : [];
  });
}

export function chosenProperty(file: string, properties: readonly Property[], key: string): Property {
  const known = properties.map((property) => property.key).join(', ');
  return (
    properties[properties.findIndex((p) => p.key === key)] ?? refuse('intake.id.unknown', { key, known }, { file })
  );
}

/** How much a property looks like an identifier, by its key and the form of its values. */
export function idLikeness({ key, values }: Property): number {
  if (values.some((value) => /^-?\d+\.\d{3,}$/.test(value))) return -2;
  if (ROW_NUMBERS.test(key)) return -1;
  if (/^(id|area)$/i.test(key)) return 3;
  return /cod|id$|cd$|fips|nr$/i.test(key) ? 2 : NAME_WORDS.test(key) ? 0 : 1;
}

export const isRowNumber = (property: Property): boolean => idLikeness(property) === -1;
export const isCode = (property: Property): boolean => idLikeness(property) >= 2;

/** The properties that could identify areas: not measurements, and not row numbers. */
export function identifying(properties: readonly Property[]): Property[] {
  return properties.filter((property) => idLikeness(property) >= 0);
}

/** The property that tells most shapes apart, for when there are no counts to match. */
export function likelyId(file: string, properties: readonly Property[]): Property {
  // Where an area has several features, only the row number tells them all apart.
  const rivalled = properties.some((p) => isCode(p) && !p.values.includes('') && p.distinct > p.values.length / 2);
  const best = properties
    .filter((property) => idLikeness(property) > (rivalled ? -1 : -2))
    .sort((one, other) => other.distinct - one.distinct || idLikeness(other) - idLikeness(one));
  return best[0] ?? refuse('intake.id.none', {}, { file });
}

export const isWords = (value: string): boolean => /\p{L}{2}/u.test(value) && !/\d{3}|:\/\//.test(value);

/** The property that reads most like the areas' own names: words, and different for nearly every shape. */
export function likelyName(properties: readonly Property[]): Property | undefined {
  const score = ({ key, values, distinct }: Property): number =>
    distinct / values.length + (NAME_WORDS.test(key) ? 0.2 : 0) + (/^name$/i.test(key) ? 0.2 : 0);
  return properties
    .filter(({ values, distinct }) => distinct > values.length / 2)
    .filter(({ key, values }) => /^name$/i.test(key) || values.filter(isWords).length > values.length / 2)
    .sort((one, other) => score(other) - score(one))[0];
}
