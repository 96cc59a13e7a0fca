import { mean } from 'd3';
import { expect, test } from 'vitest';
import { analyse } from '../../src/analysis/analyse.ts';
import { sampledModels } from '../../src/models/models.ts';
import { town } from '../town.ts';

test.each(sampledModels)('%s recovers a simulated truth, and its intervals cover it', async (model) => {
  const rows = [];
  for (let seed = 1; seed <= 40; seed++) {
    const analysis = await analyse(town({ side: 6, seed }), { model, seed, ess: 100, maxDraws: 400 });
    rows.push(...analysis.estimates().areas);
  }
  const coverage = mean(rows, ({ smoothed, truth }) => Number(smoothed.lower <= truth && truth <= smoothed.upper));
  expect(coverage).toBeGreaterThan(0.92);
  expect(coverage).toBeLessThan(0.98);
  expect(Math.abs(mean(rows, (row) => row.smoothed.estimate - row.truth))).toBeLessThan(0.2);
  const squaredError = (kind) => mean(rows, (row) => (row[kind].estimate - row.truth) ** 2);
  expect(squaredError('smoothed')).toBeLessThan(0.7 * squaredError('raw'));
});
