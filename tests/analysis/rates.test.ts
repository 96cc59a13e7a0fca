import { sum } from 'd3';
import { beforeAll, expect, test } from 'vitest';
import { analyse } from '../../src/analysis/analyse.ts';
import { posteriorImpact } from '../../src/analysis/impact/impact.ts';
import { inequality } from '../../src/analysis/priorities/inequality.ts';
import { shortlist } from '../../src/analysis/priorities/shortlist.ts';
import { compare, zoneEstimates } from '../../src/analysis/priorities/zones.ts';
import { comparisonSentences, shortlistSentences } from '../../src/charts/sentences/prioritySentences.ts';
import { areaSentences } from '../../src/charts/sentences/sentences.ts';
import { exportedEstimates } from '../../src/export/disclosure/exportedEstimates.ts';
import { estimatesCsv } from '../../src/export/csv/estimatesCsv.ts';
import { headlineSentence } from '../../src/export/text/findings.ts';
import { methodsText } from '../../src/export/text/methodsText.ts';
import { town } from '../town.ts';

const study = town({ sexes: ['female', 'male'] });
const MEASURES = ['asr', 'asr:0-74:who', 'smr', 'smr:0-74', 'pyll', 'dying'];
let analysis;
beforeAll(async () => {
  const counts = { ...study.counts, cause: 'Stroke $t(sex.all)', otherCauses: { deaths: study.counts.deaths } };
  analysis = await analyse({ ...study, counts, simulated: undefined }, { maxDraws: 80 });
}, 60_000);

test.each(MEASURES)(
  '%s: the highest is worst, a zone of one area is that area, and a gap’s parts add up',
  (measure) => {
    const { areas, region } = analysis.estimates({ measure });
    const worst = areas.find(({ smoothed }) => smoothed.rank === 1);
    expect(worst.smoothed.estimate).toBe(Math.max(...areas.map(({ smoothed }) => smoothed.estimate)));
    const zones = zoneEstimates(analysis, [{ name: 'One', areas: [worst.id] }], { measure });
    expect(zones.zones[0].smoothed.estimate / worst.smoothed.estimate).toBeCloseTo(1, 5);
    expect(zones.region.estimate / region.smoothed.estimate).toBeCloseTo(1, 5);
    const { ages, difference } = compare(analysis, undefined, undefined, { measure });
    expect(sum(ages, (part) => part.estimate) / difference.estimate).toBeCloseTo(1, 4);
    const { tenths } = inequality(analysis, { measure });
    expect(tenths[0].estimate).toBeLessThan(region.smoothed.estimate);
    expect(tenths[9].estimate).toBeGreaterThan(region.smoothed.estimate);
  },
);

test.each(MEASURES)('%s: the words name the cause, and no life expectancy', (measure) => {
  const estimates = analysis.estimates({ measure });
  expect(headlineSentence(estimates)).toContain('Stroke $t(sex.all)');
  const text = [
    ...areaSentences(estimates, estimates.areas[0]),
    ...shortlistSentences(shortlist(analysis, { rule: 'gain' }, { measure })),
    ...comparisonSentences(compare(analysis, undefined, undefined, { measure })),
    methodsText(analysis, 5, 0, measure),
  ].join(' ');
  expect(text).toContain('fewer deaths each year');
  expect(text).not.toMatch(/expectancy|NaN|undefined|\{\{|rates\.\w/);
});

test('the table names the cause, the region’s ratio is 100, and a what-if is refused', () => {
  expect(estimatesCsv([analysis.estimates()])).toMatch(/,flags,cause,method\r?\n.*,asr,.*,Stroke/);
  expect(analysis.estimates({ measure: 'smr' }).region.smoothed.estimate).toBeCloseTo(100, 4);
  expect(() => posteriorImpact(analysis, {})).toThrow(/needs life expectancy/);
});

test.each(['years-gained', 'asr:0-74'])(
  '%s is exported with its raw figures hidden where deaths are few',
  (measure) => {
    const raws = (threshold) =>
      exportedEstimates({ analysis, query: { measure }, disclosure: { threshold } }).areas.filter(({ raw }) => raw);
    expect(raws(0)).toHaveLength(study.areas.length);
    expect(raws(1e6)).toHaveLength(0);
  },
);
