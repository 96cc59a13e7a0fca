import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import AxeBuilder from '@axe-core/playwright';
import { expect, test as base, type Locator, type Page } from '@playwright/test';
import { csvFormatRows, csvParse } from 'd3';
import { strFromU8, unzipSync } from 'fflate';
import { exporters } from '../../src/export/exporters.ts';
import { AWKWARD, square } from '../awkwardTown.ts';
import { hasShared, sharedPath } from '../shared.ts';
import { DashboardPage } from './dashboardPage.ts';

const address = pathToFileURL(join(process.env.LIFEMAP_TEST_APP ?? 'dist', 'lifemap.html')).href;

/** Every test opens lifemap.html from disk, offline, and fails on any error, alert or request in any of its pages. */
const test = base.extend<{ dashboard: DashboardPage }>({
  offline: true,
  dashboard: async ({ page, context }, use) => {
    const faults: string[] = [];
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on('weberror', (error) => faults.push(error.error().message));
    context.on('dialog', (dialog) => {
      if (dialog.type() !== 'beforeunload') faults.push(dialog.message());
      void dialog.accept();
    });
    context.on('request', (request) => {
      if (!/^(blob:|data:|file:.*\.(html|svg)$)/.test(request.url())) faults.push(request.url());
    });
    await page.goto(address);
    await use(new DashboardPage(page));
    expect(faults).toEqual([]);
  },
});

