// node bench/inequality.js [ROUNDS] [SHARE OF THE EXAMPLE CITY'S PEOPLE]
import { mean } from 'd3';
import { fromSource } from './lifemap.js';

const { analyse } = await fromSource('src/analysis/analyse.ts');
const { inequality } = await fromSource('src/analysis/priorities/inequality.ts');
const { createRandom } = await fromSource('src/sampler/random.ts');
const { simulateDeaths } = await fromSource('src/simulation/deaths.ts');
const { exampleCity } = await fromSource('src/simulation/exampleCity.ts');

const [rounds = 100, share = 1] = process.argv.slice(2).map(Number);
const by = 'income_index';
const fits = { adjusted: [], unadjusted: [] };

/** Each seed gives new populations, incomes, true rates and deaths. */
function city(seed) {
  const { areas, links, covariates, simulated, ...study } = exampleCity(seed);
  const population = study.counts.population.map((people) => people * share);
  const counts = simulateDeaths({ ...study.counts, population }, simulated.rates, createRandom(seed, 99));
  return { areas, links, covariates, counts, simulated: { rates: simulated.rates } };
}

function summary(name, statistics) {
  const covered = mean(statistics, ({ lower, truth, upper }) => lower <= truth && truth <= upper);
  const error = Math.sqrt((covered * (1 - covered)) / statistics.length);
  const [estimate, truth] = ['estimate', 'truth'].map((key) => mean(statistics, (statistic) => statistic[key]));
  const percent = (value) => `${(100 * value).toFixed(1)}%`;
  return `  ${name}: covers ${percent(covered)} ± ${percent(error)}; mean ${estimate.toFixed(2)} for a true ${truth.toFixed(2)}`;
}

for (let seed = 1; seed <= rounds; seed++) {
  const study = city(seed);
  for (const [name, results] of Object.entries(fits)) {
    const analysis = await analyse(study, { seed, maxDraws: 400, adjust: name === 'adjusted' ? [by] : undefined });
    results.push({ ...inequality(analysis, { by }), own: inequality(analysis).gap });
  }
  if (seed % 20 > 0 && seed < rounds) continue;
  for (const [name, results] of Object.entries(fits)) {
    console.log(`${seed} cities, ${name}`);
    for (const key of ['slopeIndex', 'relativeIndex', 'gap', 'own'])
      console.log(
        summary(
          key,
          results.map((result) => result[key]),
        ),
      );
  }
}
