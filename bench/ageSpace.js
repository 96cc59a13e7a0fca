// node bench/ageSpace.js [REPLICATES]
import { mean, median } from 'd3';
import { fromSource, inputs, measure, verdict } from './lifemap.js';

const replicates = Number(process.argv[2] ?? 5);
const { analyse } = await fromSource('src/analysis/analyse.ts');
const { testInteraction } = await fromSource('src/analysis/ages/interaction.ts');
const { honeycomb, rareCause } = await fromSource('tests/rareCause.ts');

const times = [];
for (const [name, memory] of Object.entries({ 'Planted interaction': 0.7, 'No interaction': 1 })) {
  console.log(name);
  const covered = [];
  for (let seed = 1; seed <= replicates; seed++) {
    const study = rareCause({ ...honeycomb(542), deaths: 4200, memory, seed });
    const before = process.cpuUsage();
    const analysis = await analyse(study, { model: 'age-space', seed });
    const { areas } = analysis.estimates({ measure: 'asr' });
    const { user, system } = process.cpuUsage(before);
    const barcelona = measure(['fit', ...inputs('barcelona-barris'), '--threads', '1']).seconds;
    times.push((user + system) / 1e6 / barcelona);
    covered.push(mean(areas, ({ smoothed, truth }) => Number(smoothed.lower <= truth && truth <= smoothed.upper)));
    const zeros = mean(study.counts.deaths, (deaths) => Number(deaths === 0));
    const figures = { zeros, converged: analysis.diagnostics.converged, coverage: covered.at(-1), time: times.at(-1) };
    console.log(' ', JSON.stringify({ ...figures, ...(await testInteraction(study, analysis.settings)) }));
  }
  verdict('coverage, %', 100 * mean(covered), { least: 92, most: 98 });
}
verdict('CPU time over Barcelona’s default fit, median', median(times), { most: 30 });
