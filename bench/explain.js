// node bench/explain.js [ROUNDS] [SCENARIO…]
import { deviation, mean } from 'd3';
import { fromSource } from './lifemap.js';

const { analyse, explain, leastSquares, SCENARIOS, slopedTown } = await fromSource('tests/slopedTown.ts');

const [rounds = 400, ...chosen] = process.argv.slice(2);
const percent = (value) => `${(100 * value).toFixed(1)}%`;

function summary(name, slopes, truth) {
  const covered = mean(slopes, ({ lower, upper }) => lower <= truth && truth <= upper);
  const ratios = slopes.map(({ estimate }) => estimate / truth);
  const [ofCover, ofMean] = [Math.sqrt(covered * (1 - covered)), deviation(ratios)].map(
    (sd) => sd / Math.sqrt(slopes.length),
  );
  return `  ${name}: covers ${percent(covered)} ± ${percent(ofCover)}; mean slope ${percent(mean(ratios))} ± ${percent(ofMean)} of the truth`;
}

for (const name of chosen.length > 0 ? chosen : Object.keys(SCENARIOS)) {
  const slopes = { inside: [], 'two-step': [], 'least squares, smoothed': [], 'least squares, raw': [] };
  for (let seed = 1; seed <= rounds; seed++) {
    const { study, by, observed, slope } = slopedTown(SCENARIOS[name], seed);
    const analysis = await analyse(study, { seed, maxDraws: 400 });
    for (const form of ['inside', 'two-step'])
      slopes[form].push((await explain(analysis, { by: [by], form })).regressions[0].coefficients[0]);
    const { areas } = analysis.estimates();
    for (const kind of ['smoothed', 'raw'])
      slopes[`least squares, ${kind}`].push(
        leastSquares(
          observed,
          areas.map((area) => area[kind].estimate),
        ),
      );
    if (seed % 20 > 0 && seed < rounds) continue;
    console.log(`${name}, ${seed} towns`);
    for (const [method, found] of Object.entries(slopes)) console.log(summary(method, found, slope));
  }
}
