import { sum } from 'd3';
import { neighbourLists } from '../src/geography/groups.ts';
import { createRandom } from '../src/sampler/random.ts';
import { simulateDeaths } from '../src/simulation/deaths.ts';
import { emptyCounts } from '../src/study/counts.ts';

const AGES = [0, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85];
const SHARES = [0.47, 0.078, 0.076, 0.069, 0.06, 0.054, 0.05, 0.044, 0.039, 0.032, 0.028];
/** Roughly those of lung cancer in women, for each 100,000. */
const RATES = [0.5, 5, 12, 22, 32, 36, 40, 44, 52, 62, 70];

/** A proper CAR field with a spatial correlation of 0.97, drawn by Gibbs sweeps. */
function field(neighbours, sd, random) {
  const values = neighbours.map(() => 0);
  for (let sweep = 0; sweep < 300; sweep++) {
    neighbours.forEach((around, i) => {
      values[i] =
        (0.97 * sum(around, (j) => values[j])) / around.length + (sd * random.normal()) / Math.sqrt(around.length);
    });
  }
  return values;
}

/**
 * A simulated cause of death on a given map, like that of the first case study of Pérez-Panadés et al.: 11 bands, and areas of
 * very uneven size. `memory` is the correlation between neighbouring bands' effects, so at 1 there is no interaction.
 */
export function rareCause({ size, links, deaths, memory, seed, sd = 0.45, unevenness = 1.7 }) {
  const random = createRandom(seed);
  const ids = Array.from({ length: size }, (_, area) => `A${area}`);
  const neighbours = neighbourLists(size, links);
  const sizes = ids.map(() => Math.exp(unevenness * Math.max(-2.5, Math.min(2.8, random.normal()))));
  const counts = emptyCounts({ areas: ids, sexes: ['female'], ages: AGES, years: [] });
  const rates = new Float64Array(counts.deaths.length);
  let effects = field(neighbours, sd, random);
  AGES.forEach((_, band) => {
    const fresh = field(neighbours, sd * Math.sqrt(1 - memory ** 2), random);
    effects = effects.map((effect, area) => memory * effect + fresh[area]);
    effects.forEach((effect, area) => {
      rates[band * size + area] = (RATES[band] / 1e5) * Math.exp(effect);
      counts.population[band * size + area] = SHARES[band] * sizes[area];
    });
  });
  const scale = deaths / sum(rates, (rate, cell) => rate * counts.population[cell]);
  counts.population = counts.population.map((people) => people * scale);
  return {
    areas: ids.map((id) => ({ id, name: id })),
    links,
    counts: { ...simulateDeaths(counts, rates, random), cause: 'Simulated cause' },
    simulated: { rates },
  };
}

/** A map of `size` areas in rows of hexagons. */
export function honeycomb(size) {
  const side = Math.round(Math.sqrt(size));
  const links = Array.from({ length: size }, (_, a) => {
    const inside = a % side < side - 1;
    return [inside && a + 1, a + side, inside && a + side + 1]
      .filter((b) => b && b < size)
      .map((b) => ({ a, b, kind: 'border' }));
  });
  return { size, links: links.flat() };
}
