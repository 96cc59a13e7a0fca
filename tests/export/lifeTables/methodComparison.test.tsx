import { csvParse } from 'd3';
import { renderToStaticMarkup } from 'react-dom/server';
import { beforeAll, expect, test } from 'vitest';
import { analyse } from '../../../src/analysis/analyse.ts';
import { agreementScatter, sidesOf } from '../../../src/charts/checks/agreement.ts';
import { failureRates, failureTable } from '../../../src/charts/checks/failureRates.ts';
import { FailuresChart } from '../../../src/charts/checks/FailuresChart.tsx';
import { poolingScatter, precisionScatter, sizeForUnitError } from '../../../src/charts/checks/precision.ts';
import { nextDot } from '../../../src/charts/parts/scatter.ts';
import { scatterTable } from '../../../src/charts/parts/scatterTable.ts';
import { areaLifeTable, exportedLifeTable } from '../../../src/export/lifeTables/areaLifeTable.ts';
import { lifeTables } from '../../../src/export/lifeTables/lifeTables.ts';
import { methodComparison } from '../../../src/export/lifeTables/methodComparison.ts';
import { methodsText } from '../../../src/export/text/methodsText.ts';
import { cellIndex } from '../../../src/study/counts.ts';
import { town } from '../../town.ts';

// Five years that are alike, but that nobody in the first area's open band dies in the last.
const { counts: year, ...study } = town({ sexes: ['female', 'male'] });
const years = [2015, 2016, 2017, 2018, 2019];
const repeated = (cells) => Float64Array.from(years.flatMap(() => [...cells]));
const counts = { ...year, years, deaths: repeated(year.deaths), population: repeated(year.population) };
for (const sex of [0, 1]) counts.deaths[cellIndex(counts, 4, sex, counts.ages.length - 1, 0)] = 0;
let analysis;
beforeAll(async () => {
  analysis = await analyse({ ...study, counts, simulated: undefined }, { maxDraws: 80 });
}, 60_000);

test('five like years give a standard error smaller by the root of five, and mend a failure', () => {
  const comparison = methodComparison(analysis);
  const [one, , five] = comparison.pooled;
  expect(comparison.pooled.map(({ period }) => period)).toEqual(['2019', '2017-2019', '2015-2019']);
  expect(one.areas[1].summary.sd / five.areas[1].summary.sd).toBeCloseTo(Math.sqrt(5), 8);
  const rates = failureRates(comparison, (area) => area === 0);
  expect(rates.classes).toMatchObject([{ areas: 1, failed: [1, 0, 0] }]);
  expect(failureTable(rates).rows[0].slice(1)).toEqual(['1', '1 (100%)', '0 (0%)', '0 (0%)']);
  expect(renderToStaticMarkup(<FailuresChart rates={rates} width={400} height={300} />)).not.toContain('NaN');
  for (const [scatter, series] of [
    [precisionScatter(comparison), 2],
    [poolingScatter(comparison), 3],
  ]) {
    const { headings, rows } = scatterTable(scatter, (id) => id);
    expect([headings.length, rows.length]).toEqual([2 + series, counts.areas.length]);
  }
  expect(sizeForUnitError([2, undefined, 0.5], [1000, 5, 16_000])).toBe(4000);
});

test('any two methods can be compared, and rates have one raw form', () => {
  const comparison = methodComparison(analysis);
  const [smoothed, adjusted, chiang] = sidesOf(comparison);
  expect(agreementScatter(comparison.estimates, chiang, adjusted).description).toContain('same figure in every area');
  expect(agreementScatter(comparison.estimates, smoothed, chiang).description).toContain('19 areas out of 20');
  expect(sidesOf(methodComparison(analysis, { measure: 'asr' })).map(({ method }) => method)).toEqual([
    'smoothed',
    'raw',
  ]);
});

test('the raw figure, the life table and the methods paragraph follow the method', () => {
  const read = analysis.withReading({ rawMethod: 'silcocks' });
  const { raw, smoothed } = read.estimates({ sex: 'female' }).areas[1];
  const [birth] = areaLifeTable(read, 1, { sex: 'female' }).rows;
  expect(raw.estimate).toBe(lifeTables(counts, { method: 'silcocks' })[1].rows[0].expectancy);
  expect(raw.estimate).not.toBe(analysis.estimates({ sex: 'female' }).areas[1].raw.estimate);
  expect(birth.raw.expectancy).toBe(raw.estimate);
  expect(birth.smoothed.estimate).toBeCloseTo(smoothed.estimate, 4);
  expect(methodsText(read, 5)).toContain('Silcocks');
  expect(methodsText(read, 5)).not.toContain('adjusted Chiang');
  expect(new Set(lifeTables(counts, { pool: 3 }).map(({ period }) => period))).toEqual(
    new Set(['2015-2017', '2016-2018', '2017-2019']),
  );
});

test('a downloaded life table has no small count, and nothing from which one could be worked back', () => {
  const saved = (sex, threshold) => csvParse(exportedLifeTable(analysis, 1, { sex }, { threshold }));
  expect(saved('male', 0).every((row) => row.deaths !== '' && row.expectancy !== '')).toBe(true);
  const [women, men] = ['female', 'male'].map((sex) => saved(sex, 10));
  const hidden = men.map((row) => row.deaths === '');
  expect(hidden).toEqual(women.map((row) => row.deaths === ''));
  expect(new Set(hidden)).toEqual(new Set([true, false]));
  men.forEach((row, band) => {
    if (hidden[band]) expect(row.rate + row.chance_of_dying).toBe('');
    else expect(Number(row.deaths)).toBeGreaterThanOrEqual(10);
    if (hidden.slice(band).includes(true)) expect(row.expectancy + row.se + row.lower + row.upper).toBe('');
    if (hidden.slice(0, band + 1).includes(true)) expect(row.survivors + row.years_lived).toBe('');
    expect(Number(row.smoothed_expectancy)).toBeGreaterThan(0);
  });
});

test('the arrow keys reach every dot, and stop at the ends', () => {
  const dots = [3, 1, 1, 2].map((x, k) => ({ id: `${k}`, x, y: -k }));
  let dot;
  expect([...dots, null].map(() => (dot = nextDot(dots, dot, 'ArrowRight')).id)).toEqual(['1', '2', '3', '0', '0']);
  expect(['ArrowUp', 'ArrowLeft', 'Home', 'Tab'].map((key) => nextDot(dots, dots[3], key)?.id)).toEqual([
    '2',
    '2',
    '1',
    undefined,
  ]);
});
