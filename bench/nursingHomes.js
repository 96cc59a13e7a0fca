// node bench/nursingHomes.js [REPLICATES] [STRENGTH]
import { deviation, max, mean, range } from 'd3';
import { fromSource, verdict } from './lifemap.js';

const { analyse, createRandom, oldestAgesExcess, sharedStudy, simulateCity, SIMULATED_HOMES, withNursingHomes } =
  await fromSource('bench/nursingHomesParts.js');
const replicates = Number(process.argv[2] ?? 3);
const strength = Number(process.argv[3] ?? 1);
const { areas, links } = sharedStudy('bavaria-districts');
const percent = (share) => `${(100 * share).toFixed(1)}%`;

/** Areas the size of Amsterdam's neighbourhoods: 10,000 person-years of each sex, with an SD of 6,800 and at least 2,000. */
function city(seed, scale = 1) {
  const random = createRandom(seed, 99);
  const residents = areas.map(() => scale * Math.max(4000, 16_700 * Math.exp(0.61 * random.normal())));
  const before = simulateCity({ areas, links, residents, years: [], seed });
  return { before, after: withNursingHomes(before, { seed, strength }) };
}

const sharesOf = ({ covariates }) => covariates.find(({ name }) => name === SIMULATED_HOMES).values;

for (const scale of [1, 5]) {
  const rounds = range(1, 101).map((seed) => {
    const { before, after } = city(seed, scale);
    const named = new Set(oldestAgesExcess(after).map(({ area }) => area));
    const rows = sharesOf(after).map((share, area) => ({ share, named: Number(named.has(area)) }));
    return { rows, falseAlarms: oldestAgesExcess(before).length / areas.length };
  });
  const rows = rounds.flatMap((round) => round.rows);
  const named = (test) =>
    percent(
      mean(
        rows.filter(({ share }) => test(share)),
        (row) => row.named,
      ),
    );
  const shares = rows.map(({ share }) => share);
  console.log(`Areas of about ${scale * 20_000} person-years`);
  console.log(
    `  Share of deaths in homes: mean ${percent(mean(shares))}, SD ${percent(deviation(shares))}, largest ${percent(mean(rounds, (round) => max(round.rows, (row) => row.share)))}`,
  );
  console.log(
    `  Pointed out: ${named((share) => share > 0)} with a home, ${named((share) => share > 0.5)} with most deaths in one, ${named((share) => share === 0)} with none`,
  );
  console.log(`  Pointed out on a map with no homes: ${percent(mean(rounds, (round) => round.falseAlarms))}`);
}

for (const model of replicates > 0 ? ['standard', 'jonker-2'] : []) {
  const rows = [];
  for (let seed = 1; seed <= replicates; seed++) {
    const { before, after } = city(seed);
    const fits = [
      await analyse(before, { model, seed }),
      await analyse(after, { model, seed }),
      await analyse(after, { model, seed, nursingHomes: SIMULATED_HOMES }),
    ];
    for (const fit of fits) if (!fit.diagnostics.converged) console.log('  Not converged:', fit.settings);
    for (const sex of ['male', 'female']) {
      const [previous, plain, corrected] = fits.map((fit) => fit.estimates({ sex }).areas);
      previous.forEach(({ truth, smoothed }, area) => {
        const { estimate, lower, upper } = corrected[area].smoothed;
        const covered = Number(lower <= truth && truth <= upper);
        rows.push({
          sex,
          truth,
          previous: smoothed.estimate,
          plain: plain[area].smoothed.estimate,
          corrected: estimate,
          covered,
        });
      });
    }
  }
  for (const sex of ['male', 'female']) {
    const own = rows.filter((row) => row.sex === sex);
    const rmse = (one, other) => Math.sqrt(mean(own, (row) => (row[one] - row[other]) ** 2));
    const against = (other, ...ones) => ones.map((one) => `${one} ${rmse(one, other).toFixed(2)}`).join(', ');
    console.log(`${model}, ${sex}`);
    console.log(`  RMSE against the fit at previous addresses: ${against('previous', 'plain', 'corrected')}`);
    console.log(`  RMSE against the truth: ${against('truth', 'plain', 'corrected', 'previous')}`);
    console.log(
      `  Corrected: mean error ${mean(own, (row) => row.corrected - row.previous).toFixed(2)}, coverage of the truth ${percent(mean(own, (row) => row.covered))}`,
    );
    verdict('RMSE saved, %', 100 * (1 - rmse('corrected', 'previous') / rmse('plain', 'previous')), { least: 50 });
  }
}
