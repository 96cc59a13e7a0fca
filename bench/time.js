// node bench/time.js [REPLICATES]
import { mean, quantile, range, sum } from 'd3';
import { fromSource, verdict } from './lifemap.js';

const { analyse, changingMap, bavaria } = await fromSource('bench/timeParts.js');
const replicates = Number(process.argv[2] ?? 6);
const years = range(2001, 2011);
const sexes = ['female', 'male'];
const covers = (lower, upper, truth) => Number(lower <= truth && truth <= upper);

async function timed(study, settings) {
  const before = process.cpuUsage();
  const analysis = await analyse(study, settings);
  const { user, system } = process.cpuUsage(before);
  if (!analysis.diagnostics.converged) console.log('  Not converged:', settings, analysis.diagnostics);
  return { analysis, seconds: (user + system) / 1e6 };
}

const squaredError = (analysis) =>
  mean(
    sexes.flatMap((sex) => analysis.estimates({ sex }).areas),
    ({ smoothed, truth }) => (smoothed.estimate - truth) ** 2,
  );

/** Of each area's change from the first year to the last. */
function changeCoverage(first, last, sex) {
  const [before, after] = [first, last].map((period) => period.plausibleMaps(2000, { sex }));
  const [was, is] = [first, last].map((period) => period.estimates({ sex }).areas);
  return mean(is, ({ truth }, area) => {
    const changes = after.map((map, draw) => map[area] - before[draw][area]);
    return covers(quantile(changes, 0.025), quantile(changes, 0.975), truth - was[area].truth);
  });
}

const rows = [];
for (let seed = 1; seed <= replicates; seed++) {
  const study = changingMap(bavaria(2000), years, seed, 6);
  const { analysis, seconds } = await timed(study, { periods: years.map((year) => [year, year]), seed });
  const apart = [];
  for (const year of years) apart.push(await timed(study, { years: [year, year], seed }));
  const { periods } = analysis;
  const levels = periods.flatMap((period) => sexes.flatMap((sex) => period.estimates({ sex }).areas));
  const dip = (read) => read(6) - (read(5) + read(7)) / 2;
  const region = periods.map((period) => period.estimates().region);
  rows.push({
    together: squaredError(analysis),
    alone: squaredError(apart.at(-1).analysis),
    levels: mean(levels, ({ smoothed, truth }) => covers(smoothed.lower, smoothed.upper, truth)),
    changes: mean(sexes, (sex) => changeCoverage(periods[0], analysis, sex)),
    cost: seconds / sum(apart, (fit) => fit.seconds),
    dip: dip((year) => region[year].smoothed.estimate),
    rawDip: dip((year) => region[year].raw.estimate),
  });
  console.log(JSON.stringify({ ...rows.at(-1), ...analysis.diagnostics }));
}
const average = (key) => mean(rows, (row) => row[key]);
const [together, alone] = ['together', 'alone'].map((key) => Math.sqrt(average(key)));
console.log(`  Last year's RMSE: ${together.toFixed(2)} years, against ${alone.toFixed(2)} fitted alone`);
console.log(`  The epidemic's dip: ${average('dip').toFixed(2)} years, against ${average('rawDip').toFixed(2)} raw`);
verdict('RMSE saved, %', 100 * (1 - together / alone), { least: 20 });
verdict('Coverage of levels, %', 100 * average('levels'), { least: 92, most: 98 });
verdict('Coverage of changes, %', 100 * average('changes'), { least: 92, most: 98 });
verdict('CPU time over ten separate fits', average('cost'), { most: 2 });