/** Clicks, and keeps what is downloaded with the test's results. */
async function saved(button: Locator): Promise<string> {
  const [download] = await Promise.all([button.page().waitForEvent('download'), button.click()]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

/** Saves each figure in view, and gives the files' paths. */
async function saveFigures(page: Page, format: 'PNG' | 'SVG', least: number): Promise<string[]> {
  const controls = page.getByRole('button', { name: /as a picture$/ });
  await expect.poll(() => controls.count()).toBeGreaterThanOrEqual(least);
  const paths = [];
  for (const control of await controls.all()) {
    await control.click();
    const choice = page.getByRole('button', { name: `Save as ${format}` });
    paths.push(await saved(choice));
    await expect(choice).toBeHidden();
  }
  return paths;
}

/** An SVG file's words, as an XML parser reads them. */
function wordsOf(page: Page, path: string): Promise<string> {
  return page.evaluate(
    (text) => {
      const svg = new DOMParser().parseFromString(text, 'image/svg+xml');
      if (svg.querySelector('parsererror, img, script')) throw new Error('The SVG is malformed, or holds markup.');
      return [...svg.querySelectorAll('text')].map((line) => line.textContent).join(' ');
    },
    readFileSync(path, 'utf8'),
  );
}

async function everyExport(dashboard: DashboardPage): Promise<Map<string, { path: string; bytes: Buffer }>> {
  const files = new Map();
  for (const { id, extension } of exporters) {
    const { name, bytes } = await dashboard.export(id);
    expect(name).toMatch(new RegExp(`^lifemap-[\\w-]+\\.${extension}$`));
    const path = test.info().outputPath(name);
    writeFileSync(path, bytes);
    files.set(id, { path, bytes });
  }
  return files;
}

const zipText = (bytes: Buffer) =>
  Object.values(unzipSync(bytes))
    .map((part) => strFromU8(part))
    .join('');

test('Barcelona is fitted, saved, reopened, presented and exported', async ({ dashboard, page, context }) => {
  test.skip(!hasShared, 'The real data is not beside the checkout.');
  test.slow();
  await dashboard.estimate(['areas.geojson', 'counts.csv'].map((name) => sharedPath(`data/barcelona-barris/${name}`)));
  await dashboard.finished();
  const { text: before } = await dashboard.downloadCsv();
  const rows = csvParse(before);
  const worst = rows.find(({ rank }) => rank === '1')!;
  await dashboard.button('Export').click();
  await page.getByLabel('Source line').fill('Ajuntament de Barcelona');
  expect((await new AxeBuilder({ page }).include('.export-menu').analyze()).violations).toEqual([]);
  await page.keyboard.press('Escape');
  await dashboard.button(/^Project/).click();
  const project = await saved(page.getByText('Save project', { exact: true }));

  await page.goto('about:blank');
  await page.goto(address);
  await dashboard.button(/^Project/).click();
  await page.locator('input[type="file"][accept*=".lifemap"]').first().setInputFiles(project);
  await expect(page.getByTestId('headline')).toContainText(worst.name);
  await dashboard.finished();

  await dashboard.button('Present').click();
  await expect(page.getByTestId('slide')).toContainText(worst.name);
  await page.keyboard.press('ArrowRight');
  await expect(page.getByTestId('slide-position')).toHaveText(/^2 of/);
  await page.keyboard.press('Escape');

  const files = await everyExport(dashboard);
  const text = (id: string) => files.get(id)!.bytes.toString();
  const hidden = csvParse(text('csv'));
  expect(hidden.map(({ estimate }) => estimate)).toEqual(rows.map(({ estimate }) => estimate));
  const small = hidden.filter((_, k) => Number(rows[k].deaths) < 10);
  for (const row of small) expect(row).toMatchObject({ deaths: '', raw: '', raw_se: '' });
  expect(JSON.parse(text('geojson')).features).toHaveLength(73);
  expect(csvParse(text('draws')).columns).toContain(worst.area);
  expect(text('pdf')).toMatch(/^%PDF-[^]*%%EOF\s*$/);
  for (const id of ['xlsx', 'pptx']) expect(zipText(files.get(id)!.bytes)).toContain('Ajuntament de Barcelona');
  expect(await wordsOf(page, files.get('svg')!.path)).toContain('Source: Ajuntament de Barcelona');

  for (const path of await saveFigures(page, 'PNG', 2)) {
    const picture = readFileSync(path);
    expect(picture.toString('latin1', 1, 4)).toBe('PNG');
    expect(picture.readUInt32BE(16)).toBeGreaterThanOrEqual(2400);
  }
  expect((await dashboard.downloadCsv()).text).toBe(before);

  const shared = await context.newPage();
  await shared.goto(pathToFileURL(files.get('html')!.path).href);
  await expect(shared.locator('body')).toContainText(Number(worst.estimate).toFixed(1));
  await shared.getByRole('searchbox').fill(worst.name);
  await shared.keyboard.press('Enter');
  await expect(shared.locator('#area')).toContainText(`${worst.name} live about ${Number(worst.estimate).toFixed(1)}`);
  const title = await shared.locator('#key-title').textContent();
  await shared.locator('label:has(input[name="map"])').last().click();
  await expect(shared.locator('#key-title')).not.toHaveText(title!);
});

test('awkward names stay text in every view, figure and export, and small counts stay in', async ({
  dashboard,
  page,
  context,
}) => {
  test.slow();
  const names = [...AWKWARD, 'Tiny'];
  const features = names.map((name, area) => ({
    type: 'Feature',
    properties: { id: `A${area}`, name },
    geometry: square(area, 3),
  }));
  const bands = Object.entries({ '0-24': 2, '25-44': 5, '45-64': 20, '65-84': 100, '85+': 500 });
  const counts = names.flatMap((name, area) =>
    bands.map(([age, deaths]) => {
      const size = name === 'Tiny' ? 0.01 : 1 + area / 10;
      return [`A${area}`, age, Math.round(deaths * size * (1.5 - area / 12)), Math.round(4000 * size)].map(String);
    }),
  );
  const write = (name: string, text: string) => {
    writeFileSync(test.info().outputPath(name), text);
    return test.info().outputPath(name);
  };
  await dashboard.estimate([
    write('areas.geojson', JSON.stringify({ type: 'FeatureCollection', features })),
    write('counts.csv', csvFormatRows([['area', 'age', 'deaths', 'population'], ...counts])),
  ]);
  await dashboard.finished();
  const plain = AWKWARD.slice(0, 5);
  const expectText = async (place: Locator, wanted: string[]) => {
    for (const name of wanted) await expect(place).toContainText(name);
    await expect(place.page().locator('img[src="x"]')).toHaveCount(0);
  };

  await expectText(page.getByTestId('ranked-chart'), plain);
  for (const path of await saveFigures(page, 'SVG', 2)) {
    const words = await wordsOf(page, path);
    for (const name of plain) expect(words).toContain(name);
  }
  await page.getByTestId('ranked-chart').getByText(AWKWARD[1]).click();
  const panel = (await saveFigures(page, 'PNG', 6)).filter((path) =>
    path.includes('lifemap-img-src-x-onerror-alert-1-'),
  );
  expect(panel).toHaveLength(4);
  await dashboard.button(/^Close/).click();

  await dashboard.show('Ranking');
  await expectText(page.getByTestId('ranking'), plain);
  await dashboard.show('Raw vs smoothed');
  await expectText(page.getByTestId('comparison'), []);
  await page.getByText('Do the methods agree?').click();
  const [rawMap, smoothedMap, ...scatters] = await saveFigures(page, 'SVG', 5);
  expect(await wordsOf(page, rawMap)).toContain('No figure, or hidden');
  expect(await wordsOf(page, smoothedMap)).not.toContain('hidden');
  for (const path of scatters) {
    expect(readFileSync(path, 'utf8')).toContain('data-area-id="A4"');
    expect(readFileSync(path, 'utf8')).not.toContain('data-area-id="A8"');
  }
  await dashboard.show('Checks');
  for (const path of await saveFigures(page, 'SVG', 5)) expect(await wordsOf(page, path)).toContain('Method:');
  await expectText(page.locator('main'), []);

  await dashboard.button('Present').click();
  await expectText(page.getByTestId('slide'), [AWKWARD[0]]);
  await page.keyboard.press('Escape');

  const files = await everyExport(dashboard);
  const shared = await context.newPage();
  await shared.goto(pathToFileURL(files.get('html')!.path).href);
  await expectText(shared.locator('body'), plain);
});
