import { strFromU8, unzipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { agePatterns } from '../../src/analysis/ages/agePatterns.ts';
import { analyse } from '../../src/analysis/analyse.ts';
import { inequality } from '../../src/analysis/priorities/inequality.ts';
import { shortlist } from '../../src/analysis/priorities/shortlist.ts';
import { compare, zoneEstimates } from '../../src/analysis/priorities/zones.ts';
import { chosenReading } from '../../src/cli/options/readingOptions.ts';
import { exporters } from '../../src/export/exporters.ts';
import { loadExporter } from '../../src/export/loadExporter.ts';
import { slideKinds } from '../../src/export/story/slideKinds.ts';
import { square } from '../awkwardTown.ts';
import { town } from '../town.ts';
import { pdfWords } from './pdfWords.ts';

// Area 4 is small, and so much worse off that no other figure comes near its own.
const study = town({ side: 3, personYears: 200_000, effect: (area) => (area === 4 ? 2 : 0.02 * area) });
study.areas = study.areas.map((area, k) => ({ ...area, geometry: square(k, 3) }));
for (const cells of [study.counts.deaths, study.counts.population]) {
  cells.forEach((value, cell) => (cells[cell] = cell % 9 === 4 ? Math.round(value / 100) : value));
}
const rule = { action: 'withhold', years: 0.6 };
const slides = Object.keys(slideKinds)
  .filter((kind) => kind !== 'impact')
  .flatMap((kind) => [{ id: kind, kind }, ...(kind === 'area' ? [{ id: 'own', kind, area: 'A4' }] : [])]);

let analysis;
beforeAll(async () => void (analysis = await analyse(study, { ess: 60 })));

/** An export's words and numbers, without the coordinates of its drawings. */
async function exported(id, query) {
  const disclosure = { threshold: 0, includeCounts: true };
  const input = { analysis, title: 'Town', source: '', query, disclosure, story: { slides }, areaPages: true };
  const bytes = await (await loadExporter(id))(input);
  if (id === 'pdf' || id === 'brief') return pdfWords(bytes);
  const parts = id === 'xlsx' || id === 'pptx' ? Object.entries(unzipSync(bytes)) : [['.xml', bytes]];
  return parts.map(([name, part]) => (name.endsWith('.xml') ? strFromU8(part).replace(/<[^>]*>/g, ' ') : '')).join(' ');
}

test.each(exporters.map(({ id }) => id))('a withheld figure is nowhere in the %s export', async (id) => {
  const { smoothed, raw, truth } = analysis.estimates().areas[4];
  const secrets = [smoothed.estimate, smoothed.lower, smoothed.upper, raw.estimate, truth];
  const near = (text) =>
    (text.match(/\d+\.\d+/g) ?? []).filter((figure) => secrets.some((secret) => Math.abs(figure - secret) < 0.051));
  // The map gives colours and no figures.
  if (id !== 'svg') expect(near(await exported(id, {}))).not.toEqual([]);
  const text = await exported(id, { rule });
  expect(near(text)).toEqual([]);
  expect(text).toMatch(/withheld/i);
});

test('every export can be made when every area is withheld', async () => {
  for (const { id } of exporters) {
    const text = await exported(id, { rule: { action: 'withhold', years: 0.001 } });
    expect(text, id).toMatch(/withheld/i);
    expect(text, id).not.toMatch(/NaN|undefined|Nobody lives/);
  }
});

test('the rest are ranked afresh, and nothing else gives a withheld area away', () => {
  const ruled = analysis.withReading({ rule });
  const { areas } = ruled.estimates({ worst: 2 });
  const shown = areas.flatMap(({ smoothed }) => smoothed ?? []);
  expect(shown.map(({ rank }) => rank).sort()).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  expect(shown.reduce((sum, { pWorst }) => sum + pWorst, 0)).toBeCloseTo(2);
  expect(areas[4].flags).toEqual(['withheld', 'simulated']);
  expect(ruled.detail(4)).toBeNull();
  expect(ruled.detail(0).pWorseThan[4]).toBeNaN();
  expect(ruled.checks().traces.map(({ area }) => area)).not.toContain(4);
  expect(shortlist(ruled).areas.map(({ id }) => id)).not.toContain('A4');
  expect(() => shortlist(ruled, { pin: ['A4'] })).toThrow(/withholds/);
  const zones = [['A4'], ['A4', 'A5']].map((ids) => ({ name: ids.join(), areas: ids }));
  expect(zoneEstimates(ruled, zones).zones.map(({ smoothed }) => smoothed !== null)).toEqual([false, true]);
  expect(() => compare(ruled, zones[0])).toThrow(/withholds/);
  for (const { rate, ratio, raw } of agePatterns(ruled).bands)
    expect([rate.estimate[4], ratio.upper[4], raw[4]]).toEqual([NaN, NaN, NaN]);
  expect(() => inequality(analysis, { rule: { ...rule, years: 0.001 } })).toThrow(/tenth/);
});

test('flagging changes no figure, a limit is met at equality, and rates have a relative limit', () => {
  const figures = ({ areas }) => areas.map(({ smoothed }) => smoothed);
  const flagged = (query) =>
    analysis.estimates(query).areas.flatMap(({ flags }, area) => (flags.includes('imprecise') ? [area] : []));
  const flag = { ...rule, action: 'flag' };
  expect(figures(analysis.estimates({ rule: flag }))).toEqual(figures(analysis.estimates()));
  expect(flagged({ rule: flag })).toEqual([4]);
  expect(flagged({ rule: { ...flag, years: figures(analysis.estimates())[4].sd } })).toEqual([]);
  expect(flagged({ measure: 'asr', rule: { ...flag, relative: 0.05 } })).toEqual([4]);
  expect(() => analysis.estimates({ rule: { ...flag, years: NaN } })).toThrow(/reporting rule/);
});

test('the flags go over a saved rule, and never let a measure through unchecked', () => {
  expect(chosenReading({ maxSe: 2 }, ['le0'], { rule }).rule).toEqual({ action: 'withhold', years: 2 });
  expect(chosenReading({ imprecise: 'show' }, ['le0'], { rule })).toEqual({});
  expect(chosenReading({ maxRelativeSe: 20 }, ['asr']).rule).toEqual({ action: 'flag', relative: 0.2 });
  expect(() => chosenReading({ maxSe: 1 }, ['le0', 'asr'])).toThrow(/--max-relative-se/);
});
