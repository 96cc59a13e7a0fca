import type { AreaChange, AreaChanges } from '../../measures/results/changeResults.ts';
import { column } from '../../measures/draws/drawTable.ts';
import type { Estimates } from '../../measures/results/estimates.ts';
import { findMeasure } from '../../measures/measures.ts';
import { movementOf, relativeMovement, type Paired } from '../../measures/draws/movement.ts';
import { measureEvaluator } from '../../measures/pooling/rateMixer.ts';
import { subjectOf } from '../../measures/results/subject.ts';
import type { Analysis, Query } from '../analysis.ts';
import { columnsOf, headlineBlocks } from '../sampling/fit.ts';
import { rangeLabel } from '../input/period.ts';
import { mapRates } from '../estimates/rateDraws.ts';
import { pairPositions, periodsOf, type PeriodPair } from './timeline.ts';

/** Returns a function from an inhabited area's position to its draws. With none, it gives the region's. */
function drawsIn(analysis: Analysis, { measure, sex }: Estimates): (area?: number) => Float32Array {
  const { fit, counts } = analysis;
  const block = headlineBlocks(analysis, fit.layout.period).find((own) => own.measure === measure && own.sex === sex);
  const table = block ? fit.headline : mapRates(fit, measureEvaluator(counts, findMeasure(analysis, measure), [sex]));
  const { areas, region } = block?.columns ?? columnsOf(counts, sex);
  return (area) => column(table, area === undefined ? region : areas[area]!);
}

/** Each area's change between two periods of one fit, draw by draw, and how it compares with the region's. */
export function areaChanges(analysis: Analysis, { from, to, ...query }: Query & PeriodPair = {}): AreaChanges {
  const periods = periodsOf(analysis);
  const ends = pairPositions(analysis.settings, { from, to }).map((position) => periods[position]);
  const [before, after] = ends.map((period) => period.estimates(query));
  const [early, late] = ends.map((period) => drawsIn(period, after));
  const region: Paired = [early(), late()];
  const { higherIsWorse } = after;
  const areas = after.areas.map(({ id, name, smoothed, truth, flags }, area): AreaChange => {
    const earlier = before.areas[area];
    return {
      id,
      name,
      movement: smoothed && earlier.smoothed && relativeMovement([early(area), late(area)], region, higherIsWorse),
      ...(truth !== undefined && { truth: truth - earlier.truth! }),
      // No raw figure enters a change.
      flags: [...new Set([...earlier.flags, ...flags])].filter((flag) => !flag.startsWith('raw-')),
    };
  });
  return {
    ...subjectOf(after),
    period: rangeLabel([ends[0].settings.years![0], ends[1].settings.years![1]]),
    from: before.period,
    to: after.period,
    region: movementOf(region, higherIsWorse),
    areas,
  };
}
