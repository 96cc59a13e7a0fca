import { problem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import { identifyAreas, type BoundaryLayout } from '../areas.ts';
import type { Boundaries } from '../boundaries/shapes.ts';
import type { Choices } from '../choices.ts';
import type { Grid } from '../formats/grid.ts';
import { boundaryTest } from '../joinKey.ts';
import type { Place } from '../places.ts';
import { propertiesOf } from '../properties.ts';
import { attempt, excerpt, firstFew, isError, refuse } from '../../messages/refusal.ts';
import type { Sources } from '../sources.ts';
import { readCountTables, type CountsReading, type CountsTable, type TableLayout } from '../tables/countTables.ts';
import { cityNames, mapsOfTable } from './files.ts';
import { sharedCounts } from './sharedCounts.ts';

/** The counts and the boundaries, each as far as it could be read. */
export interface Joined {
  read?: CountsReading;
  drawn?: { places: Place[]; layout: BoundaryLayout };
  /** For tables of covariates that are about one boundary file alone: its city, by the table's position among the files. */
  cityOf?: Map<number, string>;
}

interface City extends Joined {
  name: string;
  tables: CountsTable[];
}

/** Reads some tables, and joins them to one boundary file. `maps` are all the files that the tables may name. */
export function joinCity(
  shapes: Boundaries | undefined,
  tables: readonly CountsTable[],
  choices: Choices,
  layouts: TableLayout[],
  problems: Problem[],
  maps = shapes ? [shapes] : [],
): Joined {
  const properties = shapes ? propertiesOf(shapes) : [];
  const tests = maps.map((map) => boundaryTest(map === shapes ? properties : propertiesOf(map), choices.id));
  const matched = new Set(choices.matches?.map(([label]) => label));
  const areaKeys = shapes && ((label: string): boolean => matched.has(label) || tests.some((test) => test(label)));
  const read =
    tables.length > 0
      ? attempt(problems, () => readCountTables(tables, choices, problems, { areaKeys, layouts }))
      : undefined;
  const drawn =
    shapes && attempt(problems, () => identifyAreas(shapes, properties, read?.areaLabels, choices, problems));
  return { read, drawn };
}

/** A chosen property applies to the files that have it. */
function choicesOf(map: Boundaries, maps: readonly Boundaries[], choices: Choices): Choices {
  const has = (key: string, one: Boundaries): boolean => propertiesOf(one).some((property) => property.key === key);
  const own = (key?: string): string | undefined =>
    key && !has(key, map) && maps.some((other) => has(key, other)) ? undefined : key;
  return { ...choices, id: own(choices.id), name: own(choices.name) };
}

/** For each city, the areas of its counts that are its own. A table of several cities gives each area to one. */
function ownAreas(cities: readonly City[]): number[][] {
  const idOf = ({ read }: City, area: number): string => read!.areaLabels[area][0];
  const joined = cities.map(
    (city) => new Set(city.drawn!.places.flatMap(({ counted }) => counted.map((area) => idOf(city, area)))),
  );
  const taken = joined.map((ids) => new Set(ids));
  return cities.map((city, k) => {
    const sharers = taken.filter((_, j) => j !== k && cities[j].tables.some((table) => city.tables.includes(table)));
    return [...(city.read?.areaLabels.keys() ?? [])].filter((area) => {
      const id = idOf(city, area);
      return joined[k].has(id) || (!sharers.some((ids) => ids.has(id)) && taken[k].add(id));
    });
  });
}

/** Files other than counts and covariates can name an area only in full, once identifiers clash. */
function requireFullIds({ lists, survey }: Sources, places: readonly Place[]): void {
  const [ids, values] = [new Set(places.map(({ id }) => id)), { example: excerpt(places[0].id) }];
  for (const { file, pairs } of lists)
    if (pairs.some(({ a, b }) => !ids.has(a) && !ids.has(b))) refuse('groups.files.needsPrefix', values, { file });
  if (survey && !survey.some(({ rows }) => rows.some((cells) => cells.some((cell) => ids.has(cell)))))
    refuse('groups.files.needsPrefix', values, { file: survey[0].file });
}

function combine(cities: readonly City[], sources: Sources, problems: Problem[]): Joined {
  const own = ownAreas(cities);
  const ids = cities.flatMap(({ drawn, read }, k) => [
    ...new Set([...drawn!.places.map(({ id }) => id), ...own[k].map((area) => read!.areaLabels[area][0])]),
  ]);
  const seen = new Set<string>();
  const clash = ids.find((id) => seen.has(id) || !seen.add(id));
  const full = (name: string, id: string): string => (clash === undefined ? id : `${name}:${id}`);
  const areaLabels: string[][] = [];
  const targets = cities.map(({ name, read }, k) => {
    const positions = read?.areaLabels.map(() => -1) ?? [];
    for (const area of own[k]) {
      const labels = read!.areaLabels[area];
      positions[area] = areaLabels.push([...new Set([full(name, labels[0]), ...labels])]) - 1;
    }
    return positions;
  });
  const places = cities.flatMap(({ name, drawn }, k) =>
    drawn!.places.map((place): Place => {
      const id = full(name, place.id);
      return {
        ...place,
        id,
        name: place.name === place.id ? id : place.name,
        labels: id === place.id ? place.labels : [id, ...place.labels],
        counted: place.counted.map((area) => targets[k][area]),
        city: name,
      };
    }),
  );
  if (clash !== undefined) {
    problems.push(problem('note', 'groups.files.prefixed', { id: excerpt(clash), example: excerpt(places[0].id) }));
    requireFullIds(sources, places);
  }
  const layouts = cities.map(({ drawn }) => drawn!.layout);
  const properties = [...new Map(layouts.flatMap((one) => one.properties.map((p) => [p.key, p] as const))).values()];
  const drawn = { places, layout: { ...layouts[0], file: layouts.map(({ file }) => file).join(', '), properties } };
  const reads = cities.flatMap(({ read }) => read ?? []);
  if (reads.length === 0) return { drawn };

  const quantities = [...new Set(reads.flatMap((read) => read.quantities))];
  reads.forEach((read, k) => {
    const lacking = quantities.find((quantity) => !read.quantities.includes(quantity));
    if (lacking) refuse(`groups.files.lacking.${lacking}`, {}, { file: layouts[k].file });
  });
  const counts = sharedCounts(
    cities.map(({ name }, k) => ({ name, counts: reads[k].counts, targets: targets[k] })),
    areaLabels.map(([id]) => id),
    problems,
  );
  const spans = new Set(reads.map(({ span }) => span));
  if (counts.years.length === 0 && [...spans].filter(Boolean).length > 1)
    problems.push(problem('warning', 'groups.files.spans'));
  const span = counts.years.length || (spans.size === 1 ? reads[0].span : undefined);
  const populationIs = reads.find((read) => read.populationIs)?.populationIs;
  return { drawn, read: { counts, quantities, areaLabels, span, populationIs, layouts: [] } };
}

/** Several boundary files, each read with its own tables, as if they were one. `inTurn`: flags gave their order. */
export function joinCities(
  sources: Sources,
  maps: readonly Boundaries[],
  { choices, inTurn }: { choices: Choices; inTurn: boolean },
  layouts: TableLayout[],
  problems: Problem[],
): Joined {
  const files = maps.map(({ file }) => file);
  const names = cityNames(files);
  const mapsOf = <Table extends { grids: Grid[] }>(table: Table, alike: readonly Table[]): number[] =>
    mapsOfTable(table.grids, maps, inTurn && alike.length === maps.length ? alike.indexOf(table) : undefined);
  const owners = sources.tables.map((table) => {
    const alike = sources.tables.filter(({ role }) => role === table.role);
    const found = mapsOf(table, alike);
    if (found.length === 0) refuse('groups.files.unfitting', { maps: firstFew(files) }, { file: table.grids[0].file });
    return found;
  });
  const found: Problem[] = [];
  const cities = maps.map((map, k): City => {
    const tables = sources.tables.filter((_, table) => owners[table].includes(k));
    const [name, place] = [names[k], { file: map.file }];
    if (tables.length > 0) {
      const values = { name, tables: tables.map(({ grids }) => grids[0].file).join(', ') };
      found.push(problem('note', 'groups.files.paired', values, place));
    } else if (owners.length > 0) found.push(problem('error', 'groups.files.noTable', {}, place));
    const named = maps.filter((_, j) => j === k || owners.some((some) => some.includes(j) && some.includes(k)));
    const own: TableLayout[] = [];
    const joined = joinCity(map, tables, choicesOf(map, maps, choices), own, found, named);
    layouts.push(
      ...own.filter(({ file, sheet }) => !layouts.some((held) => held.file === file && held.sheet === sheet)),
    );
    return { name, tables, ...joined };
  });
  // A table of several cities is read once for each.
  problems.push(...new Map(found.map((one) => [JSON.stringify(one), one])).values());
  if (found.some(isError)) return { drawn: cities[0].drawn };
  const cityOf = new Map(
    sources.others.flatMap((table) => {
      const about = mapsOf(table, sources.others);
      return about.length === 1 ? [[table.position, names[about[0]]] as const] : [];
    }),
  );
  const { drawn, read } = combine(cities, sources, problems);
  return { drawn, read: read && { ...read, layouts }, cityOf };
}
