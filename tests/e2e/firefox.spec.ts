import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from '@playwright/test';
import { csvParse, rgb } from 'd3';
import { strFromU8, unzipSync } from 'fflate';
// Playwright drives only its own build of Firefox. Puppeteer drives the released one, through WebDriver BiDi.
import { launch, type Page } from 'puppeteer-core';
import { findFirefox } from '../../scripts/browser.js';
import { hasShared, sharedPath } from '../shared.ts';

const executablePath = findFirefox();
test.skip(!executablePath, 'Firefox is not installed, and LIFEMAP_FIREFOX does not name it.');
test.skip(!hasShared, 'The real data is not beside the checkout.');

const ONE_FILE = pathToFileURL(join(process.env.LIFEMAP_TEST_APP ?? 'dist/app', 'lifemap.html')).href;
const files = ['barris.geojson', 'deaths.csv', 'population.csv'].map((name) =>
  sharedPath(`data/barcelona-barris/raw/${name}`),
);
const years = (text: string) => Number(text).toFixed(1);
const byId = (id: string) => `[data-testid="${id}"]`;
const textOf = (page: Page, selector: string) =>
  page.evaluate((wanted) => document.querySelector(wanted)?.textContent ?? '', selector);
const press = (page: Page, name: string) =>
  page.locator(`::-p-xpath(//*[self::button or self::a][normalize-space()="${name}"])`).click();

async function exported(page: Page, id: string, folder: string): Promise<Buffer> {
  await page.locator(`[data-exporter="${id}"]`).click();
  // Firefox keeps the name with an empty file while it writes to another.
  const saved = () => {
    const name = readdirSync(folder).find((file) => file.endsWith(`.${id}`));
    const writing = readdirSync(folder).some((file) => file.endsWith('.part'));
    return name && !writing ? readFileSync(join(folder, name)) : Buffer.of();
  };
  await expect.poll(() => saved().length, { timeout: 120_000 }).toBeGreaterThan(0);
  return saved();
}

for (const [source, address] of Object.entries({ 'a host': '/', disk: ONE_FILE })) {
  test(`Firefox, from ${source}: Barcelona’s raw files give the command line’s map, ranking and slides`, async ({
    baseURL,
  }) => {
    const flags = ['--areas', files[0], '--deaths', files[1], '--population', files[2]];
    const { stdout } = await promisify(execFile)(process.execPath, ['dist/cli.js', 'fit', ...flags]);
    const rows = csvParse(stdout).sort((a, b) => Number(a.rank) - Number(b.rank));
    expect(rows).toHaveLength(73);

    const folder = test.info().outputPath('downloads');
    mkdirSync(folder);
    const browser = await launch({
      browser: 'firefox',
      executablePath,
      timeout: 120_000,
      defaultViewport: { width: 1366, height: 768 },
      extraPrefsFirefox: {
        'intl.accept_languages': 'en-GB',
        'browser.download.folderList': 2,
        'browser.download.dir': folder,
        'browser.download.alwaysOpenPanel': false,
        // Whether a headless Firefox has WebGL depends on the machine.
        'webgl.disabled': true,
      },
    });
    try {
      const [page] = await browser.pages();
      page.setDefaultTimeout(120_000);
      const faults: string[] = [];
      page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      page.on('pageerror', (error) => faults.push(String(error)));
      await page.goto(new URL(address, baseURL).href);

      await press(page, 'Use your own data');
      await (await page.waitForSelector(`input${byId('file-input')}`))!.uploadFile(...files);
      await press(page, 'Estimate');
      await expect.poll(() => textOf(page, byId('headline')), { timeout: 120_000 }).toContain(rows[0].name);
      await expect.poll(() => textOf(page, byId('run-status')), { timeout: 120_000 }).toBe('Estimates ready');

      // The area under the pointer has the colour that the legend gives to its estimate.
      const map = (await (await page.$(byId('area-map')))!.boundingBox())!;
      const classes = await page.$$eval(`${byId('legend')} li`, (items) =>
        items.map((item) => [item.textContent, getComputedStyle(item).backgroundColor]),
      );
      const place = [Math.round(map.x + map.width / 2), Math.round(map.y + map.height / 2)] as const;
      await page.mouse.move(...place);
      await page.waitForSelector('.area-map-tip strong');
      const pointed = await textOf(page, '.area-map-tip strong');
      const fill = await page.$$eval(
        '.area-map .areas path',
        (paths, [x, y]) => {
          const point = new DOMPoint(x, y).matrixTransform(paths[0].getScreenCTM()!.inverse());
          return paths.find((path) => path.isPointInFill(point))!.getAttribute('fill')!;
        },
        place,
      );
      const estimate = Number(rows.find(({ name }) => name === pointed)!.estimate);
      expect(rgb(fill).formatRgb()).toBe(classes.findLast(([from]) => !from || parseFloat(from) <= estimate)![1]);

      await press(page, 'Ranking');
      const ranking = () =>
        page.$$eval(`${byId('ranking')} tr[data-area-id]`, (lines) =>
          lines.map((line) =>
            ['name', 'estimate', 'interval'].map((name) => line.querySelector(`[data-column=${name}]`)!.textContent),
          ),
        );
      await expect
        .poll(ranking)
        .toEqual(rows.map((row) => [row.name, years(row.estimate), `${years(row.lower)}–${years(row.upper)}`]));

      await press(page, 'Export');
      const downloaded = csvParse((await exported(page, 'csv', folder)).toString());
      const figures = (table: typeof downloaded) =>
        new Map(table.map((row) => [row.area, [row.estimate, row.lower, row.upper, row.p_worst]]));
      expect(figures(downloaded)).toEqual(figures(rows));
      const slides = Object.entries(unzipSync(await exported(page, 'pptx', folder)))
        .filter(([name]) => /^ppt\/slides\/slide\d+\.xml$/.test(name))
        .map(([, part]) =>
          strFromU8(part)
            .replace(/<[^>]*>/g, '')
            .replace(/\s/g, ' '),
        );
      expect(slides.length).toBeGreaterThanOrEqual(6);
      expect(slides.join('')).toContain(`${years(rows[0].estimate)} years in ${rows[0].name}`);
      expect(faults).toEqual([]);
    } finally {
      await browser.close();
    }
  });
}
