import type { Scatter } from '../../charts/parts/scatter.ts';
import type { Checks } from '../../measures/results/checks.ts';
import type { BandRates, Estimates } from '../../measures/results/estimates.ts';

/**
 * A scatter without the areas that are hidden in any of these estimates. Its description goes with them, since it may
 * quote one.
 */
export function disclosedScatter(scatter: Scatter, tables: readonly Estimates[], also?: ReadonlySet<string>): Scatter {
  const hidden = new Set(
    tables.flatMap(({ areas }) => areas.filter(({ flags }) => flags.includes('counts-hidden')).map(({ id }) => id)),
  );
  const dots = scatter.dots.filter(({ id }) => !hidden.has(id) && !also?.has(id));
  return dots.length === scatter.dots.length ? scatter : { ...scatter, dots, description: '' };
}

/** Which cells of a known total to hide: those under the threshold, and the next smallest until they reach it. */
function hiddenCells(counts: readonly number[], threshold: number): Set<number> {
  const hidden = new Set<number>();
  let total = 0;
  for (const cell of [...counts.keys()].sort((a, b) => counts[a] - counts[b])) {
    const covered = hidden.size === 0 || (hidden.size > 1 && total >= threshold);
    if (counts[cell] >= threshold && covered) break;
    hidden.add(cell);
    total += counts[cell];
  }
  return hidden;
}

/** An area's rates by age, without the raw ones that rest on few deaths. None is left if its total is hidden. */
export function disclosedRates(rates: readonly BandRates[], threshold: number, totalHidden = false): BandRates[] {
  const hidden = hiddenCells(
    rates.map(({ deaths }) => deaths),
    threshold,
  );
  return rates.map((band, k) => (totalHidden || hidden.has(k) ? { ...band, deaths: NaN, raw: null } : band));
}

/** The region's deaths by sex and age, without the bands that have few. */
export function disclosedBands(rows: Checks['deathsByBand'], threshold: number): Checks['deathsByBand'] {
  return [...new Set(rows.map(({ sex }) => sex))].flatMap((sex) => {
    const own = rows.filter((row) => row.sex === sex);
    const hidden = hiddenCells(
      own.map(({ observed }) => observed),
      threshold,
    );
    return own.filter((_, k) => !hidden.has(k));
  });
}
