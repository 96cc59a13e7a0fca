export interface RankBar {
  /** The first and last rank in the bar. */
  from: number;
  to: number;
  /** The mean chance of its ranks. */
  chance: number;
  amongWorst: boolean;
}

/** The chance of each rank, in about `most` bars. No bar straddles the edge of the worst k. */
export function rankBars(chances: Float64Array, worst: number, most: number): RankBar[] {
  const width = Math.ceil(chances.length / most);
  const bars: RankBar[] = [];
  for (let from = 1; from <= chances.length;) {
    const to = Math.min(from + width - 1, from <= worst ? worst : Infinity, chances.length);
    const chance = chances.subarray(from - 1, to).reduce((sum, share) => sum + share, 0) / (to - from + 1);
    bars.push({ from, to, chance, amongWorst: from <= worst });
    from = to + 1;
  }
  return bars;
}
