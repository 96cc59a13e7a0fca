import { csvParse } from 'd3';
import { strFromU8, unzipSync } from 'fflate';
import { renderToStaticMarkup } from 'react-dom/server';
import { beforeAll, describe, expect, test } from 'vitest';
import { analyse } from '../../src/analysis/analyse.ts';
import type { Analysis } from '../../src/analysis/analysis.ts';
import { agreementScatter, sidesOf } from '../../src/charts/checks/agreement.ts';
import * as scatters from '../../src/charts/checks/comparisonScatters.ts';
import { healthYears } from '../../src/charts/areas/healthYears.ts';
import { HealthYearsChart } from '../../src/charts/areas/HealthYearsChart.tsx';
import { colourChoices, mapColouring } from '../../src/charts/maps/mapColouring.ts';
import * as says from '../../src/charts/sentences/sentences.ts';
import { smoothingOf } from '../../src/charts/areas/smoothing.ts';
import { jobs } from '../../src/dashboard/run/jobs.ts';
import { measureChoices } from '../../src/dashboard/shell/measureChoices.ts';
import { headline, sourceLine, surveyLine, tooltipLines } from '../../src/dashboard/views/map/wording.ts';
import { disclosed } from '../../src/export/disclosure/disclosed.ts';
import { exporters } from '../../src/export/exporters.ts';
import { loadExporter } from '../../src/export/loadExporter.ts';
import { methodsText } from '../../src/export/text/methodsText.ts';
import { measureName, wordingOf } from '../../src/measures/wording.ts';
import { trials } from '../../src/simulation/enough.ts';
import { square } from '../awkwardTown.ts';
import { madeUpEstimates, summary } from '../charts/madeUpEstimates.ts';
import { pdfWords } from '../export/pdfWords.ts';
import { surveyed, town } from '../town.ts';

