import { mergeGeometries } from '../geography/merge.ts';
import { problem } from '../messages/problems.ts';
import type { Problem } from '../study/problem.ts';
import type { Boundaries } from './boundaries/shapes.ts';
import type { Choices } from './choices.ts';
import { bestKey, nameAmong } from './joinKey.ts';
import type { Place } from './places.ts';
import { chosenProperty, idLikeness, isCode, isWords, likelyId, likelyName, type Property } from './properties.ts';
import { excerpt, firstFew } from '../messages/refusal.ts';

/** How a boundary file was read. */
export interface BoundaryLayout {
  file: string;
  properties: { key: string; example: string }[];
  id: string;
  /** `''` where areas go by their identifiers. */
  name: string;
}

/** The shapes of each area. A shape without an identifier is in none. */
function groupShapes({ values }: Property): number[][] {
  const groups = new Map<string, number[]>();
  values.forEach((value, shape) => {
    if (value && !groups.get(value)?.push(shape)) groups.set(value, [shape]);
  });
  return [...groups.values()];
}

/** A property with one value for each area, or `''` where its features disagree. */
function forGroups({ key, values }: Property, groups: readonly number[][]): Property {
  const shared = groups.map(([first, ...rest]) =>
    rest.every((s) => values[s] === values[first]) ? values[first] : '',
  );
  return { key, values: shared, distinct: new Set(shared.filter(Boolean)).size };
}

/** Features with one code are parts of one area. Features with one name and two codes may well be two areas. */
function repeatProblems(
  file: string,
  id: Property,
  properties: readonly Property[],
  groups: number[][],
  chosen: boolean,
): Problem[] {
  const repeated = groups.filter((group) => group.length > 1);
  if (repeated.length === 0) return [];
  const ids = repeated.map(([shape]) => id.values[shape]);
  const values = { key: id.key, count: ids.length, ids: firstFew(ids) };
  const name = likelyName(properties);
  const differing = properties.find(
    (property) =>
      (ids.every(isWords) ? isCode(property) : property === name) &&
      repeated.some((group) => new Set(group.map((shape) => property.values[shape])).size > 1),
  );
  if (chosen || !differing) return [problem('note', 'intake.id.parts', values, { file })];
  const severity = ids.every(isWords) ? 'error' : 'warning';
  return [problem(severity, 'intake.id.namesakes', { ...values, other: differing.key }, { file })];
}

/**
 * The areas of a boundary file, spelt as in the counts where they join. Faulty identifiers add an error but still
 * give areas, so that the user can see the map and choose another property.
 */
export function identifyAreas(
  { file, shapes }: Boundaries,
  properties: readonly Property[],
  areaLabels: readonly string[][] | undefined,
  choices: Choices,
  problems: Problem[],
): { places: Place[]; layout: BoundaryLayout } {
  const chosen = choices.id === undefined ? undefined : chosenProperty(file, properties, choices.id);
  const candidates = chosen ? [chosen] : properties.filter((property) => idLikeness(property) > -2);
  const key = areaLabels && bestKey(file, candidates, properties, areaLabels, problems);
  const id = chosen ?? key?.property ?? likelyId(file, properties);
  if (!chosen && !areaLabels) problems.push(problem('note', 'intake.id.guessed', { key: id.key }, { file }));

  const groups = groupShapes(id);
  const blank = shapes.filter((_, shape) => id.values[shape] === '').map(({ number }) => number);
  if (blank.length > 0) {
    const values = { key: id.key, count: blank.length, numbers: firstFew(blank) };
    problems.push(problem('warning', 'intake.id.missing', values, { file }));
  }
  problems.push(...repeatProblems(file, id, properties, groups, chosen !== undefined));
  const grouping = properties.find((property) => property.key === choices.group)?.values;
  const split = groups.filter((parts) => new Set(parts.map((shape) => grouping?.[shape]).filter(Boolean)).size > 1);
  if (split.length > 0) {
    const values = { key: id.key, column: excerpt(choices.group!), ids: firstFew(split.map(([s]) => id.values[s])) };
    problems.push(problem('error', 'groups.sharedIds', values, { file }));
  }

  const grouped = properties.map((property) => forGroups(property, groups));
  const guessedName = choices.name === undefined ? likelyName(grouped) : undefined;
  const name = choices.name ? chosenProperty(file, grouped, choices.name) : guessedName;
  const places = groups.map((group, position): Place => {
    const [own, area, ownName] = [id.values[group[0]], key?.counted[group[0]] ?? -1, name?.values[position]];
    const labels = areaLabels?.[area] ?? [];
    const countedName = area >= 0 && choices.name === undefined && nameAmong(labels);
    const geometries = group.map((shape) => shapes[shape].geometry);
    return {
      id: labels[0] ?? own,
      name: ownName || countedName || (labels[0] ?? own),
      geometry: group.length > 1 ? mergeGeometries(geometries) : geometries[0],
      properties: shapes[group[0]].properties,
      labels: [...labels, own, ...(ownName ? [ownName] : [])],
      counted: area < 0 ? [] : [area],
    };
  });
  const examples = properties.map(({ key, values }) => ({ key, example: excerpt(values.find(Boolean) ?? '') }));
  return { places, layout: { file, properties: examples, id: id.key, name: name?.key ?? '' } };
}
