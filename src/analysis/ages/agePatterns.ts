import { quickselect, range } from 'd3';
import { refuse } from '../../messages/refusal.ts';
import type { AgeGroupRates, AgePatterns, Interval, VariationSplit } from '../../measures/results/ageResults.ts';
import { column, mapColumns, type DrawTable } from '../../measures/draws/drawTable.ts';
import { rateMixer } from '../../measures/pooling/rateMixer.ts';
import { sum } from '../../models/crude.ts';
import { givesAgeRates } from '../../measures/measures.ts';
import { bandLabel, type AgeBands } from '../../study/ages.ts';
import type { Counts, Sex } from '../../study/counts.ts';
import { ofSex, poolAreas } from '../../study/regroup.ts';
import type { Analysis, Reading } from '../analysis.ts';
import { areaTotals } from '../sampling/fit.ts';
import { homeCorrection } from '../nursingHomes/homeShares.ts';
import { periodLabel } from '../input/period.ts';
import { mapRates, thinned } from '../estimates/rateDraws.ts';
import { chosenSex, requireWhole, type Settings } from '../input/settings.ts';
import { VariationSplitter } from './variationSplit.ts';

export interface AgeQuery extends Reading {
  sex?: Sex;
  /** The ages at which the groups of bands start. By default there are up to six wide groups. */
  ageGroups?: AgeBands;
  /** A large map is thinned for speed, but to no fewer draws than this: 200 by default. */
  leastDraws?: number;
}

const WIDE_GROUPS = [0, 15, 45, 65, 75, 85];
/** About this many rates are held, over all the draws. */
const HELD_RATES = 10_000_000;

/** The first age of each group. It refuses a model or an age table that has no age pattern to show. */
export function groupStarts(ages: AgeBands, { model }: Pick<Settings, 'model'>, given?: AgeBands): AgeBands {
  if (ages.length < 2) refuse('agePatterns.oneBand');
  if (!givesAgeRates(model)) refuse('agePatterns.noAgeRates', { model });
  if (given?.some((age, k) => !ages.includes(age) || age <= given[k - 1]))
    refuse('agePatterns.badGroups', { given: given.join(','), ages: ages.join(', ') });
  if (!given && ages.length <= WIDE_GROUPS.length) return ages;
  const starts = given ?? WIDE_GROUPS.flatMap((cut) => ages.find((age) => age >= cut) ?? []);
  return [...new Set([ages[0], ...starts])];
}

/** It reorders the values. Selection is far quicker than sorting, which tells over tens of thousands of cells. */
function interval(values: Float32Array): Interval {
  const last = values.length - 1;
  const tail = Math.max(0, Math.round(0.025 * (values.length + 1)) - 1);
  let total = 0;
  for (let k = 0; k <= last; k++) total += values[k];
  const lower = quickselect(values, tail)[tail];
  return { estimate: total / values.length, lower, upper: quickselect(values, last - tail, tail)[last - tail] };
}

const blank = (areas: number): Float64Array => new Float64Array(areas).fill(NaN);

function intervals(areas: number): Interval<Float64Array> & { set: (area: number, values: Float32Array) => void } {
  const [estimate, lower, upper] = [blank(areas), blank(areas), blank(areas)];
  const set = (area: number, values: Float32Array): void => {
    ({ estimate: estimate[area], lower: lower[area], upper: upper[area] } = interval(values));
  };
  return { estimate, lower, upper, set };
}

/** Some bands, each with its share of the region's person-years in them. */
interface Span {
  label: string;
  parts: { band: number; weight: number }[];
}

function spans(counts: Counts, starts: AgeBands): Span[] {
  const { ages, population } = poolAreas(counts);
  return starts.map((start, group) => {
    const bands = range(ages.indexOf(start), group + 1 < starts.length ? ages.indexOf(starts[group + 1]) : ages.length);
    const people = sum(bands.map((band) => population[band]));
    const parts = bands.map((band) => ({ band, weight: people > 0 ? population[band] / people : 1 / bands.length }));
    return { label: bandLabel(starts, group), parts };
  });
}

type Counted = Pick<AgeGroupRates, 'raw' | 'deaths' | 'personYears' | 'suppressed'>;

function counted({ areas: { length }, ...counts }: Counts, { parts }: Span, removed = false): Counted {
  const [raw, deaths, personYears] = range(3).map(() => new Float64Array(length));
  for (const { band, weight } of parts) {
    for (let area = 0, cell = band * length; area < length; area++, cell++) {
      const [died, people] = [removed ? NaN : counts.deaths[cell], counts.population[cell]];
      deaths[area] += died;
      personYears[area] += people;
      if (weight > 0) raw[area] += people > 0 ? (weight * died) / people : NaN;
    }
  }
  const withheld = (counts.withheld ?? []).filter(({ cell }) =>
    parts.some(({ band }) => band === Math.floor(cell / length)),
  );
  return { raw, deaths, personYears, suppressed: [...new Set(withheld.map(({ cell }) => cell % length))] };
}

