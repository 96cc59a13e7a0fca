import { extent } from 'd3';
import type { Size } from '../parts/axes.ts';
import { labelPlace, type Point } from './mapShapes.ts';
import { shortened, textWidth } from '../parts/textWidth.ts';

export interface MapLabel {
  area: number;
  text: string;
  x: number;
  y: number;
  half: number;
  /** For a name beside its area, the point in the area that it stands for. */
  pointsTo?: Point;
}

/** A rectangle, by its middle and half of each side. */
interface Box {
  x: number;
  y: number;
  half: number;
  halfHeight: number;
}

/** Between an area and a name beside it, in pixels. */
const GAP = 8;
const SHIFTS = [0, -1, 1, -2, 2];

function boxAround(rings: readonly Point[][]): Box {
  const [[left = 0, right = 0], [top = 0, bottom = 0]] = [0, 1].map((axis) => extent(rings.flat(), (at) => at[axis]));
  return { x: (left + right) / 2, y: (top + bottom) / 2, half: (right - left) / 2, halfHeight: (bottom - top) / 2 };
}

const apart = (a: Box, b: Box): boolean =>
  Math.abs(a.x - b.x) > a.half + b.half || Math.abs(a.y - b.y) >= a.halfHeight + b.halfHeight - 0.01;

/**
 * The names that fit inside their areas, and those of the `marked` areas anyway: beside them, if there is room that
 * hides no marked area. None overlaps another.
 */
export function mapLabels(
  names: readonly string[],
  rings: readonly Point[][][],
  { width, height }: Size,
  { fontSize, marked, others }: { fontSize: number; marked: readonly number[]; others: boolean },
): MapLabel[] {
  const labels: (MapLabel & Box)[] = [];
  const halfHeight = 0.6 * fontSize;
  const markedBoxes = marked.map((area) => boxAround(rings[area] ?? []));
  for (const area of new Set([...marked, ...(others ? names.keys() : [])])) {
    const place = labelPlace(rings[area] ?? []);
    if (!place) continue;
    const own: Box | undefined = markedBoxes[marked.indexOf(area)];
    const text = shortened(names[area], fontSize, width / 2.5);
    const half = textWidth(text, fontSize) / 2;
    const fits = 2 * half <= place.room;
    if (!own && !fits) continue;
    const at = (x: number, shift: number): Box => ({
      x: Math.max(half, Math.min(width - half, x)),
      y: Math.max(halfHeight, Math.min(height - halfHeight, place.at[1] + 2 * shift * halfHeight)),
      half,
      halfHeight,
    });
    // Away from the middle of the map first, where there is most likely white space.
    const sides = fits ? [] : place.at[0] < width / 2 ? [-1, 1] : [1, -1];
    const beside = SHIFTS.flatMap((shift) => sides.map((side) => at(own.x + side * (own.half + GAP + half), shift)));
    const clearOf = (boxes: readonly Box[]) => (box: Box) => boxes.every((other) => apart(box, other));
    const outside = beside.find(clearOf([...labels, ...markedBoxes]));
    const box = outside ?? (own ? SHIFTS : [0]).map((shift) => at(place.at[0], shift)).find(clearOf(labels));
    if (box) labels.push({ area, text, ...box, ...(outside && { pointsTo: place.at }) });
  }
  return labels;
}
