import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test as base, type Page } from '@playwright/test';
import { csvParse } from 'd3';
import { hasShared, sharedPath } from '../shared.ts';
import { DashboardPage } from './dashboardPage.ts';
import { expectMapToShow } from './drawnMap.ts';

const APP = process.env.LIFEMAP_TEST_APP ?? 'dist/app';
const FOLDER = '/health/maps/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** A static host that knows nothing of Lifemap, sends no policy, and keeps the app in a sub-folder. */
const test = base.extend<{ host: { url: string; asked: string[] } }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  host: async ({}, use) => {
    const asked: string[] = [];
    const server = createServer(({ url = '' }, response) => {
      asked.push(url);
      try {
        const name = url.split(FOLDER)[1] || 'index.html';
        const body = readFileSync(join(APP, name));
        response.writeHead(200, { 'Content-Type': TYPES[extname(name)] ?? 'application/octet-stream' }).end(body);
      } catch {
        response.writeHead(404).end();
      }
    });
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    await use({ url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}`, asked });
    server.close().closeAllConnections();
  },
});

function watchFaults(page: Page): string[] {
  const faults: string[] = [];
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  return faults;
}

async function expectEstimatesOnMap(dashboard: DashboardPage, areas: number): Promise<void> {
  await dashboard.finished();
  const rows = csvParse((await dashboard.downloadCsv()).text).filter(({ sex }) => sex === 'all');
  expect(rows).toHaveLength(areas);
  const values = new Map(rows.map(({ name, estimate }) => [name, Number(estimate)]));
  await expectMapToShow(dashboard.page.getByTestId('area-map'), dashboard.page.getByTestId('legend'), values);
}

/** The page and its workers may run WebAssembly, but cannot reach a server that is there to answer. */
async function expectSealed(page: Page, host: { url: string; asked: string[] }): Promise<void> {
  const attempt = async (url: string) => {
    await WebAssembly.compile(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0));
    return fetch(url, { mode: 'no-cors' }).then(
      () => 'answered',
      () => 'refused',
    );
  };
  const url = `${host.url}icon.svg?connection`;
  expect(page.workers().length).toBeGreaterThan(0);
  expect(await page.evaluate(attempt, url)).toBe('refused');
  for (const worker of page.workers()) expect(await worker.evaluate(attempt, url)).toBe('refused');
  expect(host.asked.filter((path) => path.includes('connection'))).toEqual([]);
}

test('the app runs from a sub-path of any host, fetches parts when needed, and offers the one file @webgl', async ({
  page,
  host,
}) => {
  const faults = watchFaults(page);
  const dashboard = new DashboardPage(page);
  await page.goto(host.url);
  await expectEstimatesOnMap(dashboard, 34);
  expect(host.asked.join()).not.toMatch(/LoadData|reading\.worker|ChecksView/);

  await dashboard.button('Use offline').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByText('Download lifemap.html').click(),
  ]);
  expect(download.suggestedFilename()).toBe('lifemap.html');
  expect(readFileSync(await download.path()).equals(readFileSync(join(APP, 'lifemap.html')))).toBe(true);
  await page.keyboard.press('Escape');

  await dashboard.button('Use your own data').click();
  const kml = `<kml><Placemark><name>Quay</name><Polygon><outerBoundaryIs><LinearRing>
    <coordinates>4,52 4.1,52 4.1,52.1 4,52</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>`;
  await page.getByTestId('file-input').setInputFiles({ name: 'quay.kml', mimeType: '', buffer: Buffer.from(kml) });
  await expect(page.locator('.load-map path[data-area]')).toHaveCount(1);
  expect(host.asked.join()).toMatch(/assets\/kml-/);
  expect(host.asked.join()).not.toMatch(/assets\/(shapefile|workbook)-/);
  expect(host.asked.filter((path) => !path.startsWith(FOLDER))).toEqual([]);
  expect(faults).toEqual([]);
  await expectSealed(page, host);
});

test.describe('lifemap.html, from disk and offline', () => {
  const address = pathToFileURL(join(APP, 'lifemap.html')).href;
  let faults: string[];
  test.use({ offline: true });
  test.beforeEach(async ({ page, context }) => {
    faults = watchFaults(page);
    context.on('request', (request) => {
      if (request.url() !== address && !/^(blob|data):/.test(request.url())) faults.push(request.url());
    });
    await page.goto(address);
  });

  test('fits the example, has its font and licences, and can reach nothing @webgl', async ({ page, context, host }) => {
    const dashboard = new DashboardPage(page);
    await expectEstimatesOnMap(dashboard, 34);
    expect(await page.evaluate(async () => (await document.fonts.load('1em "Source Sans 3"', 'ał')).length)).toBe(2);

    await dashboard.button('Offline copy').click();
    const [download] = await Promise.all([page.waitForEvent('download'), dashboard.button(/licences/).click()]);
    const notices = readFileSync(await download.path(), 'utf8');
    for (const name of ['maplibre-gl', 'proj4', 'react', 'sszvis']) expect(notices).toContain(`\n${name} `);

    const policy = await page.locator('meta[http-equiv]').getAttribute('content');
    expect(policy).toMatch(/script-src 'sha256-[\w+/=]+' 'wasm-unsafe-eval';/);
    expect(faults).toEqual([]);
    await context.setOffline(false);
    await expectSealed(page, host);
  });

  test('fits Barcelona from its files as published', async ({ page }) => {
    test.skip(!hasShared, 'The real data is not beside the checkout.');
    const dashboard = new DashboardPage(page);
    const names = ['barris.geojson', 'deaths.csv', 'population.csv'];
    await dashboard.estimate(names.map((name) => sharedPath(`data/barcelona-barris/raw/${name}`)));
    await expectEstimatesOnMap(dashboard, 73);
    await dashboard.show('Checks');
    await expect(page.getByTestId('verdict')).toBeVisible();
    expect(faults).toEqual([]);
  });
});
