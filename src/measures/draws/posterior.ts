import { drawSummariser, type DrawSummary } from '../../sampler/convergence.ts';
import { column, mapColumns, type DrawTable } from './drawTable.ts';
import type { AreaDetail, Smoothed, Summary } from '../results/estimates.ts';
import { chanceAmongWorst, chancesWorseThan, placesInDraws, rankChances, rankInterval, type Places } from './ranks.ts';

/** Where one sex's values lie in a table of draws. */
export interface Columns {
  /** Each area's column, or null where nobody lives. */
  areas: readonly (number | null)[];
  region: number;
}

/** Summarises columns of a table on demand, each once. */
export class ColumnSummaries {
  readonly table: DrawTable;
  private readonly summarise: (draws: Float32Array) => DrawSummary;
  private readonly known = new Map<number, DrawSummary>();

  constructor(table: DrawTable, chains: number) {
    this.table = table;
    this.summarise = drawSummariser(table.length, chains);
  }

  /** For a column that was drawn from a known figure, and not sampled. */
  fix(index: number, { estimate, sd, lower, upper }: Summary): void {
    const [summary] = this.of([index]);
    this.known.set(index, { ...summary, mean: estimate, sd, lower, upper, bulkEss: NaN, tailEss: NaN, rhat: NaN });
  }

  of(columns: readonly number[]): DrawSummary[] {
    const missing = columns.filter((index) => !this.known.has(index));
    mapColumns(this.table, missing, this.summarise).forEach((summary, k) => this.known.set(missing[k], summary));
    return columns.map((index) => this.known.get(index)!);
  }
}

export function toSummary({ mean, sd, lower, upper }: DrawSummary): Summary {
  return { estimate: mean, sd, lower, upper };
}

/** The draws of one measure for one sex, with everything about them that does not depend on k. */
export class Posterior {
  readonly region: Summary;
  /** The number of areas that have a rank. */
  readonly ranked: number;

  readonly table: DrawTable;
  readonly columns: Columns;

  private readonly summaries: ColumnSummaries;
  private readonly higherIsWorse: boolean;
  private readonly byColumn = new Map<number | null, { places: Places; smoothed: Omit<Smoothed, 'pWorst'> }>();

  constructor(summaries: ColumnSummaries, columns: Columns, higherIsWorse: boolean) {
    const { table } = summaries;
    const inhabited = columns.areas.filter((index) => index !== null);
    const described = summaries.of(inhabited).map((summary, k) => ({ summary, index: inhabited[k] }));
    described.sort((a, b) => (higherIsWorse ? -1 : 1) * (a.summary.mean - b.summary.mean));
    const worstFirst = described.map(({ index }) => index);
    const places = placesInDraws(table, worstFirst, higherIsWorse);
    const worseThanRegion = chancesWorseThan(table, worstFirst, columns.region, higherIsWorse);
    described.forEach(({ summary, index }, k) => {
      const smoothed = {
        ...toSummary(summary),
        rank: k + 1,
        ...rankInterval(rankChances(places[k], inhabited.length)),
        pWorseThanRegion: worseThanRegion[k],
        ess: summary.bulkEss,
        rhat: summary.rhat,
      };
      this.byColumn.set(index, { places: places[k], smoothed });
    });
    this.region = toSummary(summaries.of([columns.region])[0]);
    this.ranked = inhabited.length;
    this.table = table;
    this.summaries = summaries;
    this.columns = columns;
    this.higherIsWorse = higherIsWorse;
  }

  /** As if nobody lived in these areas. The rest are ranked afresh, since a gap in the ranks would place them. */
  without(areas: ReadonlySet<number>): Posterior {
    const kept = this.columns.areas.map((index, area) => (areas.has(area) ? null : index));
    return new Posterior(this.summaries, { ...this.columns, areas: kept }, this.higherIsWorse);
  }

  summary(area: number): Summary | null {
    return this.byColumn.get(this.columns.areas[area])?.smoothed ?? null;
  }

  smoothed(area: number, worst: number): Smoothed | null {
    const found = this.byColumn.get(this.columns.areas[area]);
    return found ? { ...found.smoothed, pWorst: chanceAmongWorst(found.places, worst) } : null;
  }

  /** Every area's value in one draw; NaN where nobody lives. */
  draw(index: number): Float64Array {
    return Float64Array.from(this.columns.areas, (at) => (at === null ? NaN : this.table[index][at]));
  }

  detail(area: number): Omit<AreaDetail, 'rates'> | null {
    const { table, columns } = this;
    const own = columns.areas[area] ?? null;
    const found = this.byColumn.get(own);
    if (own === null || !found) return null;
    const others = columns.areas.map((index) => index ?? own);
    const pWorseThan = chancesWorseThan(table, others, own, !this.higherIsWorse);
    return {
      area,
      draws: column(table, own),
      regionDraws: column(table, columns.region),
      rankChances: rankChances(found.places, this.ranked),
      pWorseThan: pWorseThan.map((chance, other) => (columns.areas[other] === null ? NaN : chance)),
    };
  }
}
