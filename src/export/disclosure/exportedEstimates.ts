import type { Query } from '../../analysis/analysis.ts';
import type { Estimates } from '../../measures/results/estimates.ts';
import { findMeasure, type Measure } from '../../measures/measures.ts';
import type { AgeBands } from '../../study/ages.ts';
import { areaColumn, type Counts } from '../../study/counts.ts';
import { ofSex } from '../../study/regroup.ts';
import type { Survey } from '../../study/survey.ts';
import type { ExportInput } from '../exportInput.ts';
import { disclosed } from './disclosed.ts';
import { otherDeaths } from './otherDeaths.ts';

type Input = Pick<ExportInput, 'analysis' | 'query' | 'disclosure'>;

/** Whether each band's deaths bear on a measure. Life expectancy at 65 ignores the young, and a rate under 75 the old. */
function bandsUsed({ fromAge, toAge = Infinity }: Measure, ages: AgeBands): boolean[] {
  return ages.map((age, band) => (ages[band + 1] ?? Infinity) > fromAge && age < toAge);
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
  // The other causes' own counts lack these, without which the years gained would not be found.
  const { otherCauses } = analysis.counts;
  const basis = (counts: Counts, estimates: Estimates): number[] =>
    rawBasis({ ...counts, otherCauses }, estimates, analysis.survey);
  return disclosed(
    everySex,
    disclosure.threshold,
    (estimates) => basis(analysis.counts, estimates),
    otherDeaths(analysis.counts, basis),
  );
}

/** The estimates for one sex, with small counts hidden. `query` overrides the input's own. */
export function exportedEstimates(input: Input, query: Query = {}): Estimates {
  const { sex } = input.analysis.estimates({ ...input.query, ...query });
  return exportedTables(input, query).find((estimates) => estimates.sex === sex)!;
}
