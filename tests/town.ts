import { randomPoisson } from 'd3';
import { createRandom } from '../src/sampler/random.ts';
import { simulateDeaths } from '../src/simulation/deaths.ts';
import { standardised } from '../src/simulation/field.ts';
import { healthStates, simulateSurvey, trueHealth } from '../src/simulation/health.ts';
import { cellIndex, cellPlace, emptyCounts } from '../src/study/counts.ts';

/**
 * A simulated square town with Gompertz mortality, whose log rates differ by a smooth field of known size.
 * `personYears` is for each area and sex; `effect(area)` replaces the field.
 */
export function town({ side = 4, sexes = ['all'], personYears = 8000, seed = 1, effect = undefined } = {}) {
  const random = createRandom(seed);
  const poisson = randomPoisson.source(random.uniform);
  const ages = [0, 20, 40, 55, 65, 70, 75, 80, 85];
  const shares = [0.22, 0.28, 0.2, 0.12, 0.05, 0.045, 0.035, 0.03, 0.02];
  const ids = Array.from({ length: side * side }, (_, area) => `A${area}`);
  const links = ids.flatMap((_, a) => [
    ...(a % side < side - 1 ? [{ a, b: a + 1, kind: 'border' }] : []),
    ...(a + side < ids.length ? [{ a, b: a + side, kind: 'border' }] : []),
  ]);

  // Gibbs sweeps draw an intrinsic CAR field with a conditional SD of 0.3 / √neighbours.
  const field = ids.map(() => 0);
  const neighbours = ids.map((_, i) => links.flatMap(({ a, b }) => (a === i ? [b] : b === i ? [a] : [])));
  for (let sweep = 0; sweep < 200; sweep++) {
    neighbours.forEach((around, i) => {
      const mean = around.reduce((sum, j) => sum + field[j], 0) / around.length;
      field[i] = mean + (0.3 * random.normal()) / Math.sqrt(around.length);
    });
  }
  const level = field.reduce((sum, value) => sum + value) / field.length;

  const counts = emptyCounts({ areas: ids, sexes, ages, years: [] });
  const rates = new Float64Array(counts.deaths.length);
  sexes.forEach((sex, s) => {
    ages.forEach((age, band) => {
      ids.forEach((_, area) => {
        const cell = cellIndex(counts, 0, s, band, area);
        const middle = (age + (ages[band + 1] ?? 95)) / 2;
        const areaEffect = effect ? effect(area) : field[area] - level;
        rates[cell] = (0.0003 + 0.000018 * Math.exp(0.1 * middle)) * Math.exp(areaEffect + (sex === 'male' ? 0.4 : 0));
        counts.population[cell] = personYears * shares[band];
        counts.deaths[cell] = poisson(rates[cell] * counts.population[cell])();
      });
    });
  });
  return { areas: ids.map((id) => ({ id, name: id })), counts, links, simulated: { rates } };
}

/** A simulated study of one year, repeated over several. `change({ year, sex, band, area })` is added to each log rate. */
export function overYears(study, years, change, seed = 1) {
  const counts = emptyCounts({ ...study.counts, years });
  const size = study.counts.population.length;
  counts.population = counts.population.map((_, cell) => study.counts.population[cell % size]);
  const rates = counts.population.map(
    (_, cell) => study.simulated.rates[cell % size] * Math.exp(change(cellPlace(counts, cell))),
  );
  return { ...study, counts: simulateDeaths(counts, rates, createRandom(seed, 2)), simulated: { rates } };
}

/** Hides every count from `least` to `most`, as a statistics office would. */
export function suppress(counts, least, most) {
  const cells = [...counts.deaths.keys()].filter((cell) => counts.deaths[cell] >= least && counts.deaths[cell] <= most);
  counts.withheld = cells.map((cell) => ({ cell, least, most, population: counts.population[cell] }));
  for (const cell of cells) counts.deaths[cell] = (least + most) / 2;
}

/** The town with a simulated survey in its own bands from age 20, and the health behind that. */
export function surveyed(study, respondents, seed = 1) {
  const { counts, links, simulated } = study;
  const random = createRandom(seed, 1);
  const [areas, bands] = [counts.areas.length, counts.ages.length];
  const states = healthStates(counts, links, standardised([...simulated.rates.subarray(0, areas)]), random);
  const survey = simulateSurvey(counts, states, counts.ages.slice(1), () => respondents, random);
  const health = trueHealth(states.filter((_, cell) => Math.floor(cell / areas) % bands > 0));
  return { ...study, survey, simulated: { ...simulated, health } };
}
