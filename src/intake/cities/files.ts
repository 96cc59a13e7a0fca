import { greatest, mean, polygonContains } from 'd3';
import type { Position } from 'geojson';
import { polygonsOf } from '../../geography/extent.ts';
import { t } from '../../messages/catalogue.ts';
import type { Boundaries, Shape } from '../boundaries/shapes.ts';
import type { Grid } from '../formats/grid.ts';
import { boundaryTest } from '../joinKey.ts';
import { propertiesOf } from '../properties.ts';
import { firstFew, refuse } from '../../messages/refusal.ts';

type Point = [number, number];

const LINES_SEARCHED = 8;
const SHAPES_TRIED = 25;
/** Words in a file's name that say what kind of file it is, and not whose. */
const KINDS = /^(areas?|boundaries|borders|map|shapes?|counts?|deaths?|population|covariates|data|raw)$/i;

const wordsOf = (text: string): string[] => (text.match(/[\p{L}\p{N}]+/gu) ?? []).filter((word) => !KINDS.test(word));
const stepsOf = (file: string): string[] => file.replace(/\.\w+$/, '').split(/[/\\]/);

/** What to call each file's areas: the words of its name, or else of the nearest folder, that tell it from the others. */
export function cityNames(files: readonly string[]): string[] {
  const paths = files.map((file) => stepsOf(file).reverse());
  for (let step = 0; paths.some((path) => step < path.length); step++) {
    const names = paths.map((path) =>
      wordsOf(path[step] ?? '')
        .join(' ')
        .replace(/^./u, (letter) => letter.toUpperCase()),
    );
    if (names.every((name) => /\p{L}/u.test(name)) && new Set(names).size === names.length) return names;
  }
  return files.map((_, position) => t('groups.numbered', { number: position + 1 }));
}

function mostlyInside(shapes: readonly Shape[], others: readonly Shape[]): boolean {
  const polygons = others.flatMap(({ geometry }) => polygonsOf(geometry));
  const stride = Math.ceil(shapes.length / SHAPES_TRIED);
  const tried = shapes.filter((_, shape) => shape % stride === 0);
  const inside = tried.filter(({ geometry }) => {
    const outer = greatest(polygonsOf(geometry), ([ring]) => ring.length)?.[0] ?? [];
    const middle = [0, 1].map((axis) => mean(outer, (point) => point[axis])) as Point;
    const holds = (ring: Position[]): boolean => polygonContains(ring as Point[], middle);
    return polygons.some(([ring, ...holes]) => holds(ring) && !holes.some(holds));
  });
  return inside.length > tried.length / 2;
}

/** Whether two files are maps of one place, such as its neighbourhoods and its districts. */
export function coverSameGround({ shapes: one }: Boundaries, { shapes: other }: Boundaries): boolean {
  return mostlyInside(one, other) || mostlyInside(other, one);
}

/** The column or row of a table that fits a map best. */
interface Fit {
  line: number;
  /** Those of its labels that belong to the map. */
  labels: string[];
  /** 1 where they fit label for label. */
  share: number;
  /** Whether most of the map is named. */
  covers: boolean;
}

function fitOf(grids: readonly Grid[], map: Boundaries): Fit {
  const isDrawn = boundaryTest(propertiesOf(map), undefined);
  const lines = grids.flatMap(({ rows }) => [
    ...Array.from({ length: LINES_SEARCHED }, (_, column) => rows.map((cells) => cells[column])),
    ...rows.slice(0, LINES_SEARCHED),
  ]);
  const fits = lines.map((cells, line): Fit => {
    const all = [...new Set(cells)].filter(Boolean);
    const labels = all.filter(isDrawn);
    const { length } = map.shapes;
    return { line, labels, share: labels.length / Math.max(all.length, length), covers: labels.length > length / 2 };
  });
  return greatest(fits, ({ share }) => share) ?? { line: 0, labels: [], share: 0, covers: false };
}

/** Whether one column lists the areas of each of several maps. */
function listsAll(fits: readonly Fit[]): boolean {
  const labels = fits.flatMap((fit) => fit.labels);
  const inOneLine = fits.every(({ line, covers }) => covers && line === fits[0].line);
  return fits.length > 1 && inOneLine && new Set(labels).size === labels.length;
}

/** Whether a second map has counts too. A few numbered lakes have none, though any column of numbers names them. */
export function isCounted(map: Boundaries, first: Boundaries, tables: readonly { grids: Grid[] }[]): boolean {
  return tables.some(({ grids }) => {
    const fit = fitOf(grids, map);
    return (tables.length > 1 && fit.share > 0.5) || listsAll([fit, fitOf(grids, first)]);
  });
}

/**
 * The positions of the maps that a table is about; none if it fits none. Two cities may both number their areas from 1,
 * so where several maps fit, the names of the files decide, or else the `turn` in which the flags gave them.
 */
export function mapsOfTable(grids: readonly Grid[], maps: readonly Boundaries[], turn?: number): number[] {
  const [{ file }] = grids;
  const fits = maps.map((map) => fitOf(grids, map));
  const best = Math.max(...fits.map(({ share }) => share));
  const covered = [...maps.keys()].filter(
    (map) => fits[map].covers && fits[map].line === fits.find(({ share }) => share === best)!.line,
  );
  if (listsAll(covered.map((map) => fits[map]))) return covered;
  const own = new Set(stepsOf(file).flatMap((step) => wordsOf(step.toLowerCase())));
  const words = maps.map((map) => new Set(stepsOf(map.file).flatMap((step) => wordsOf(step.toLowerCase()))));
  const namesakes = [...maps.keys()].filter((map) =>
    [...words[map]].some(
      (word) => /\p{L}/u.test(word) && own.has(word) && words.filter((other) => other.has(word)).length === 1,
    ),
  );
  const likely = [...maps.keys()].filter((map) => fits[map].share > best / 2);
  if (likely.length < 2) return likely;
  if (namesakes.length === 1 && likely.includes(namesakes[0])) return namesakes;
  if (turn !== undefined && likely.includes(turn)) return [turn];
  return refuse('groups.files.unclear', { maps: firstFew(likely.map((map) => maps[map].file)) }, { file });
}
