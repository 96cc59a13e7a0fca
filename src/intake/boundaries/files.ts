import { InputError } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import { readText } from '../formats/text.ts';
import type { Allowance } from '../formats/zip.ts';
import type { InputFile } from '../inputFile.ts';
import { checkSize, MOST_PACKINGS } from '../limits.ts';
import { refuse } from '../../messages/refusal.ts';
import { readJsonLayers } from './geojson.ts';
import type { Layer } from './layer.ts';

/** The endings of the parts of a shapefile that are read. */
export const SHAPEFILE_PARTS = ['shp', 'shx', 'dbf', 'prj', 'cpg'] as const;

const SHAPEFILE_PART = /\.(shp|shx|dbf|prj|cpg|sbn|sbx|qix|qpj|qmd|atx|shp\.xml)$/i;
const WHOLE_FILE = /\.(geojson|topojson|json|gpkg|kml|kmz)$/i;

const stem = (name: string): string => name.replace(/\.[^./\\]*$/, '');
const baseName = (name: string): string => stem(name).split(/[/\\]/).at(-1)!;
const opening = ({ bytes }: InputFile): string =>
  new TextDecoder().decode(bytes.subarray(0, 2000)).replace(/[\0\uFFFD\uFEFF]/g, '');
const isZip = (file: InputFile): boolean => opening(file).startsWith('PK\x03\x04');
const isDatabase = (file: InputFile): boolean => opening(file).startsWith('SQLite format 3');
const isKml = (file: InputFile): boolean => /^\s*</.test(opening(file)) && /<(\w+:)?kml\b/.test(opening(file));
const isJson = (file: InputFile): boolean => /^\s*\{/.test(opening(file));

/** Whether a file holds boundaries, or is one of the parts of a shapefile. */
export function isBoundaryFile(file: InputFile): boolean {
  if (isZip(file)) {
    // An archive lists its contents at its end.
    const listing = new TextDecoder('latin1').decode(file.bytes.subarray(-200_000));
    return !listing.includes('[Content_Types].xml') && /\.(shp|geojson|topojson|json|gpkg|kml|kmz)/i.test(listing);
  }
  const named = SHAPEFILE_PART.test(file.name) || WHOLE_FILE.test(file.name);
  return named || isDatabase(file) || isKml(file) || isJson(file);
}

/** The file to name in messages: of a loose shapefile, the .shp. */
export function mainFile(files: readonly InputFile[]): InputFile {
  return files.find(({ name }) => /\.shp$/i.test(name) || !SHAPEFILE_PART.test(name)) ?? files[0];
}

const isWanted = (name: string): boolean => SHAPEFILE_PART.test(name) || WHOLE_FILE.test(name);

async function layersIn(
  file: string,
  files: readonly InputFile[],
  problems: Problem[],
  depth: number,
  allowance?: Allowance,
): Promise<Layer[]> {
  const layers: Layer[][] = [];
  for (const input of files) {
    const name = baseName(input.name);
    if (isZip(input)) {
      if (depth >= MOST_PACKINGS) refuse('boundaries.nestedArchives', {}, { file });
      const { unzip, newAllowance } = await import('../formats/zip.ts');
      allowance ??= newAllowance();
      layers.push(await layersIn(file, unzip(input, isWanted, allowance), problems, depth + 1, allowance));
    } else if (/\.shp$/i.test(input.name)) {
      const part = (ending: string): Uint8Array | undefined =>
        files.find((other) => other.name.toLowerCase() === `${stem(input.name)}.${ending}`.toLowerCase())?.bytes;
      const parts = { shp: input.bytes, shx: part('shx'), dbf: part('dbf'), prj: part('prj'), cpg: part('cpg') };
      layers.push([(await import('./shapefile.ts')).readShapefile(file, name, parts, problems)]);
    } else if (SHAPEFILE_PART.test(input.name)) continue;
    else if (isDatabase(input)) layers.push((await import('./geopackage.ts')).readGeoPackage(file, input.bytes));
    else if (isKml(input)) layers.push([(await import('./kml.ts')).readKml(file, name, readText(input, problems))]);
    else {
      const text = readText(input, problems);
      // An archive may hold notes in JSON beside its boundaries.
      if (depth > 0 && !/"(Feature|Topology)"/.test(text)) continue;
      if (!/^\s*\{/.test(text)) refuse('boundaries.unknownFormat', {}, { file });
      layers.push(await readJsonLayers(file, name, text));
    }
  }
  return layers.flat();
}

/** Every layer in some files, each under a name of its own. */
export async function readLayers(files: readonly InputFile[], problems: Problem[]): Promise<Layer[]> {
  const file = mainFile(files).name;
  if (SHAPEFILE_PART.test(file) && !/\.shp$/i.test(file)) {
    refuse('boundaries.missingPart', { part: `${baseName(file)}.shp` }, { file });
  }
  for (const { name, bytes } of files) checkSize(name, bytes.length);
  try {
    const uses = new Map<string, number>();
    return (await layersIn(file, files, problems, 0)).map((layer) => {
      const use = (uses.get(layer.name) ?? 0) + 1;
      uses.set(layer.name, use);
      return use === 1 ? layer : { ...layer, name: `${layer.name}-${use}` };
    });
  } catch (error) {
    // Reading past the end of a record, or following a reference to nothing, shows as one of these two.
    if (error instanceof InputError || !(error instanceof RangeError || error instanceof TypeError)) throw error;
    return refuse('boundaries.damaged', {}, { file });
  }
}
