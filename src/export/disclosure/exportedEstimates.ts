import type { Query } from '../../analysis/analysis.ts';
import type { Estimates } from '../../measures/estimates.ts';
import { findMeasure, type Measure } from '../../measures/measures.ts';
import type { AgeBands } from '../../study/ages.ts';
import { areaColumn, type Counts } from '../../study/counts.ts';
import { ofSex } from '../../study/regroup.ts';
import type { Survey } from '../../study/survey.ts';
import type { ExportInput } from '../exportInput.ts';
import { disclosed } from './disclosed.ts';

type Input = Pick<ExportInput, 'analysis' | 'query' | 'disclosure'>;

/** Whether each band's rate bears on a measure, found by doubling it. Life expectancy at 65 ignores the young. */
function bandsUsed(measure: Measure, ages: AgeBands): boolean[] {
  // A health expectancy rests on the deaths that life expectancy from its starting age does.
  if (measure.health) return ages.map((_, band) => (ages[band + 1] ?? Infinity) > measure.fromAge);
  const bands = ages.length;
  const trials = bands + 1;
  const rates = new Float64Array(bands * trials).fill(0.01);
  for (let band = 0; band < bands; band++) rates[band * trials + band] = 0.02;
  const values = new Float64Array(trials);
  measure.evaluate(rates, values);
  return Array.from({ length: bands }, (_, band) => values[band] !== values[bands]);
}

/** The deaths that each area's raw figure rests on, and then the region's. */
export function rawBasis(
  counts: Counts,
  { measure, sex }: Pick<Estimates, 'measure' | 'sex'>,
  survey?: Survey,
): number[] {
  const used = bandsUsed(findMeasure({ counts, survey }, measure), counts.ages);
  const chosen = ofSex(counts, sex);
  const areas = counts.areas.map((_, area) =>
    areaColumn(chosen, area).deaths.reduce((sum, deaths, band) => sum + (used[band] ? deaths : 0), 0),
  );
  return [...areas, areas.reduce((sum, deaths) => sum + deaths, 0)];
}

/** The estimates for each sex, with small counts hidden. `query` overrides the input's own. */
export function exportedTables({ analysis, disclosure, query: own }: Input, query: Query = {}): Estimates[] {
  const everySex = analysis.sexes.map((sex) => analysis.estimates({ ...own, ...query, sex }));
  return disclosed(everySex, disclosure.threshold, (estimates) =>
    rawBasis(analysis.counts, estimates, analysis.survey),
  );
}

/** The estimates for one sex, with small counts hidden. `query` overrides the input's own. */
export function exportedEstimates(input: Input, query: Query = {}): Estimates {
  const { sex } = input.analysis.estimates({ ...input.query, ...query });
  return exportedTables(input, query).find((estimates) => estimates.sex === sex)!;
}
