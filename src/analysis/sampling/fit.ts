import type { DrawTable } from '../../measures/draws/drawTable.ts';
import { watchedMeasures, type MeasureSource } from '../../measures/measures.ts';
import type { Columns } from '../../measures/draws/posterior.ts';
import type { DrawLayout } from '../../models/draws.ts';
import { reportedSexes, type Counts, type Sex } from '../../study/counts.ts';
import { ofSex, regroup } from '../../study/regroup.ts';

export const CHAINS = 4;

/** The sampler's output. Both tables hold the same draws: `CHAINS` chains of one even length, one after another. */
export interface Fit<Layout = DrawLayout> {
  layout: Layout;
  draws: DrawTable;
  /** For mortality: for each period, each watched measure in turn: for each reported sex, every area and then the region. */
  headline: DrawTable;
  warmup: number;
  gradients: number;
  divergences: number;
}

/** Each area's deaths and person-years for one sex, over all ages. */
export function areaTotals(counts: Counts, sex: Sex): Pick<Counts, 'deaths' | 'population' | 'withheld'> {
  return regroup(ofSex(counts, sex), { ages: [counts.ages[0]] }, { band: () => 0 });
}

/** Where a sex's values lie in a table that has, from column `start`, every area and then the region. */
export function columnsOf(counts: Counts, sex: Sex, start = 0): Columns {
  const { population } = areaTotals(counts, sex);
  const areas = Array.from(population, (people, area) => (people > 0 ? start + area : null));
  return { areas, region: start + areas.length };
}

/** One period's parts of `Fit.headline`, in order. */
export function headlineBlocks(source: MeasureSource, period = 0): { measure: string; sex: Sex; columns: Columns }[] {
  const { counts } = source;
  return watchedMeasures(source)
    .flatMap(({ id }) => reportedSexes(counts).map((sex) => ({ measure: id, sex })))
    .map((block, k, { length }) => ({
      ...block,
      columns: columnsOf(counts, block.sex, (period * length + k) * (counts.areas.length + 1)),
    }));
}

/** The columns of `Fit.headline` on which convergence is judged: each inhabited area, for each period, sex and watched measure. */
export function watchedColumns(
  source: Omit<MeasureSource, 'counts'>,
  periods: readonly Counts[],
): { area: number; sex: Sex; measure: string; period: number; column: number }[] {
  return periods.flatMap((counts, period) =>
    headlineBlocks({ ...source, counts }, period).flatMap(({ measure, sex, columns }) =>
      columns.areas.flatMap((column, area) => (column === null ? [] : [{ area, sex, measure, period, column }])),
    ),
  );
}