/** From a table that has, from column `start`, every area's rate and then the region's. */
function smoothed(
  table: DrawTable,
  start: number,
  areas: number,
  inhabited: number[],
): Omit<AgeGroupRates, keyof Counted | 'label'> {
  const region = column(table, start + areas);
  const [rate, ratio, pAboveRegion] = [intervals(areas), intervals(areas), blank(areas)];
  const ratios = new Float32Array(table.length);
  let next = 0;
  mapColumns(
    table,
    inhabited.map((area) => start + area),
    (draws) => {
      const area = inhabited[next++];
      let above = 0;
      for (let draw = 0; draw < draws.length; draw++) if ((ratios[draw] = draws[draw] / region[draw]) > 1) above++;
      pAboveRegion[area] = above / draws.length;
      rate.set(area, draws);
      ratio.set(area, ratios);
    },
  );
  return { region: interval(region).estimate, rate: plain(rate), ratio: plain(ratio), pAboveRegion };
}

const plain = ({ estimate, lower, upper }: Interval<Float64Array>): Interval<Float64Array> => ({
  estimate,
  lower,
  upper,
});

/** Every area's death rates by age against the region's, and the split of their variation into age and place. */
export function agePatterns(analysis: Analysis, query: AgeQuery = {}): AgePatterns {
  const { study, settings, sexes } = analysis;
  const { leastDraws = 200 } = query;
  const sex = chosenSex(sexes, query.sex);
  requireWhole('leastDraws', leastDraws, 40, 2_000_000);
  const counts = ofSex(analysis.counts, sex);
  const { ages } = counts;
  const areas = counts.areas.length;
  const everySpan = [...spans(counts, ages), ...spans(counts, groupStarts(ages, settings, query.ageGroups))];
  const people = areaTotals(counts, sex).population;
  const inhabited = range(areas).filter((area) => people[area] > 0);

  const mixer = rateMixer(analysis.counts, sex);
  const splitter = new VariationSplitter(ages.length, areas, inhabited);
  // A row holds each span's areas and region, then the place term, then the four shares.
  const placeStart = everySpan.length * (areas + 1);
  const row = new Float64Array(placeStart + areas + 4);
  const table = mapRates(thinned(analysis.fit, Math.max(leastDraws, HELD_RATES / row.length)), (modelled) => {
    const rates = mixer.areas(modelled);
    const region = mixer.region(rates);
    row.fill(0);
    everySpan.forEach(({ parts }, span) => {
      const start = span * (areas + 1);
      for (const { band, weight } of parts) {
        for (let area = 0; area < areas; area++) row[start + area] += weight * rates[band * areas + area];
        row[start + areas] += weight * region[band];
      }
    });
    const { age, place, interaction } = splitter.add(rates);
    for (const area of inhabited) row[placeStart + area] = Math.exp(splitter.place[area]);
    const shares = [age, place, interaction].map((part) => part / (age + place + interaction));
    row.set([...shares, interaction / (place + interaction) || 0], placeStart + areas);
    return row;
  });

  // Rates by age add up to the headline figure, so they are withheld with it.
  const { withheld, failing } = analysis.reported({ sex, rule: query.rule });
  const shown = inhabited.filter((area) => !withheld.has(area));
  const rates = everySpan.map((span, k) => ({
    label: span.label,
    ...smoothed(table, k * (areas + 1), areas, shown),
    ...counted(counts, span, study.countsRemoved),
  }));
  for (const { raw } of rates) for (const area of withheld) raw[area] = NaN;
  const [age, place, interaction, betweenAreas] = mapColumns(table, range(placeStart + areas, row.length), interval);
  const places = intervals(areas);
  for (const area of shown) places.set(area, column(table, placeStart + area));
  const split: VariationSplit = {
    shares: { age, place, interaction },
    betweenAreas,
    place: plain(places),
    interaction: ages.map((_, band) =>
      people.map((lived, area) =>
        lived > 0 && !withheld.has(area) ? Math.exp(splitter.interactionSum[band * areas + area] / table.length) : NaN,
      ),
    ),
  };
  const nursingHomes = homeCorrection(study, settings);
  return {
    sex,
    period: periodLabel(study.counts, settings.years),
    simulated: study.simulated !== undefined,
    ...(nursingHomes && { nursingHomes }),
    converged: analysis.diagnostics.converged,
    ...(analysis.counts.cause !== undefined && { cause: analysis.counts.cause }),
    areas: study.areas.map(({ id, name }, area) => ({
      id,
      name,
      ...(failing.has(area) && { flag: withheld.has(area) ? 'withheld' : 'imprecise' }),
    })),
    ages,
    draws: table.length,
    bands: rates.slice(0, ages.length),
    groups: rates.slice(ages.length),
    split,
  };
}
