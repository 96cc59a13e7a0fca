import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import { shuffler } from 'd3';
import { rowsOf, type DrawTable } from '../../measures/draws/drawTable.ts';
import type { Summary } from '../../measures/results/estimates.ts';
import type { Measure } from '../../measures/measures.ts';
import { ColumnSummaries, type Columns } from '../../measures/draws/posterior.ts';
import { familyOf } from '../../measures/wording.ts';
import { createRandom } from '../../sampler/random.ts';
import type { Counts, Sex } from '../../study/counts.ts';
import type { Study } from '../../study/study.ts';
import { areaTotals, CHAINS } from '../sampling/fit.ts';
import { yearsCovered } from '../input/period.ts';
import type { Settings } from '../input/settings.ts';

/** Stephens et al. (2013) found that adjusted Chiang needs about this many people for a standard error of 1 year. */
export const HYBRID_LIMIT = 25_000;
/** Keeps these draws apart from the chains', which have the same seed. */
const STREAM = 0x68796272;

interface Source {
  study: Study;
  settings: Settings;
  /** As analysed. */
  counts: Counts;
}

/** The limit in people, where the hybrid bears on this measure. Chiang's method gives life expectancy and nothing else. */
export function hybridLimitFor({ model, hybridLimit = HYBRID_LIMIT }: Settings, measure: string): number | undefined {
  return model === 'hybrid' && familyOf(measure) === 'le' ? hybridLimit : undefined;
}

/** The adjusted Chiang figure of each area that is over the limit and has one, by its position. */
export function chiangFigures({ study, settings, counts }: Source, measure: Measure, sex: Sex): Map<number, Summary> {
  const limit = hybridLimitFor(settings, measure.id);
  const figures = new Map<number, Summary>();
  if (limit === undefined || study.countsRemoved) return figures;
  const { population } = areaTotals(counts, sex);
  const years = yearsCovered(study, settings) ?? 1;
  measure.raw(counts, sex, 'adjusted-chiang').areas.forEach(({ summary }, area) => {
    if (population[area] / years > limit && summary && summary.sd > 0 && Number.isFinite(summary.sd))
      figures.set(area, summary);
  });
  return figures;
}

/**
 * The model's draws, with normal draws about its figure in place of each large area's. They are even steps through the
 * distribution, shuffled for each area, so that their mean is the figure itself and areas are independent.
 */
export function hybridDraws(
  model: { table: DrawTable; columns: Columns },
  figures: ReadonlyMap<number, Summary>,
  seed: number,
  sex: Sex,
): { summaries: ColumnSummaries; columns: Columns } {
  const size = model.table.length;
  const sources = [...model.columns.areas, model.columns.region];
  const table = rowsOf(new Float32Array(size * sources.length), sources.length);
  table.forEach((row, draw) => sources.forEach((at, k) => (row[k] = at === null ? NaN : model.table[draw][at])));
  const steps = Array.from({ length: size }, (_, k) => normalQuantile((k + 0.5) / size, 0, 1));
  for (const [area, { estimate, sd }] of figures) {
    const random = createRandom(seed, STREAM, ['female', 'male', 'all'].indexOf(sex), area);
    shuffler(() => random.uniform())([...steps]).forEach((step, draw) => (table[draw][area] = estimate + sd * step));
  }
  const summaries = new ColumnSummaries(table, CHAINS);
  for (const [area, figure] of figures) summaries.fix(area, figure);
  const areas = model.columns.areas.map((at, area) => (at === null ? null : area));
  return { summaries, columns: { areas, region: areas.length } };
}
