import { mean } from 'd3';
import { expect, test } from 'vitest';
import { analyse } from '../../src/analysis/analyse.ts';
import { givesAgeRates } from '../../src/measures/measures.ts';
import { sampledModels } from '../../src/models/models.ts';
import { town } from '../town.ts';

/** Fits 40 towns, and checks the intervals and the bias. Returns the squared errors of the smoothed and the raw figures. */
async function recover(model, measure) {
  const rows = [];
  for (let seed = 1; seed <= 40; seed++) {
    const analysis = await analyse(town({ side: 6, seed }), { model, seed, ess: 100, maxDraws: 400 });
    rows.push(...analysis.estimates({ measure }).areas);
  }
  const coverage = mean(rows, ({ smoothed, truth }) => Number(smoothed.lower <= truth && truth <= smoothed.upper));
  expect(coverage).toBeGreaterThan(0.92);
  expect(coverage).toBeLessThan(0.98);
  expect(Math.abs(mean(rows, (row) => row.smoothed.estimate - row.truth))).toBeLessThan(0.2);
  return ['smoothed', 'raw'].map((kind) => mean(rows, (row) => (row[kind].estimate - row.truth) ** 2));
}

test.each(sampledModels.filter(givesAgeRates))(
  '%s recovers a simulated truth, and its intervals cover it',
  async (model) => {
    const [smoothed, raw] = await recover(model);
    expect(smoothed).toBeLessThan(0.7 * raw);
  },
);

// A raw ratio wastes none of an area's deaths, as a raw life table does, so smoothing has less to gain on it.
test('bym recovers the ratios as well as the model that they were simulated from', async () => {
  const [[smoothed, raw], [best]] = [await recover('bym'), await recover('jonker-1', 'smr')];
  expect(smoothed).toBeLessThan(1.02 * best);
  expect(smoothed).toBeLessThan(raw);
});
