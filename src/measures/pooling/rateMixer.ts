import { reportedSexes, type Counts, type Sex } from '../../study/counts.ts';
import { ofSex, poolAreas } from '../../study/regroup.ts';
import { peopleInBands, type HealthValues } from '../../study/survey.ts';
import type { Measure } from '../measures.ts';
import { regionLeveller, type People } from './people.ts';

/** Turns the modelled rates, [sex][band][area], into those that are reported for one sex: by area, and for the region. */
export interface RateMixer {
  /** Laid out [band][area]. The result is overwritten by the next call. */
  areas(rates: Float64Array): Float64Array;
  /** By band, from the result of `areas`. The result is overwritten by the next call. */
  region(areaRates: Float64Array): Float64Array;
}

/** Each cell's share of its band's person-years; equal shares where the band is empty. */
function regionWeights(counts: Counts): Float64Array {
  const areas = counts.areas.length;
  const totals = poolAreas(counts).population;
  return counts.population.map((people, cell) => {
    const total = totals[Math.floor(cell / areas)];
    return total > 0 ? people / total : 1 / areas;
  });
}

/** The first sex's share of each cell's person-years; the region's share where the cell is empty. */
function firstSexShares(counts: Counts): Float64Array {
  const [bands, areas] = [counts.ages.length, counts.areas.length];
  const region = poolAreas(counts).population;
  const share = (first: number, second: number, otherwise: number): number =>
    first + second > 0 ? first / (first + second) : otherwise;
  return Float64Array.from({ length: bands * areas }, (_, cell) => {
    const band = Math.floor(cell / areas);
    const regionShare = share(region[band], region[bands + band], 0.5);
    return share(counts.population[cell], counts.population[bands * areas + cell], regionShare);
  });
}

export function rateMixer(counts: Counts, sex: Sex): RateMixer {
  const [bands, areas] = [counts.ages.length, counts.areas.length];
  const cells = bands * areas;
  const weights = regionWeights(ofSex(counts, sex));
  const regionRates = new Float64Array(bands);
  const region = (areaRates: Float64Array): Float64Array => {
    for (let x = 0; x < bands; x++) {
      let rate = 0;
      for (let cell = x * areas, end = cell + areas; cell < end; cell++) rate += weights[cell] * areaRates[cell];
      regionRates[x] = rate;
    }
    return regionRates;
  };

  const modelled = counts.sexes.indexOf(sex);
  if (modelled >= 0) return { areas: (rates) => rates.subarray(modelled * cells, (modelled + 1) * cells), region };
  const shares = firstSexShares(counts);
  const mixed = new Float64Array(cells);
  return {
    areas(rates) {
      for (let cell = 0; cell < cells; cell++) {
        mixed[cell] = shares[cell] * rates[cell] + (1 - shares[cell]) * rates[cells + cell];
      }
      return mixed;
    },
    region,
  };
}

/** Returns a function from modelled rates to one sex's people. Its result is overwritten by the next call. */
export function peopleMixer(counts: Counts, sex: Sex): (rates: Float64Array) => Record<'areas' | 'region', People> {
  const [mixer, levelled, chosen] = [rateMixer(counts, sex), regionLeveller(counts), ofSex(counts, sex)];
  const region = poolAreas(chosen).population;
  return (rates) => {
    const regionRates = mixer.areas(levelled(rates));
    return {
      areas: { personYears: chosen.population, regionRates },
      region: { personYears: region, regionRates: mixer.region(regionRates) },
    };
  };
}

/**
 * Returns a function from modelled rates, and health if the measure needs it, to a measure, laid out [sex][area], each sex's row ending with the region.
 * Its result is overwritten by the next call.
 */
export function measureEvaluator(
  counts: Counts,
  measure: Measure,
  sexes: readonly Sex[] = reportedSexes(counts),
): (rates: Float64Array, companions?: HealthValues & { otherCauses?: Float64Array }) => Float64Array {
  const areas = counts.areas.length;
  const values = new Float64Array(sexes.length * (areas + 1));
  const companion = measure.otherCauses ? 'otherCauses' : measure.health?.kind;
  const rows = sexes.map((sex, row) => ({
    mixer: rateMixer(counts, sex),
    peopleOf: measure.people && peopleMixer(counts, sex),
    // Health is mixed over sexes and areas as rates are: by person-years, not by respondents.
    companionMixer:
      companion && rateMixer(measure.health ? peopleInBands(counts, measure.health.responses.ages) : counts, sex),
    areaValues: values.subarray(row * (areas + 1), row * (areas + 1) + areas),
    regionValue: values.subarray(row * (areas + 1) + areas, (row + 1) * (areas + 1)),
  }));
  return (rates, companions) => {
    for (const { mixer, peopleOf, companionMixer, areaValues, regionValue } of rows) {
      const areaRates = mixer.areas(rates);
      const areaCompanion = companionMixer?.areas(companions![companion!]!);
      const people = peopleOf?.(rates);
      measure.evaluate(areaRates, areaValues, areaCompanion, people?.areas);
      measure.evaluate(mixer.region(areaRates), regionValue, companionMixer?.region(areaCompanion!), people?.region);
    }
    return values;
  };
}
