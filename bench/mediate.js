// node bench/mediate.js [REPLICATES] [FIRST_SEED] [RECORDS]
import { mean, median, range } from 'd3';
import { fromSource, inputs, measure, verdict } from './lifemap.js';

const [replicates, first] = [Number(process.argv[2] ?? 8), Number(process.argv[3] ?? 1)];
const { mediate } = await fromSource('src/analysis/mediation/mediate.ts');
const { chapterStudy } = await fromSource('tests/chapterStudy.ts');

const covers = ({ lower, upper }, truth) => Number(lower <= truth && truth <= upper);
const width = ({ lower, upper }) => Math.log(upper / lower);
const round = (value) => Number(value.toFixed(3));

const runs = [];
for (const seed of range(first, first + replicates)) {
  const { study, behaviour } = chapterStudy({ seed, records: Number(process.argv[4] ?? 1400) });
  const before = process.cpuUsage();
  const { models, gradients, truth, state, sizes } = await mediate(study, behaviour, { by: 'income_index', seed });
  const { user, system } = process.cpuUsage(before);
  const seconds = (user + system) / 1e6;
  const barcelona = measure(['fit', ...inputs('barcelona-barris'), '--threads', '1']).seconds;
  const shares = gradients.find(({ sex, fifth }) => sex === 'all' && fifth === 0).pathways.map(({ share }) => share);
  const trueShares = [truth.share, ...truth.shares];
  runs.push({ models, truth, shares, trueShares, state, seconds, time: seconds / barcelona });
  const { draws, gradientsPerDraw, divergences } = models.combined.diagnostics;
  const share = [shares[0].estimate, shares[0].lower, shares[0].upper, truth.share].map(round);
  const figures = { seed, state, seconds, barcelona, draws, gradientsPerDraw, divergences, share };
  const ratios = models.combined.factors.map(({ estimate, lower, upper }) => [estimate, lower, upper].map(round));
  console.log(JSON.stringify({ ...figures, recordDeaths: sizes.recordDeaths, ratios }));
}

const { oddsRatios } = runs[0].truth;
const over = (model, value) =>
  mean(runs.flatMap(({ models }) => models[model].factors.map((ratio, j) => value(ratio, oddsRatios[j]))));
console.log('True odds ratios:', oddsRatios);
console.table(
  ['combined', 'individual', 'ecological'].map((model) => ({
    model,
    estimates: oddsRatios
      .map((_, j) => Math.exp(mean(runs, ({ models }) => Math.log(models[model].factors[j].estimate))).toFixed(2))
      .join(' '),
    'RMSE of log': round(Math.sqrt(over(model, ({ estimate }, truth) => Math.log(estimate / truth) ** 2))),
    'width of log': round(over(model, width)),
    coverage: round(over(model, covers)),
  })),
);
console.table(
  runs[0].shares.map((_, k) => ({
    'share through': k === 0 ? 'all' : `factor ${k}`,
    truth: round(mean(runs, ({ trueShares }) => trueShares[k])),
    estimate: round(mean(runs, ({ shares }) => shares[k].estimate)),
    coverage: round(mean(runs, ({ shares, trueShares }) => covers(shares[k], trueShares[k]))),
  })),
);
verdict('odds ratios’ coverage, %', 100 * over('combined', covers), { least: 90 });
verdict('width over that from the records alone', over('combined', width) / over('individual', width), { most: 1 });
verdict('converged, %', 100 * mean(runs, ({ state }) => Number(state === 'converged')), { least: 100 });
console.log(`  CPU seconds, median: ${median(runs, ({ seconds }) => seconds).toFixed(1)}`);
verdict('CPU time over Barcelona’s default fit, most', Math.max(...runs.map(({ time }) => time)), { most: 200 });
