import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect } from '@playwright/test';
import { csvParse, extent, type DSVRowString } from 'd3';
import { hasShared, sharedPath } from '../shared.ts';
import { test, type DashboardPage } from './dashboardPage.ts';
import { expectMapToShow } from './drawnMap.ts';

test.skip(!hasShared, 'The real data is not beside the checkout.');

const filesOf = (folder: string) => ['areas.geojson', 'counts.csv'].map((name) => sharedPath(`data/${folder}/${name}`));
const years = (text: string | number) => Number(text).toFixed(1);
const column = (rows: DSVRowString[], name: string) => new Map(rows.map((row) => [row.name, Number(row[name])]));

async function commandLine([areas, counts]: string[], ...flags: string[]): Promise<DSVRowString[]> {
  const { stdout } = await promisify(execFile)(process.execPath, [
    'dist/cli.js',
    'fit',
    '--areas',
    areas,
    '--counts',
    counts,
    ...flags,
  ]);
  return csvParse(stdout);
}

function chance(text: string): string {
  const value = Number(text);
  return value < 0.01 ? '<1%' : value > 0.99 ? '>99%' : new Intl.NumberFormat('en', { style: 'percent' }).format(value);
}

async function expectRanking(dashboard: DashboardPage, rows: DSVRowString[]): Promise<void> {
  await dashboard.show('Ranking');
  const expected = rows
    .toSorted((a, b) => Number(a.rank) - Number(b.rank))
    .map((row) => ({
      rank: row.rank,
      name: row.name,
      estimate: years(row.estimate),
      interval: `${years(row.lower)}–${years(row.upper)}`,
      sd: years(row.sd),
      pWorst: chance(row.p_worst),
      raw: years(row.raw),
    }));
  await expect.poll(() => dashboard.rankingRows()).toMatchObject(expected);
}

test('Barcelona: the map, the ranking and the comparison show the command line’s numbers @webgl', async ({
  dashboard,
  page,
}) => {
  const files = filesOf('barcelona-barris');
  await dashboard.estimate(files);
  const rows = await commandLine(files);
  await dashboard.finished();
  expect(rows).toHaveLength(73);
  await expect(page.getByText('Simulated data')).toHaveCount(0);

  const legend = page.getByTestId('legend');
  await expectMapToShow(page.getByTestId('area-map'), legend, column(rows, 'estimate'));
  await page.getByLabel('Colour by').selectOption('width');
  await expectMapToShow(
    page.getByTestId('area-map'),
    legend,
    new Map(rows.map(({ name, lower, upper }) => [name, Number(upper) - Number(lower)])),
  );
  await page.getByTestId('area-map').click();
  await page
    .getByTestId('area-panel')
    .getByRole('button', { name: /^Close/ })
    .click();

  await expectRanking(dashboard, rows);

  await dashboard.show('Raw vs smoothed');
  await expectMapToShow(page.getByTestId('raw-map'), legend, column(rows, 'raw'));
  await expectMapToShow(page.getByTestId('smoothed-map'), legend, column(rows, 'estimate'));
  for (const end of ['raw', 'estimate'].flatMap((name) => extent(column(rows, name).values()))) {
    await expect(page.getByTestId('comparison-lead')).toContainText(years(end!));
  }

  const downloaded = csvParse((await dashboard.downloadCsv()).text);
  expect(downloaded.columns).toEqual(Object.keys(rows[0]));
  expect(downloaded.map(({ area }) => area)).toEqual(rows.map(({ area }) => area));
  downloaded.forEach(({ estimate }, i) => expect(Number(estimate)).toBeCloseTo(Number(rows[i].estimate), 6));
});

test('Denmark: the islands are linked, named and estimated', async ({ dashboard, page }) => {
  const files = filesOf('denmark-municipalities');
  await dashboard.estimate(files);
  await page.getByTestId('period').click();
  await page.getByRole('dialog', { name: 'Period' }).getByLabel('First year').selectOption('2015');
  await page.keyboard.press('Escape');
  const rows = await commandLine(files, '--years', '2015-2019');
  await dashboard.finished();

  await expect(page.getByTestId('legend')).toContainText('Added link');
  await dashboard.button(/notes? on the data/).click();
  await expect(page.getByRole('dialog')).toContainText(/10 islands.*Bornholm/);
  await page.keyboard.press('Escape');

  await page.getByRole('radio', { name: 'Men', exact: true }).check();
  const men = rows.filter(({ sex }) => sex === 'male');
  await expectMapToShow(page.getByTestId('area-map'), page.getByTestId('legend'), column(men, 'estimate'));

  await page.getByRole('combobox', { name: 'Find an area' }).fill('laeso');
  await page.getByRole('option', { name: /^Læsø \d+$/ }).click();
  await expect(page.getByTestId('area-sentence')).toContainText(years(column(men, 'estimate').get('Læsø')!));
  await dashboard.page
    .getByTestId('area-panel')
    .getByRole('button', { name: /^Close/ })
    .click();
  await expectRanking(dashboard, men);
});
