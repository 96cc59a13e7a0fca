import type { Position } from 'geojson';
import proj4 from 'proj4';
import definitions from 'proj4-list';
import { excerpt } from '../../messages/refusal.ts';
import { NATIONAL_GRIDS } from './nationalGrids.ts';
import type { Candidate } from './shapes.ts';
import { kilometresBetween, nearestTown } from './towns.ts';

export interface System {
  name: string;
  inDegrees: boolean;
  /** To longitude and latitude; NaN where the system has no such point. */
  place: (point: Position) => Position;
  /** It lies on an old datum, and nothing tells how far that is from WGS 84. */
  shiftUnknown: boolean;
}

const MOST_CANDIDATES = 10;
const FARTHEST_KILOMETRES = 300;
/** No datum in use lies further than this from WGS 84. */
const LARGEST_SHIFT_KILOMETRES = 1;
const WGS84_RADIUS = 6_378_137;
const WEB_MERCATOR_ALIASES = [900913, 102100, 102113, 3785];

const utm = (zone: number, south: boolean): string => `+proj=utm +zone=${zone}${south ? ' +south' : ''} +datum=WGS84`;
const transverse = (latitude: number, longitude: number, scale: number, x: number, y: number): string =>
  `+proj=tmerc +lat_0=${latitude} +lon_0=${longitude} +k=${scale} +x_0=${x} +y_0=${y} +datum=WGS84`;

/** The list of definitions is older than a few systems that are now in wide use. */
function definitionOf(code: number): string | undefined {
  if (WEB_MERCATOR_ALIASES.includes(code)) return definitionOf(3857);
  if (code >= 7846 && code <= 7859) return utm(code - 7800, true);
  if (code >= 6330 && code <= 6348) return utm(code - 6329, false);
  if (code >= 6707 && code <= 6709) return utm(code - 6675, false);
  if (code >= 7791 && code <= 7793) return utm(code - 7759, false);
  if (code >= 6669 && code <= 6687) return definitionOf(code - 4226);
  if ([7844, 6668, 6318, 6706, 4979].includes(code)) return definitionOf(4326);
  if (code === 9377) return transverse(4, -73, 0.9992, 5_000_000, 2_000_000);
  if (code === 7415 || code === 7405) return definitionOf(code === 7415 ? 28992 : 27700);
  return definitions[`EPSG:${code}`]?.[1];
}

/** The part of proj4's record of a datum that tells how it is shifted. */
interface Datum {
  datum_type: number;
  datum_params?: number[];
  grids?: { isNull: boolean }[];
}

const SHIFT = { threeParameters: 1, sevenParameters: 2, none: 5 };
const NAD27 = { radius: 6_378_206.4, shift: [-8, 160, 176] };

/** Some datums name a file of corrections, which we do not have and without which proj4 converts nothing. */
function shiftByFormula(datum: Datum, radius: number): void {
  if (!datum.grids?.some(({ isNull }) => !isNull)) return;
  if (radius === NAD27.radius) datum.datum_params ??= NAD27.shift;
  datum.grids = undefined;
  if (!datum.datum_params) datum.datum_type = SHIFT.none;
  else datum.datum_type = datum.datum_params.slice(3).some(Boolean) ? SHIFT.sevenParameters : SHIFT.threeParameters;
}

function systemOf(name: string, definition: string): (System & { radius: number }) | undefined {
  try {
    const projection = new proj4.Proj(definition);
    const { a, datum, names } = projection as unknown as { a: number; datum: Datum; names: string[] };
    shiftByFormula(datum, a);
    const converter = proj4(projection, proj4.WGS84);
    const place = ([x, y]: Position): Position => {
      try {
        return converter.forward([x, y]);
      } catch {
        return [NaN, NaN];
      }
    };
    const shiftUnknown = Math.abs(a - WGS84_RADIUS) > 3 && !datum.datum_params;
    return { name, place, inDegrees: names.includes('longlat'), shiftUnknown, radius: a };
  } catch {
    return undefined;
  }
}

function systemWithCode(code: number): ReturnType<typeof systemOf> {
  const [definition, grid] = [definitionOf(code), NATIONAL_GRIDS.find((grid) => grid.code === code)];
  return definition ? systemOf(grid ? `${grid.name}, EPSG:${code}` : `EPSG:${code}`, definition) : undefined;
}

/** The system that a code or a definition stands for. `middle` is a point of the file. */
export function findSystem(text: string, middle: Position): System | undefined {
  if (/CRS:?84$/i.test(text)) return systemWithCode(4326);
  const code = /^(?:[^[+]*(?:EPSG|ESRI)(?:[^[+]*\D)?)?(\d{4,6})$/i.exec(text.slice(0, 200))?.[1];
  if (code) return systemWithCode(Number(code));
  if (!/\[|\+proj=/.test(text)) return undefined;
  if (/Auxiliary_Sphere|Pseudo.Mercator/i.test(text)) return systemWithCode(3857);
  const system = systemOf(excerpt(/"([^"]*)"/.exec(text)?.[1].replaceAll('_', ' ') ?? text), text);
  if (!system?.shiftUnknown) return system;

  // An ESRI definition names its datum without the shift. The national grid on the same ellipsoid that puts the
  // file in nearly the same place is the same system, and has the shift.
  const unshifted = system.place(middle);
  for (const { code, countries } of NATIONAL_GRIDS) {
    const grid = systemWithCode(code);
    if (!grid || grid.shiftUnknown || Math.abs(grid.radius - system.radius) > 1) continue;
    if (!(kilometresBetween(grid.place(middle), unshifted) < LARGEST_SHIFT_KILOMETRES)) continue;
    if (nearestTown(unshifted, countries).kilometres < FARTHEST_KILOMETRES) return { ...grid, name: system.name };
  }
  return system;
}

/** The systems that put a point near a town of a country that uses them, the likeliest first. */
export function likelySystems(middle: Position): Candidate[] {
  const zones = [32600, 32700].flatMap((first) =>
    Array.from({ length: 60 }, (_, zone) => ({
      code: first + zone + 1,
      name: `UTM ${zone + 1}${first === 32600 ? 'N' : 'S'}`,
      countries: undefined,
    })),
  );
  const inZone = middle[0] > 0 && middle[0] < 1e6 && middle[1] >= 0 && middle[1] < 1e7;
  const found = [...NATIONAL_GRIDS, ...(inZone ? zones : [])].flatMap(({ code, name, countries }) => {
    const point = systemWithCode(code)?.place(middle);
    if (!point || !(Math.abs(point[1]) < 85)) return [];
    const near = nearestTown(point, countries);
    if (!(near.kilometres < FARTHEST_KILOMETRES)) return [];
    // Among 120 zones, some land near a town by chance, so a national grid is favoured.
    const doubt = countries ? near.kilometres : 2 * near.kilometres + 10;
    return [{ point, doubt, candidate: { crs: `EPSG:${code}`, name, ...near } }];
  });
  found.sort((one, other) => one.doubt - other.doubt);
  return found
    .filter(({ point }, rank) => !found.slice(0, rank).some((better) => kilometresBetween(point, better.point) < 0.01))
    .slice(0, MOST_CANDIDATES)
    .map(({ candidate }) => candidate);
}
