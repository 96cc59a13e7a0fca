import type { ColumnSummaries } from '../../measures/draws/posterior.ts';
import type { DrawSummary } from '../../sampler/convergence.ts';
import { CHAINS } from './fit.ts';

export const RHAT_LIMIT = 1.01;
/** A look at this many columns, the worst of the last look first, usually shows that more draws are needed. */
const SAMPLE = 32;

const even = (draws: number): number => 2 * Math.ceil(draws / 2);

/** Above 1, about how many times as many draws this quantity needs. R-hat's excess over 1 falls as 1 / draws. */
export function shortfall({ rhat, bulkEss, tailEss }: DrawSummary, ess: number): number {
  const factor = Math.max(ess / bulkEss, ess / tailEss, (rhat - 1) / (RHAT_LIMIT - 1));
  return Number.isNaN(factor) ? Infinity : factor;
}

/** Decides when to look at the draws, and whether they are enough, from the draws alone. */
export class StoppingRule {
  /** Draws for each chain at the next look. */
  checkpoint: number;

  private readonly ess: number;
  private readonly cap: number;
  private columns: number[];

  constructor(columns: readonly number[], ess: number, maxDraws: number) {
    this.columns = [...columns];
    this.ess = ess;
    this.cap = even(maxDraws / CHAINS);
    this.checkpoint = Math.min(this.cap, even(Math.max(Math.min(250, ess), ess / CHAINS)));
  }

  /** Returns true to stop. Otherwise it moves `checkpoint` on. */
  look(summaries: ColumnSummaries): boolean {
    if (this.checkpoint === this.cap) return true;
    const seen: { column: number; factor: number }[] = [];
    let worst = 0;
    while (seen.length < this.columns.length && worst <= 1) {
      const next = this.columns.slice(seen.length, seen.length + SAMPLE);
      summaries.of(next).forEach((summary, k) => {
        const factor = shortfall(summary, this.ess);
        seen.push({ column: next[k], factor });
        worst = Math.max(worst, factor);
      });
    }
    if (worst <= 1) return true;
    seen.sort((a, b) => Math.sign(b.factor - a.factor) || 0);
    this.columns = [...seen.map(({ column }) => column), ...this.columns.slice(seen.length)];
    this.checkpoint = Math.min(this.cap, even(this.checkpoint * Math.min(2.5, Math.max(1.2, 1.1 * worst))));
    return false;
  }
}
