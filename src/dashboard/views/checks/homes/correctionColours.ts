import { colourOf, estimateScale, type ClassScale } from '../../../../charts/parts/colours.ts';
import type { Estimates } from '../../../../measures/results/estimates.ts';

/** One set of classes for all the maps, and each one's fills. */
export function correctionColours(maps: readonly Estimates[]): { scale: ClassScale; fills: (string | null)[][] } {
  const values = maps.map(({ areas }) => areas.map(({ smoothed }) => smoothed?.estimate ?? NaN));
  const scale = estimateScale(values.flat(), maps[0].higherIsWorse);
  return { scale, fills: values.map((map) => map.map((value) => colourOf(scale, value))) };
}
