import { describe, expect, test } from 'vitest';
import { analyse } from '../../src/analysis/analyse.ts';
import { hasShared, sharedCsv } from '../shared.ts';
import { sharedStudy } from '../sharedStudy.ts';

const cities = [
  ['barcelona', 'barcelona-barris', 'barcelona-barris'],
  ['bavaria-thinned', 'bavaria-thinned', 'bavaria-districts'],
];

const references = [
  ...cities.flatMap((city) => ['jonker-1', 'jonker-2'].map((model) => [city[0], model, city[1], city[2]])),
  ['barcelona', 'age-space', 'barcelona-barris', 'barcelona-barris'],
];

describe.skipIf(!hasShared)('the posterior agrees with Stan’s', () => {
  test.each(references)('%s, %s', async (name, model, counts, map) => {
    const analysis = await analyse(sharedStudy(counts, map), { model, ess: 4000 });
    const worst = { estimate: 0, sd: 0, pWorst: 0 };
    const reference = sharedCsv(`reference/${name}-${model}.csv`);
    const bySex = Object.fromEntries(analysis.sexes.map((sex) => [sex, analysis.estimates({ sex }).areas]));
    for (const row of reference) {
      const { smoothed } = bySex[row.sex].find((area) => area.id === row.area);
      worst.estimate = Math.max(worst.estimate, Math.abs(smoothed.estimate - row.estimate) / row.sd);
      worst.sd = Math.max(worst.sd, Math.abs(smoothed.sd / row.sd - 1));
      worst.pWorst = Math.max(worst.pWorst, Math.abs(smoothed.pWorst - row.p_worst));
    }
    console.info(`${name}, ${model}: largest differences`, worst);
    expect(reference.length).toBe(analysis.counts.areas.length * analysis.counts.sexes.length);
    expect(analysis.diagnostics.converged).toBe(true);
    expect(worst.estimate).toBeLessThan(0.1);
    expect(worst.sd).toBeLessThan(0.08);
    expect(worst.pWorst).toBeLessThan(0.04);
  });
});
