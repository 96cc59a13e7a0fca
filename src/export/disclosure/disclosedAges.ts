import { sum } from 'd3';
import type { AgeGroupRates } from '../../measures/results/ageResults.ts';
import type { Estimates } from '../../measures/results/estimates.ts';

/**
 * Every area's rates by age, without the raw ones that rest on few deaths. An area's total and a band's total are both
 * published, so further cells are hidden until neither gives one away. `estimates` must be those that may be disclosed.
 */
export function disclosedBandRates<Band extends Pick<AgeGroupRates, 'raw' | 'deaths' | 'personYears'>>(
  bands: readonly Band[],
  { areas }: Pick<Estimates, 'areas'>,
  threshold: number,
): { bands: Band[]; hides: boolean } {
  const shown = bands.map((band) => ({ ...band, raw: band.raw.slice(), deaths: band.deaths.slice() }));
  if (threshold <= 0) return { bands: shown, hides: false };
  type Cell = { deaths: number; hidden: boolean; band: number; area: number };
  const byBand = bands.map(({ deaths, personYears }, band) =>
    [...deaths.keys()]
      .filter((area) => personYears[area] > 0)
      .map((area): Cell => ({
        band,
        area,
        deaths: deaths[area],
        hidden: !(deaths[area] >= threshold) || areas[area].flags.includes('counts-hidden'),
      })),
  );
  const byArea = areas.map((): Cell[] => []);
  for (const cell of byBand.flat()) byArea[cell.area].push(cell);
  const lines = [...byBand, ...byArea].map((cells) => cells.toSorted((a, b) => a.deaths - b.deaths));
  for (let changed = true; changed;) {
    changed = false;
    for (const cells of lines) {
      const hidden = cells.filter((cell) => cell.hidden);
      const covered = hidden.length === 0 || (hidden.length > 1 && sum(hidden, (cell) => cell.deaths) >= threshold);
      const next = covered ? undefined : cells.find((cell) => !cell.hidden);
      if (next) changed = next.hidden = true;
    }
  }
  const hidden = byBand.flat().filter((cell) => cell.hidden);
  for (const { band, area } of hidden) shown[band].raw[area] = shown[band].deaths[area] = NaN;
  return { bands: shown, hides: hidden.length > 0 };
}
