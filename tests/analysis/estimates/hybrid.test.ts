import { beforeAll, expect, test } from 'vitest';
import { analyse } from '../../../src/analysis/analyse.ts';
import { Analysis } from '../../../src/analysis/analysis.ts';
import { shortlist } from '../../../src/analysis/priorities/shortlist.ts';
import { compare, zoneEstimates } from '../../../src/analysis/priorities/zones.ts';
import { estimatesCsv } from '../../../src/export/csv/estimatesCsv.ts';
import { withoutCounts } from '../../../src/export/project/withoutCounts.ts';
import { town } from '../../town.ts';

// Five years' counts. Areas 0 to 2 have 30,000 people of each sex, area 3 has exactly 25,000, and the rest 6,000.
const study = { ...town({ side: 3, sexes: ['female', 'male'], personYears: 30_000 }), span: 5 };
for (const cells of [study.counts.deaths, study.counts.population]) {
  cells.forEach((value, cell) => (cells[cell] = cell % 9 < 3 ? 5 * value : value));
}
study.counts.population.forEach((value, cell, cells) => {
  if (cell % 9 === 3) cells[cell] = Math.round((value * 25) / 6);
});
study.counts.deaths.forEach((value, cell, cells) => {
  if (cell % 9 === 3) cells[cell] = 4 * value;
});

let hybrid, standard;
beforeAll(async () => {
  hybrid = await analyse(study, { model: 'hybrid', ess: 100 });
  standard = new Analysis(study, { ...hybrid.settings, model: 'standard' }, hybrid.fit);
});
const chiang = (analysis, query) =>
  analysis.estimates(query).areas.flatMap(({ method }, area) => (method === 'adjusted-chiang' ? [area] : []));

test('the limit counts people of the sex reported, and an area at the limit is Bayesian', () => {
  expect(chiang(hybrid, { sex: 'male' })).toEqual([0, 1, 2]);
  expect(chiang(hybrid, { sex: 'all' })).toEqual([0, 1, 2, 3]);
  expect(chiang(hybrid, { measure: 'asr' })).toEqual([]);
  const higher = new Analysis(study, { ...hybrid.settings, hybridLimit: 55_000 }, hybrid.fit);
  expect(chiang(higher, { sex: 'all' })).toEqual([0, 1, 2]);
  const spanless = new Analysis({ ...study, span: undefined }, hybrid.settings, hybrid.fit);
  expect(spanless.warnings.map(({ code }) => code)).toContain('hybrid.oneYear');
});

test.each(['le0', 'le65'])('%s is adjusted Chiang above the limit, whatever the raw side shows', (measure) => {
  const query = { measure, sex: 'female' };
  const estimates = hybrid.estimates({ ...query, rawMethod: 'chiang' });
  standard.estimates(query).areas.forEach(({ raw, smoothed: { estimate, sd, lower, upper } }, area) => {
    expect(estimates.areas[area].smoothed).toMatchObject(area < 3 ? raw : { estimate, sd, lower, upper });
  });
  const lines = estimatesCsv([estimates]).trim().split('\n');
  const at = lines[0].split(',').indexOf('method');
  expect([lines[1], lines[4]].map((line) => line.split(',')[at])).toEqual(['adjusted-chiang', 'bayesian']);
});

test('draws, comparisons, zones and the shortlist agree with the rows', () => {
  const { areas } = hybrid.estimates();
  const maps = hybrid.plausibleMaps(Infinity);
  const [a, b] = areas.map(({ smoothed }) => smoothed);
  expect(maps.reduce((sum, map) => sum + map[0], 0) / maps.length).toBeCloseTo(a.estimate, 4);
  const zones = [0, 1].map((area) => ({ name: `A${area}`, areas: [`A${area}`] }));
  const { difference } = compare(hybrid, ...zones);
  expect(difference.estimate).toBeCloseTo(a.estimate - b.estimate, 4);
  expect(difference.sd / Math.hypot(a.sd, b.sd)).toBeCloseTo(1, 0.7);
  expect(difference.pLower).toBe(hybrid.detail(0).pWorseThan[1]);
  expect(zoneEstimates(hybrid, zones).zones[0].smoothed.estimate).toBe(a.estimate);
  const list = shortlist(hybrid, { rule: 'margin', margin: 0.1 });
  const { regionDraws } = hybrid.detail(0);
  for (const { area, chance } of list.areas)
    expect(chance).toBeCloseTo(maps.filter((map, k) => regionDraws[k] - map[area] >= 0.1).length / maps.length, 2);
  expect(new Analysis(study, hybrid.settings, hybrid.fit).plausibleMaps(Infinity)).toEqual(maps);
});

test('what the hybrid cannot do is refused', async () => {
  const periods = [2001, 2002].map((year) => [year, year]);
  await expect(analyse(study, { model: 'hybrid', periods })).rejects.toThrow(/cannot follow change/);
  await expect(analyse(study, { model: 'hybrid', hybridLimit: NaN })).rejects.toThrow(/hybridLimit/);
  expect(() => withoutCounts({ study, settings: hybrid.settings, state: [] })).toThrow(/without counts/);
});
