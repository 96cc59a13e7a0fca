import { geoPath, geoTransform } from 'd3';
import { inPanels } from '../../geography/panels.ts';
import { fitMap } from '../../geography/projection.ts';
import { placeLabel } from '../../intake/places.ts';
import type { Reading } from '../../intake/readStudy.ts';

export const PREVIEW_BOX = { width: 720, height: 600, padding: 12 };

export interface Preview {
  /** In the order of the reading's areas. */
  areas: { id: string; label: string; path: string; centre: [number, number]; joined: boolean }[];
  outlines: string;
  titles: { name: string; at: [number, number] }[];
}

/** The map of a reading, ready to draw; undefined without boundaries. */
export function previewOf({ unjoined, ...reading }: Reading): Preview | undefined {
  const { areas, outlines = [], titles } = inPanels(reading);
  if (!areas.some((area) => area.geometry)) return undefined;
  const titled = titles.map(({ at }) => ({ geometry: { type: 'Polygon' as const, coordinates: [[at]] } }));
  const { path, centre, projection } = fitMap([...areas, ...titled], PREVIEW_BOX);
  const withoutCounts = new Set(unjoined.withoutCounts);
  const outline = geoPath(
    geoTransform({
      point(longitude, latitude) {
        this.stream.point(...(projection([longitude, latitude]) ?? [0, 0]));
      },
    }),
  ).digits(1);
  return {
    areas: areas.map((area) => ({
      id: area.id,
      label: placeLabel(area),
      path: path(area),
      centre: centre(area),
      joined: !withoutCounts.has(area.id),
    })),
    titles: titles.map(({ name, at: [x, y] }) => ({ name, at: projection([x, y])! })),
    outlines: outlines.map((geometry) => outline(geometry) ?? '').join(''),
  };
}

/** The part of the map to show: all of it, or a closer look round a point. */
export function viewBox(zoom: number, [x, y]: readonly [number, number]): [number, number, number, number] {
  const [width, height] = [PREVIEW_BOX.width / zoom, PREVIEW_BOX.height / zoom];
  const within = (middle: number, size: number, whole: number): number =>
    Math.max(0, Math.min(whole - size, middle - size / 2));
  return [within(x, width, PREVIEW_BOX.width), within(y, height, PREVIEW_BOX.height), width, height];
}