const NAMES = {
  le0: 'Life expectancy at birth',
  le65: 'Life expectancy at 65',
  hle: 'Healthy life expectancy at 20',
  'unhealthy-years': 'Time in poor health from age 20',
  'healthy-percent': 'Share of life in good health from age 20',
  hale: 'Health-adjusted life expectancy at 20',
};
/** The last is a message's key, which is what a missing message shows. */
const LEFTOVER =
  /expectancy at (?!birth|the same age|\d)|NaN|undefined|\{\{|returned an object|%\syears|\b(charts|dashboard|story|views|measure|exports|example)\.[a-z]+\w*\.\w/;
const UNSURVEYED = 4;
let analysis: Analysis;

beforeAll(async () => {
  const study = surveyed(town({ side: 3, sexes: ['female', 'male'] }), 150);
  study.areas = study.areas.map((area, position) => ({ ...area, geometry: square(position, 3) }));
  for (const { respondents, sums } of Object.values<{ respondents: Float64Array; sums: Float64Array }>(study.survey)) {
    for (let cell = UNSURVEYED; cell < sums.length; cell += 9) respondents[cell] = sums[cell] = 0;
  }
  analysis = await analyse(study, { maxDraws: 80 });
}, 120_000);

const exported = async (id: string, measure: string, threshold = 10) =>
  (await loadExporter(id))({
    analysis,
    title: 'Town',
    source: '',
    query: { measure },
    disclosure: { threshold, includeCounts: true },
    areaPages: true,
  });

function wordsOf(extension: string, bytes: Uint8Array): string {
  if (extension === 'pdf') return pdfWords(bytes);
  if (extension !== 'pptx' && extension !== 'xlsx')
    return strFromU8(bytes).replace(/<(style|script type="module")>[^]*?<\/(style|script)>/g, '');
  const parts = Object.entries(unzipSync(bytes)).filter(([name]) => name.endsWith('.xml'));
  return parts.map(([, part]) => strFromU8(part).replace(/<[^>]*>/g, ' ')).join(' ');
}

describe.each(Object.entries(NAMES))('%s', (measure, name) => {
  test('every sentence is whole, and in the measure’s unit', () => {
    for (const sex of analysis.sexes) {
      const estimates = analysis.estimates({ measure, sex });
      const smoothing = smoothingOf(estimates)!;
      const text = JSON.stringify([
        [headline, sourceLine, surveyLine, says.rankingSentences, says.accuracySentence, scatters.truthScatter].map(
          (make) => make(estimates),
        ),
        agreementScatter(estimates, ...sidesOf({ estimates, methods: [] })),
        [smoothing, null].map((given) => says.smoothingSentences(estimates, given)),
        [scatters.movesScatter, scatters.errorRatioScatter].map((make) => make(estimates, smoothing)),
        estimates.areas.map((area) =>
          [says.areaSentences, says.truthSentence, says.noRawSentence].map((make) => make(estimates, area)),
        ),
        colourChoices(estimates, true).map(({ value }) => {
          const colouring = mapColouring(estimates, value);
          return [colouring.title, tooltipLines(estimates, 0, colouring, value, true)];
        }),
        says.pairSentence(estimates, 'A', 'B', 0.9),
      ]);
      expect(text).not.toMatch(LEFTOVER);
      expect(headline(estimates)).toContain(name);
      if (measure === 'healthy-percent') expect(text).not.toMatch(/(?<!person-)years/i);
      else expect(text).not.toContain('percentage');
    }
  });

  test.each(exporters)(
    'the $id export names it, with nothing left over',
    async ({ id, extension }) => {
      const words = wordsOf(extension, await exported(id, measure)).replace(/\s+/g, ' ');
      expect(words).not.toMatch(LEFTOVER);
      expect(words).toContain(extension === 'csv' ? measure : name);
    },
    60_000,
  );
});

test('the sentences follow the measure’s unit and direction', () => {
  const said = (changes) => {
    const estimates = madeUpEstimates({ fromAge: 20, ...changes });
    return says.areaSentences(estimates, estimates.areas[0]);
  };
  expect(said({ measure: 'healthy-percent' }).slice(0, 2)).toEqual([
    'Men in Zone 10 who reach 20 spend about 74.8% of the rest of their lives in good health (likely between 72.8% and 76.8%).',
    'That is 2.4 percentage points lower than in the region as a whole.',
  ]);
  expect(said({ measure: 'unhealthy-years', higherIsWorse: true })[2]).toContain('highest');
  expect(said({ measure: 'hle', fromAge: 0 }).join(' ')).toMatch(/live about 74.8 years in good health.*lowest/);
  expect(measureName('hle')).toBe('Healthy life expectancy');
  expect(wordingOf({ measure: 'healthy-percent' }).difference(2.04)).toBe('2.0\u00a0percentage points');
});

test('the menu puts the health measures before the later ages', () => {
  const choices = measureChoices(analysis.study);
  expect(choices.slice(0, 10).map(({ value }) => value)).toEqual([
    'le0',
    'hle',
    'unhealthy-years',
    'healthy-percent',
    'hale',
    'asr',
    'smr',
    'pyll',
    'dying',
    'le20',
  ]);
  expect(measureChoices(town()).map(({ value }) => value)).not.toContain('hle');
});

test('the bar’s parts add up to life expectancy at the survey’s first age', () => {
  const [healthy, unhealthy, whole] = ['hle', 'unhealthy-years', 'le20'].map((measure) =>
    analysis.estimates({ measure }),
  );
  const rows = healthYears(healthy, unhealthy, 0);
  expect(Math.abs(rows[0].whole - whole.areas[0].smoothed!.estimate)).toBeLessThan(0.101);
  expect(Math.abs(rows[1].whole - whole.region.smoothed.estimate)).toBeLessThan(0.101);
  expect(renderToStaticMarkup(<HealthYearsChart width={340} rows={rows} />)).not.toMatch(LEFTOVER);
});

test('the methods describe both models of health', () => {
  expect(methodsText(analysis, 5)).toMatch(/survey answers.*binomial.*beta distribution.*Sullivan/);
});

test('a raw health figure needs as many respondents as the threshold, and its deaths stay on show', () => {
  const estimates = madeUpEstimates({ measure: 'hle', sex: 'all' });
  estimates.areas = [9, 10, 4, 50].map((respondents) => ({
    ...estimates.areas[0],
    deaths: 100,
    respondents,
    raw: summary(50, 1),
  }));
  const [{ areas }] = disclosed([estimates], 10);
  expect(areas.map(({ raw }) => raw !== null)).toEqual([false, true, false, true]);
  expect(areas.map(({ deaths }) => deaths)).toEqual([100, 100, 100, 100]);
});

test('exports hide raw health figures by respondents, and the page to share never has them', async () => {
  const shown = async (threshold: number) =>
    csvParse(strFromU8(await exported('csv', 'hle', threshold))).filter(({ raw }) => raw !== '').length;
  expect(await shown(0)).toBe(3 * 8);
  expect(await shown(10)).toBe(3 * 7);
  const page = async (measure: string) => strFromU8(await exported('html', measure, 0));
  expect(await page('le0')).toContain('>Raw</th>');
  expect(await page('hle')).not.toContain('>Raw</th>');
});

test('“Is my data enough?” scores life expectancy while a health measure is shown', async () => {
  const first = async (measure: string) =>
    (await trials(analysis, { measure }, { rounds: 1, factors: [1] }).next()).value;
  const trial = await first('hle');
  expect(trial.width).toBeGreaterThan(0);
  expect(trial).toEqual(await first('le0'));
}, 60_000);

test('the models can be compared while a survey is loaded', async () => {
  const rows = await jobs.compare({ analysis, hosts: undefined, report: () => {} }, { converged: false });
  expect(rows.map(({ model }) => model).sort()).toEqual(['age-space', 'jonker-1', 'jonker-2', 'standard']);
  for (const { waic } of rows) expect(waic).toBeGreaterThan(0);
}, 120_000);
