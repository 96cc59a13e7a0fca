import type { Size } from '../parts/axes.ts';
import { labelPlace, type Point } from './mapShapes.ts';
import { shortened, textWidth } from '../parts/textWidth.ts';

export interface MapLabel {
  area: number;
  text: string;
  x: number;
  y: number;
  half: number;
}

/** The names that fit inside their areas, and those of the `marked` areas anyway. None overlaps another. */
export function mapLabels(
  names: readonly string[],
  rings: readonly Point[][][],
  { width, height }: Size,
  { fontSize, marked, others }: { fontSize: number; marked: readonly number[]; others: boolean },
): MapLabel[] {
  const labels: MapLabel[] = [];
  const line = 1.2 * fontSize;
  for (const area of new Set([...marked, ...(others ? names.keys() : [])])) {
    const place = labelPlace(rings[area] ?? []);
    if (!place) continue;
    const wanted = marked.includes(area);
    const text = shortened(names[area], fontSize, width / 2.5);
    const half = textWidth(text, fontSize) / 2;
    if (!wanted && 2 * half > place.room) continue;
    const x = Math.max(half, Math.min(width - half, place.at[0]));
    const y = (wanted ? [0, -1, 1, -2, 2] : [0])
      .map((shift) => Math.max(line / 2, Math.min(height - line / 2, place.at[1] + shift * line)))
      .find((y) =>
        labels.every((other) => Math.abs(other.x - x) > other.half + half || Math.abs(other.y - y) >= line - 0.01),
      );
    if (y !== undefined) labels.push({ area, text, x, y, half });
  }
  return labels;
}
