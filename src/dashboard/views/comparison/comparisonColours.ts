import { withoutOutliers } from '../../../charts/parts/axes.ts';
import { colourOf, estimateScale, type ClassScale } from '../../../charts/parts/colours.ts';
import type { Estimates } from '../../../measures/results/estimates.ts';

export type MapKind = 'raw' | 'smoothed' | 'truth';

/**
 * One set of classes for every map. It spans the raw and the smoothed figures together, less any wild ones, which fall
 * in the open classes at the ends. The truth has no say, so revealing it changes no colour.
 */
export function comparisonColours({ areas, higherIsWorse }: Estimates): {
  scale: ClassScale;
  fills: Record<MapKind, (string | null)[]>;
} {
  const raw = areas.map((area) => area.raw?.estimate ?? NaN);
  const smoothed = areas.map((area) => area.smoothed?.estimate ?? NaN);
  const truth = areas.map((area) => (area.smoothed ? (area.truth ?? NaN) : NaN));
  const scale = estimateScale([...withoutOutliers(raw), ...smoothed], higherIsWorse);
  const paint = (values: number[]): (string | null)[] => values.map((value) => colourOf(scale, value));
  return { scale, fills: { raw: paint(raw), smoothed: paint(smoothed), truth: paint(truth) } };
}
