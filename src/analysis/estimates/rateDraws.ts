import { mapColumns, rowsOf, type DrawTable } from '../../measures/draws/drawTable.ts';
import type { BandRates } from '../../measures/results/estimates.ts';
import { toSummary } from '../../measures/draws/posterior.ts';
import { rateMixer } from '../../measures/pooling/rateMixer.ts';
import { healthReader, rateReader, type Companions } from '../../models/draws.ts';
import { drawSummariser } from '../../sampler/convergence.ts';
import { areaColumn, type Counts, type Sex } from '../../study/counts.ts';
import { ofSex } from '../../study/regroup.ts';
import { CHAINS, type Fit } from '../sampling/fit.ts';

/** Applies a function of the rates, [sex][band][area], to each draw in turn, so that the rates are never all held. */
export function mapRates(
  { layout, draws }: Fit,
  compute: (rates: Float64Array, companions: Companions) => ArrayLike<number>,
): DrawTable {
  const [ratesOf, healthOf] = [rateReader(layout), healthReader(layout)];
  let table: Float32Array[] | undefined;
  draws.forEach((draw, index) => {
    const values = compute(ratesOf(draw), healthOf(draw));
    table ??= rowsOf(new Float32Array(draws.length * values.length), values.length);
    table[index].set(values);
  });
  return table ?? [];
}

/** At most about `most` draws, evenly spread along each chain: enough for a chart, and quick on a large map. */
export function thinned(fit: Fit, most: number): Fit {
  const length = fit.draws.length / CHAINS;
  const kept = Math.min(length, 2 * Math.ceil(most / CHAINS / 2));
  const pick = (table: DrawTable): DrawTable =>
    Array.from({ length: kept * CHAINS }, (_, k) => table[Math.floor((k * length) / kept)]);
  return { ...fit, draws: pick(fit.draws), headline: pick(fit.headline) };
}

/** One area's death rates by age: raw, smoothed and the region's. */
export function bandRates(whole: Fit, counts: Counts, sex: Sex, area: number): BandRates[] {
  const fit = thinned(whole, Math.max(200, 2e7 / counts.deaths.length));
  const bands = [...counts.ages.keys()];
  const mixer = rateMixer(counts, sex);
  const table = mapRates(fit, (rates) => {
    const areaRates = mixer.areas(rates);
    return [...bands.map((band) => areaRates[band * counts.areas.length + area]), ...mixer.region(areaRates)];
  });
  const summaries = mapColumns(table, [...table[0].keys()], drawSummariser(table.length, CHAINS));
  const { deaths, population } = areaColumn(ofSex(counts, sex), area);
  return bands.map((band) => ({
    band,
    deaths: deaths[band],
    personYears: population[band],
    raw: population[band] > 0 && !Number.isNaN(deaths[band]) ? deaths[band] / population[band] : null,
    smoothed: toSummary(summaries[band]),
    region: summaries[bands.length + band].mean,
  }));
}
