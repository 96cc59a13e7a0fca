import { sum } from 'd3';
import { beforeAll, describe, expect, test } from 'vitest';
import { analyse } from '../../src/analysis/analyse.ts';
import { ChainRunner } from '../../src/analysis/sampling/chainRunner.ts';
import { town } from '../town.ts';

const quick = { ess: 100 };

describe('a town with an empty area, a tiny one and a deadly one', () => {
  const study = town({ sexes: ['female', 'male'], effect: (area) => (area === 15 ? 0.9 : 0) });
  study.counts.population.forEach((people, cell) => {
    if (cell % 16 > 1) return;
    study.counts.population[cell] = ((cell % 16) * people) / 10;
    study.counts.deaths[cell] = 0;
  });
  let analysis;
  beforeAll(async () => (analysis = await analyse(study)));

  test('stops once it has converged', () => {
    const { converged, largestRhat, leastBulkEss, leastTailEss } = analysis.diagnostics;
    expect(converged).toBe(true);
    expect(largestRhat).toBeLessThanOrEqual(1.01);
    expect(Math.min(leastBulkEss, leastTailEss)).toBeGreaterThanOrEqual(400);
  });

  test('leaves the empty area out of the ranks, and flags it and the tiny one', () => {
    const { areas } = analysis.estimates({ sex: 'male' });
    expect(areas[0]).toMatchObject({ smoothed: null, raw: null, flags: ['no-population', 'simulated'] });
    expect(areas[1].flags).toEqual(['small-population', 'raw-no-open-deaths', 'own-data-better', 'simulated']);
    expect(sum(areas, (area) => area.smoothed?.rank)).toBe((15 * 16) / 2);
    expect(analysis.detail(0)).toBeNull();
  });

  test.each([1, 5, 15, 40])('gives chances that sum to k = %i, or to the number of areas', (worst) => {
    const { areas } = analysis.estimates({ worst, measure: 'le65' });
    expect(sum(areas, (area) => area.smoothed?.pWorst)).toBeCloseTo(Math.min(worst, 15), 9);
  });

  test('finds the deadly area, by every reading', () => {
    const { smoothed } = analysis.estimates({ worst: 1 }).areas[15];
    const detail = analysis.detail(15);
    expect(smoothed.rank).toBe(1);
    expect(Math.min(smoothed.pWorst, smoothed.pWorseThanRegion, detail.pWorseThan[5])).toBeGreaterThan(0.95);
    expect(detail.rankChances[0]).toBe(smoothed.pWorst);
    expect(detail.rates.at(-2).smoothed.lower).toBeGreaterThan(detail.rates.at(-2).region);
  });

  test('expects as many deaths as there were', () => {
    const { deathsByArea, deathsByBand } = analysis.checks();
    for (const rows of [deathsByArea, deathsByBand]) {
      expect(sum(rows, (row) => row.observed)).toBe(sum(study.counts.deaths));
      expect(sum(rows, (row) => row.expected) / sum(study.counts.deaths)).toBeCloseTo(1, 1);
    }
  });
});

test('the draws depend on the seed, not on hosts or previews', async () => {
  const study = town();
  const previews = [];
  const hosts = [new ChainRunner(), new ChainRunner(), new ChainRunner()];
  const alone = await analyse(study, quick);
  const shared = await analyse(study, quick, { hosts, onPreview: (preview) => previews.push(preview.estimates()) });
  expect(shared.estimates()).toEqual(alone.estimates());
  expect(previews[0].state).toBe('running');
  expect((await analyse(study, { ...quick, seed: 2 })).estimates()).not.toEqual(alone.estimates());
});

test('a run that reaches its cap says so everywhere', async () => {
  const analysis = await analyse(town(), { maxDraws: 80 });
  expect(analysis.estimates().state).toBe('not-converged');
  expect(analysis.estimates().areas[0].flags).toContain('not-converged');
  expect(analysis.warnings.map((warning) => warning.code)).toContain('analysis.notConverged');
});

test('an abort ends the run', async () => {
  const controller = new AbortController();
  const run = analyse(town(), {}, { signal: controller.signal, onProgress: () => controller.abort() });
  await expect(run).rejects.toMatchObject({ name: 'AbortError' });
});

test.each([
  [{ openAge: 83 }, /No age band .* 83/],
  [{ years: [2015, 2017] }, /counts have none/],
  [{ model: 'other' }, /no model “other”/],
  [{ seed: 1.5 }, /whole number/],
])('the setting %j is refused', (settings, message) => expect(analyse(town(), settings)).rejects.toThrow(message));

test('a map in pieces is refused', () => expect(analyse({ ...town(), links: [] })).rejects.toThrow(/do not connect/));
