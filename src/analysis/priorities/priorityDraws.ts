import { summaryOf } from '../../measures/draws/drawSummary.ts';
import { mapColumns, type DrawTable } from '../../measures/draws/drawTable.ts';
import type { Estimates, Summary } from '../../measures/results/estimates.ts';
import { givesLifeExpectancy } from '../../measures/measures.ts';
import { yearsToGain } from '../../measures/priorities/yearsToGain.ts';
import type { Analysis } from '../analysis.ts';
import { yearsCovered } from '../input/period.ts';
import { mapRates } from '../estimates/rateDraws.ts';

/** What a shortlist is chosen from. Every table has a column for each inhabited area. */
export interface PriorityDraws {
  /** The positions in the study of the inhabited areas, less any that are withheld. */
  inhabited: number[];
  /** How much worse off than the region each area is. */
  shortfalls: DrawTable;
  gains: DrawTable;
  gainSummaries: Summary[];
  /** The same two from each area's own counts: NaN where there is none. */
  raw: { shortfalls: Float32Array; gains: Float32Array };
  /** The number of years that the counts cover, if that is known. */
  years?: number;
}

function compute(analysis: Analysis, estimates: Estimates): PriorityDraws {
  const { study, settings, counts, fit } = analysis;
  const { sex, fromAge, areas, region } = estimates;
  const { measure, posterior } = analysis.reported(estimates);
  const { table, columns } = posterior;
  const inhabited = [...areas.keys()].filter((area) => columns.areas[area] !== null);
  const row = (value: (area: number) => number): Float32Array => new Float32Array(inhabited.map(value));
  const sign = measure.higherIsWorse ? 1 : -1;

  const years = yearsCovered(study, settings);
  const gainsOf = yearsToGain(counts, sex, fromAge, years ?? 1, {
    toAge: measure.toAge,
    inDeaths: !givesLifeExpectancy(analysis),
  });
  const gainRow = (rates: Float64Array): Float32Array => {
    const all = gainsOf(rates);
    return row((area) => all[area]);
  };
  const gains = mapRates(fit, gainRow);
  const rawRates = counts.deaths.map((deaths, cell) =>
    counts.population[cell] > 0 ? deaths / counts.population[cell] : 0,
  );
  return {
    inhabited,
    shortfalls: table.map((draw) => row((area) => sign * (draw[columns.areas[area]!] - draw[columns.region]))),
    gains,
    gainSummaries: mapColumns(gains, [...inhabited.keys()], summaryOf),
    raw: {
      shortfalls: row((area) => sign * ((areas[area].raw?.estimate ?? NaN) - (region.raw ?? region.smoothed).estimate)),
      gains: gainRow(rawRates),
    },
    years,
  };
}

const latest = new WeakMap<Analysis, { key: string; draws: PriorityDraws }>();

/** The last one asked for is kept, so that pinning an area does not rebuild the rates. */
export function priorityDraws(analysis: Analysis, estimates: Estimates): PriorityDraws {
  const key = `${estimates.measure} ${estimates.sex} ${estimates.rawMethod} ${JSON.stringify(estimates.rule)}`;
  if (latest.get(analysis)?.key !== key) latest.set(analysis, { key, draws: compute(analysis, estimates) });
  return latest.get(analysis)!.draws;
}
