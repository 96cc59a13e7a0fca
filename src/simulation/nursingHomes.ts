import { randomBinomial, range, sum } from 'd3';
import { homeBands } from '../models/nursingHomes.ts';
import { createRandom, type Random } from '../sampler/random.ts';
import { bandMiddle } from '../study/ages.ts';
import { cellPlace, type Counts, type Sex } from '../study/counts.ts';
import type { Study } from '../study/study.ts';

export const SIMULATED_HOMES = 'nursing_home_share';
const HOMES_STREAM = 23;

/** The share of all deaths that are of residents, in Amsterdam (Jonker's thesis, Table 4.1). */
const IN_HOMES: Record<Sex, number> = { male: 10 / 74, female: 24 / 82, all: 34 / 156 };
/** Residents' death rates at 65–74, 75–84, 85–94 and from 95 (Table 4.2). */
const RESIDENT_RATES: Record<Sex, number[]> = {
  male: [0.19, 0.31, 0.37, 0.57],
  female: [0.14, 0.19, 0.28, 0.43],
  all: [0.16, 0.23, 0.3, 0.45],
};
/** The share of residents who lived in the home's own area before. */
const LOCAL = 0.16;
/** The thesis gives no figure for these: the odds that a death is a resident's double in this many years of age, */
const DOUBLING = 7;
/** and this is the SD of the log of a home's size, beside its area's. */
const SIZE_SPREAD = 0.8;

export interface HomesPlan {
  seed: number;
  /** How many areas have a home: a third if absent. */
  homes?: number;
  /** The share of deaths in homes, as a multiple of Amsterdam's. */
  strength?: number;
}

/** For each row of cells, [year][sex][band], the chance that a death is a resident's. */
function residentChances(counts: Counts, strength: number): number[] {
  const size = counts.areas.length;
  const old = new Set(homeBands(counts.ages));
  const rows = range(counts.deaths.length / size).map((row) => ({
    ...cellPlace(counts, row * size),
    deaths: sum(counts.deaths.subarray(row * size, (row + 1) * size)),
  }));
  const chance = (band: number, level: number): number =>
    old.has(band) ? 1 / (1 + 2 ** (-level - (bandMiddle(counts.ages, band) - 85) / DOUBLING)) : 0;
  const levels = counts.sexes.map((name, sex) => {
    const own = rows.filter((row) => row.sex === sex);
    const wanted = strength * IN_HOMES[name] * sum(own, (row) => row.deaths);
    let level = 0;
    for (let step = 8; step > 1e-4; step /= 2)
      level += sum(own, (row) => row.deaths * chance(row.band, level)) < wanted ? step : -step;
    return level;
  });
  return rows.map(({ sex, band }) => chance(band, levels[sex]));
}

/** Each area's share of the places in homes. Larger areas are likelier to have a home, and have larger ones. */
function capacities({ areas, population }: Counts, homes: number, random: Random): number[] {
  const sizes = areas.map(() => 0);
  population.forEach((people, cell) => (sizes[cell % areas.length] += people));
  const waits = sizes.map((size) => -Math.log(1 - random.uniform()) / size);
  const chosen = new Set([...waits.keys()].sort((a, b) => waits[a] - waits[b]).slice(0, homes));
  const places = sizes.map((size, area) => (chosen.has(area) ? size * Math.exp(SIZE_SPREAD * random.normal()) : 0));
  const total = sum(places);
  return places.map((count) => count / total);
}

/**
 * Moves the frail of a simulated study into nursing homes, with their deaths. Nobody dies sooner for it, so the region's
 * counts stay as they are. Apply it before any cause is simulated.
 */
export function withNursingHomes(study: Study, { seed, homes, strength = 1 }: HomesPlan): Study {
  const random = createRandom(seed, HOMES_STREAM);
  const binomial = randomBinomial.source(random.uniform);
  const { counts } = study;
  const { rates } = study.simulated!;
  const size = counts.areas.length;
  const places = capacities(counts, homes ?? Math.round(size / 3), random);
  const withHome = range(size).filter((area) => places[area] > 0);
  const staying = Math.min(0.5, (LOCAL * size) / withHome.length);
  const [deaths, population] = [counts.deaths.slice(), counts.population.slice()];
  const expected = population.map((people, cell) => people * rates[cell % rates.length]);
  const inHomes = places.map(() => 0);

  residentChances(counts, strength).forEach((chance, row) => {
    if (chance === 0) return;
    const first = row * size;
    const { sex, band } = cellPlace(counts, first);
    const decade = Math.min(3, Math.floor((bandMiddle(counts.ages, band) - 65) / 10));
    const moving = { deaths: 0, expected: 0, people: 0 };
    for (let area = 0, cell = first; area < size; area++, cell++) {
      const stay = places[area] > 0 ? staying : 0;
      const residents = binomial(deaths[cell], chance)();
      const local = binomial(residents, stay)();
      const due = expected[cell] * chance * (1 - stay);
      const people = due / Math.max(RESIDENT_RATES[counts.sexes[sex]][decade], rates[cell % rates.length]);
      inHomes[area] += local;
      deaths[cell] -= residents - local;
      expected[cell] -= due;
      population[cell] -= people;
      moving.deaths += residents - local;
      moving.expected += due;
      moving.people += people;
    }
    let placesLeft = 1;
    for (const area of withHome) {
      const share = area === withHome.at(-1) ? 1 : Math.min(1, places[area] / placesLeft);
      const arrivals = binomial(moving.deaths, share)();
      moving.deaths -= arrivals;
      placesLeft -= places[area];
      inHomes[area] += arrivals;
      deaths[first + area] += arrivals;
      expected[first + area] += places[area] * moving.expected;
      population[first + area] += places[area] * moving.people;
    }
  });

  const inYear = counts.sexes.length * counts.ages.length * size;
  const homeEffects = Float64Array.from(range(inYear), (cell) => {
    const cells = range(cell, population.length, inYear);
    return sum(cells, (one) => expected[one]) / sum(cells, (one) => population[one] * rates[one % rates.length]) || 1;
  });
  const counted = rates.map((rate, cell) => rate * homeEffects[cell % inYear]);
  const shares = inHomes.map(
    (count, area) => count && count / sum(range(area, deaths.length, size), (cell) => deaths[cell]),
  );
  return {
    ...study,
    counts: { ...counts, deaths, population: population.map(Math.round) },
    covariates: [...(study.covariates ?? []), { name: SIMULATED_HOMES, values: shares }],
    simulated: { ...study.simulated, rates: counted, homeEffects },
  };
}
