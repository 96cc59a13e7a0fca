import type { MethodComparison } from '../../measures/results/methodResults.ts';

/** The identifiers of the areas whose raw figure, from any number of pooled years, rests on few deaths. */
export function fewDeathsInPools({ estimates, pooled }: MethodComparison, threshold: number): Set<string> {
  const few = estimates.areas.filter(
    ({ smoothed }, area) => smoothed && pooled.some(({ areas }) => areas[area].deaths < threshold),
  );
  return new Set(few.map(({ id }) => id));
}
