import type { Geometry } from 'geojson';
import { problem } from '../messages/problems.ts';
import type { Problem } from '../study/problem.ts';
import { openBoundaries, openOutlines } from './boundaries/boundaries.ts';
import { mainFile, SHAPEFILE_PARTS } from './boundaries/files.ts';
import { BoundaryError, type Boundaries, type BoundaryFileReading } from './boundaries/shapes.ts';
import type { Choices } from './choices.ts';
import { coverSameGround, isCounted } from './cities/files.ts';
import type { InputFile, Role } from './inputFile.ts';
import { boundaryTest } from './joinKey.ts';
import { propertiesOf } from './properties.ts';
import { attemptAsync } from '../messages/refusal.ts';
import type { CountsTable } from './tables/countTables.ts';

export interface Maps {
  shapes?: Boundaries;
  /** Where several files each hold the areas of another place: all of them, in the order given. */
  cities?: Boundaries[];
  /** What can be chosen about the boundary file, even if it was refused. */
  boundaryFile?: BoundaryFileReading;
  outlines?: Geometry[];
}

interface Opened extends Maps {
  set: InputFile[];
  problems: Problem[];
}

const COLUMNS_SEARCHED = 8;

/** The parts of a loose shapefile share a name. Any other file is a set by itself. */
function setsOf(files: readonly InputFile[]): InputFile[][] {
  const part = new RegExp(`\\.(${SHAPEFILE_PARTS.join('|')})$`, 'i');
  const sets = new Map<string | InputFile, InputFile[]>();
  for (const file of files) {
    const key = part.test(file.name) ? file.name.replace(part, '').toLowerCase() : file;
    sets.set(key, [...(sets.get(key) ?? []), file]);
  }
  return [...sets.values()];
}

const roleOfSet = (set: readonly InputFile[]): Role | undefined =>
  mainFile(set).role ?? set.find(({ role }) => role)?.role;

async function open(set: InputFile[], choices: Choices): Promise<Opened> {
  const opened: Opened = { set, problems: [] };
  await attemptAsync(opened.problems, async () => {
    try {
      opened.shapes = await openBoundaries(set, choices, opened.problems);
      opened.boundaryFile = opened.shapes.reading;
    } catch (error) {
      if (error instanceof BoundaryError) opened.boundaryFile = error.reading;
      throw error;
    }
  });
  return opened;
}

/** Of several boundary files, the areas are in the one that the tables name most, or else the one with most shapes. */
function likeliest(opened: Opened[], tables: readonly CountsTable[]): Opened | undefined {
  if (opened.length < 2) return opened[0];
  const labels = new Set<string>();
  for (const { rows } of tables[0]?.grids ?? []) {
    for (const cells of rows) for (const cell of cells.slice(0, COLUMNS_SEARCHED)) labels.add(cell);
  }
  const scored = opened.map((one) => ({
    one,
    named: one.shapes ? [...labels].filter(boundaryTest(propertiesOf(one.shapes), undefined)).length : 0,
    size: one.boundaryFile?.layers[0]?.count ?? 0,
  }));
  const comparable = opened.every(({ shapes, boundaryFile }) => shapes || !boundaryFile);
  return scored.sort((p, q) => (comparable ? q.named - p.named : 0) || q.size - p.size)[0].one;
}

/** The files of areas: the likeliest, and each of another place that is said to hold areas or that a table names. */
function areaFiles(opened: Opened[], tables: readonly CountsTable[], areNamed: boolean): Opened[] {
  const first = areNamed ? opened[0] : likeliest(opened, tables);
  const chosen = first ? [first] : [];
  for (const one of opened.filter((other) => other !== first)) {
    const { shapes } = one;
    const isWanted = areNamed || (shapes && first?.shapes && isCounted(shapes, first.shapes, tables));
    if (isWanted && !chosen.some((other) => shapes && other.shapes && coverSameGround(shapes, other.shapes)))
      chosen.push(one);
  }
  return opened.filter((one) => chosen.includes(one));
}

/** Opens the boundary files: one set for each place gives the areas, and the others are outlines. */
export async function openMaps(
  files: readonly InputFile[],
  tables: readonly CountsTable[],
  choices: Choices,
  problems: Problem[],
): Promise<Maps & { roleOf: Map<InputFile, Role> }> {
  const sets = setsOf(files);
  const named = sets.filter((set) => roleOfSet(set) === 'areas');
  const candidates = named.length > 0 ? named : sets.filter((set) => !roleOfSet(set));
  const opened: Opened[] = [];
  for (const set of candidates) opened.push(await open(set, choices));
  const chosen = areaFiles(opened, tables, named.length > 0);
  problems.push(...chosen.flatMap((one) => one.problems));
  // A file that was refused comes first, since it is the one with a question to answer.
  const areas = chosen.find(({ shapes }) => !shapes) ?? chosen.at(0);
  const cities = chosen.length > 1 && areas?.shapes ? chosen.map(({ shapes }) => shapes!) : undefined;
  const holdsAreas = (set: InputFile[]): boolean => chosen.some((one) => one.set === set);

  let outlines: Geometry[] | undefined;
  for (const set of sets.filter((other) => !holdsAreas(other))) {
    const [values, place] = [{ other: areas ? mainFile(areas.set).name : '' }, { file: mainFile(set).name }];
    if (named.includes(set)) problems.push(problem('error', 'intake.file.twoMaps', values, place));
    else {
      if (!roleOfSet(set)) problems.push(problem('note', 'intake.file.takenAsOutlines', values, place));
      const found = await attemptAsync(problems, () => openOutlines(set, choices, problems));
      if (found) outlines = [...(outlines ?? []), ...found];
    }
  }
  const roleOf = new Map(
    sets.flatMap((set) =>
      set.map((file): [InputFile, Role] => [file, holdsAreas(set) || named.includes(set) ? 'areas' : 'outlines']),
    ),
  );
  return { shapes: areas?.shapes, cities, boundaryFile: areas?.boundaryFile, outlines, roleOf };
}
