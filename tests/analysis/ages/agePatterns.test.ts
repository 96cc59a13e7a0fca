import { randomPoisson, sum } from 'd3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { agePatterns, groupStarts } from '../../../src/analysis/ages/agePatterns.ts';
import { analyse } from '../../../src/analysis/analyse.ts';
import { interactionVerdict, testInteraction } from '../../../src/analysis/ages/interaction.ts';
import { VariationSplitter } from '../../../src/analysis/ages/variationSplit.ts';
import { ageRatesCsv } from '../../../src/export/csv/agePatternsCsv.ts';
import { disclosedBandRates } from '../../../src/export/disclosure/disclosedAges.ts';
import { createRandom } from '../../../src/sampler/random.ts';
import { town } from '../../town.ts';

/** A town of nine areas whose western column is bad for the young and fine for the old, and whose eastern is the reverse. */
function crossedTown() {
  const study = town({ side: 3, personYears: 60_000, effect: () => 0 });
  const poisson = randomPoisson.source(createRandom(2).uniform);
  const { counts, simulated } = study;
  counts.deaths.forEach((_, cell) => {
    simulated.rates[cell] *= Math.exp(0.12 * ((cell % 3) - 1) * (Math.floor(cell / 9) - 4));
    counts.deaths[cell] = poisson(simulated.rates[cell] * counts.population[cell])();
  });
  return study;
}

test('the split recovers the three terms that a table was built from', () => {
  const [age, place, twist] = [
    [-2, 2],
    [-1, 0, 1],
    [0.5, -1, 0.5],
  ];
  // The fourth area is empty, and its wild rate must not count.
  const rates = [0, 1].flatMap((x) => [
    ...place.map((own, i) => Math.exp(-5 + age[x] + own + (x ? 1 : -1) * twist[i])),
    99,
  ]);
  const splitter = new VariationSplitter(2, 4, [0, 1, 2]);
  const variances = splitter.add(Float64Array.from(rates));
  expect(variances).toEqual({ age: expect.closeTo(4), place: expect.closeTo(2 / 3), interaction: expect.closeTo(0.5) });
  place.forEach((own, i) => expect(splitter.place[i]).toBeCloseTo(own));
  twist.forEach((own, i) => expect(splitter.interactionSum[4 + i]).toBeCloseTo(own));
});

test('groups start where bands do', () => {
  const settings = { model: 'standard' };
  expect(groupStarts([0, 40, 45, 50, 60, 70, 80, 85], settings)).toEqual([0, 40, 45, 70, 80, 85]);
  expect(groupStarts([0, 40, 65], settings, [65])).toEqual([0, 65]);
  expect(() => groupStarts([0, 40, 65], settings, [0, 50])).toThrow('Choose from: 0, 40, 65');
  expect(() => groupStarts([0, 40, 65], settings, [65, 40])).toThrow('rising order');
  expect(() => groupStarts([0, 40], { model: 'bym' })).toThrow('no rates by age');
});

test('a planted age pattern shows in the rates and in the split', async () => {
  const study = crossedTown();
  const patterns = agePatterns(await analyse(study, { model: 'age-space', ess: 100 }), { ageGroups: [0, 70] });
  const covered = patterns.bands.flatMap(({ rate }, band) =>
    [...rate.lower].filter((lower, area) => {
      const truth = study.simulated.rates[9 * band + area];
      return lower <= truth && truth <= rate.upper[area];
    }),
  );
  expect(covered.length).toBeGreaterThan(0.85 * 81);
  expect(patterns.bands[8].ratio.estimate[2]).toBeGreaterThan(1.3);
  expect(patterns.bands[1].ratio.estimate[2]).toBeLessThan(1);
  expect(patterns.split.betweenAreas.lower).toBeGreaterThan(0.7);
  expect(sum(Object.values(patterns.split.shares), ({ estimate }) => estimate)).toBeCloseTo(1, 5);

  // Every area has the region's ages, so a group's standardised rate is its crude one.
  const old = patterns.groups[1];
  const deaths = sum([5, 6, 7, 8], (band) => study.counts.deaths[9 * band]);
  expect(old.raw[0]).toBeCloseTo(deaths / (60_000 * 0.13), 10);
  expect(ageRatesCsv(patterns, { grouped: true }).split('\n')[2]).toMatch(
    new RegExp(`^A0,A0,all,all,,70\\+,.*,${deaths},7800,simulated$`),
  );
  expect(ageRatesCsv(patterns, { counts: false }).split('\n')[1]).toMatch(/,,,13200,simulated$/);
}, 60_000);

test('the test finds a planted interaction, and not an absent one', async () => {
  expect((await testInteraction(crossedTown(), { ess: 100 })).verdict).toBe('needed');
  expect((await testInteraction(town({ side: 3, personYears: 60_000 }), { ess: 100 })).verdict).toBe('not-found');
}, 120_000);

test('a verdict needs both scores', () => {
  expect(interactionVerdict({ dicGain: 38.5, waicGain: 30, waicGainSe: 20 })).toBe('unclear');
  expect(interactionVerdict({ dicGain: 3, waicGain: 3, waicGainSe: 0.1 })).toBe('not-found');
});

test('no small count in a saved chart shows, or follows from the total of its area or band', () => {
  const row = fc.array(fc.nat(30), { minLength: 4, maxLength: 4 });
  const property = fc.property(fc.array(row, { minLength: 2, maxLength: 5 }), (table) => {
    const bands = table.map((deaths) => ({
      deaths: Float64Array.from(deaths),
      raw: Float64Array.from(deaths),
      personYears: new Float64Array(4).fill(100),
    }));
    const shown = disclosedBandRates(bands, { areas: table[0].map(() => ({ flags: [] })) }, 5).bands;
    const cells = table.map((deaths, band) =>
      deaths.map((count, area) => ({ count, hidden: Number.isNaN(shown[band].raw[area]) })),
    );
    for (const line of [...cells, ...table[0].map((_, area) => cells.map((band) => band[area]))]) {
      const hidden = line.filter((cell) => cell.hidden);
      expect(line.filter(({ count, hidden }) => count < 5 && !hidden)).toEqual([]);
      expect(hidden.length).not.toBe(1);
      if (hidden.length > 0 && hidden.length < line.length)
        expect(sum(hidden, ({ count }) => count)).toBeGreaterThan(4);
    }
    if (table.flat().every((count) => count >= 5)) expect(cells.flat().some(({ hidden }) => hidden)).toBe(false);
  });
  fc.assert(property, { seed: 1 });
});
