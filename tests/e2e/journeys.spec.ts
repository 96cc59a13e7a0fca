import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test, type Locator, type Page } from '@playwright/test';
import { csvParse, mean, sum } from 'd3';
import { pdfWords } from '../export/pdfWords.ts';
import { hasShared, sharedCsv, sharedPath } from '../shared.ts';
import { DashboardPage } from './dashboardPage.ts';
import { expectMapToShow } from './drawnMap.ts';

const CLI = resolve(process.env.LIFEMAP_TEST_CLI ?? 'dist/cli.js');
const RAW = ['barris.geojson', 'deaths.csv', 'population.csv'].map((name) =>
  sharedPath(`data/barcelona-barris/raw/${name}`),
);

// The health officer's fit is the one that the other three go on with, as they would in one office.
test.describe.configure({ mode: 'serial' });
test.skip(!hasShared, 'needs ../shared');

let page: Page;
let dashboard: DashboardPage;
let csv: string;
const faults: string[] = [];

const estimates = () => csvParse(csv);
const figure = (text: string) => Number(text).toFixed(1);

/** Opens the dashboard. The page itself counts the clicks and drops that it gets. */
async function open(fresh: Page, url: string): Promise<DashboardPage> {
  fresh.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  fresh.on('pageerror', (error) => faults.push(error.message));
  await fresh.addInitScript(() => {
    const count = ({ type, isTrusted }: Event) =>
      (isTrusted || type === 'drop') && Reflect.get(window, 'acts').push(type);
    Reflect.set(window, 'acts', []);
    for (const type of ['pointerdown', 'drop']) addEventListener(type, count, true);
  });
  await fresh.goto(url);
  const opened = new DashboardPage(fresh);
  await opened.skipExample();
  return opened;
}

/** The number of actions since it was last asked. */
const actions = (on = page): Promise<number> => on.evaluate(() => Reflect.get(window, 'acts').splice(0).length);

async function drop(on: Page, paths: string[]): Promise<void> {
  const files = paths.map((path) => [basename(path), readFileSync(path, 'base64')]);
  await on.evaluate((dropped) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of dropped) {
      const bytes = atob(text);
      dataTransfer.items.add(new File([new Uint8Array(bytes.length).map((_, k) => bytes.charCodeAt(k))], name));
    }
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, files);
}

async function saved(control: Locator): Promise<string> {
  const saving = page.waitForEvent('download', { timeout: 90_000 });
  await control.click();
  const download = await saving;
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

test.beforeAll(async ({ browser }) => {
  page = await browser.newPage();
  dashboard = await open(page, '/');
});
test.beforeEach(() => actions());
test.afterEach(() => expect(faults).toEqual([]));
test.afterAll(() => page?.close());

test('a health officer gets from three raw files to a checked map in two actions', async () => {
  const counts = sharedCsv('data/barcelona-barris/counts.csv');
  await drop(page, RAW);
  for (const column of ['deaths', 'population'])
    await expect(page.getByRole('main')).toContainText(sum(counts, (row) => +row[column]).toLocaleString('en-GB'));
  await dashboard.button('Estimate').click();
  await expect(page.getByRole('banner')).toContainText('Barris');
  await dashboard.finished();
  await expect(page.getByTestId('area-map')).toBeVisible();
  expect(await actions()).toBe(2);

  csv = (await dashboard.downloadCsv()).text;
  expect(estimates()).toHaveLength(73);
  const values = new Map(estimates().map(({ name, estimate }) => [name, Number(estimate)]));
  await expectMapToShow(page.getByTestId('area-map'), page.getByTestId('legend'), values);
  await dashboard.show('Checks');
  await expect(page.getByTestId('verdict')).toContainText('The calculation settled and the model fits the deaths');
});

test('policy staff get five areas and the reason on one page in two actions', async () => {
  await dashboard.show('Priorities');
  const brief = readFileSync(await saved(dashboard.button('One-page brief (PDF)')));
  expect(await actions()).toBe(2);

  expect(brief.toString('latin1').match(/\/Type \/Page\n/g)).toHaveLength(1);
  const words = pdfWords(brief).replace(/\s+/g, ' ');
  const likeliest = estimates().sort((a, b) => +b.p_worst - +a.p_worst);
  const row = ({ name, estimate }: Record<string, string>) => `${name} ${figure(estimate)} (`;
  for (const area of likeliest.slice(0, 5)) expect(words).toContain(row(area));
  expect(words).not.toContain(row(likeliest[5]));
  expect(words).toMatch(/Why these areas .*chance of being among the worst 5.*How sure this is/);
});

test('a presenter shows six slides with no network, and answers for one ward', async ({ browser }) => {
  await dashboard.button('Present').click();
  await expect(page.getByTestId('slide-position')).toHaveText('1 of 6');
  expect(await actions()).toBe(1);
  await dashboard.button('Leave').click();

  await dashboard.button('Use offline').click();
  const app = await saved(page.locator('a[href="lifemap.html"]'));
  await page.keyboard.press('Escape');
  await dashboard.button('Project (unsaved)').click();
  const project = await saved(dashboard.button('Save project'));

  const hall = await browser.newPage({ offline: true });
  const offline = await open(hall, pathToFileURL(app).href);
  await drop(hall, [project]);
  await expect(hall.getByRole('banner')).toContainText('Barris');
  await offline.button('Present').click();
  expect(await actions(hall)).toBe(2);

  const slide = hall.locator('.present-stage');
  const titles = new Set<string>();
  for (let number = 1; number <= 6; number++) {
    // A slide may have more than one step.
    while ((await hall.getByTestId('slide-position').textContent()) !== `${number} of 6`)
      await hall.keyboard.press('ArrowRight');
    titles.add((await slide.getByRole('heading').first().textContent())!);
  }
  expect(titles.size).toBe(6);
  await hall.keyboard.type('raval');
  await hall.keyboard.press('Enter');
  const { estimate, lower, upper } = estimates().find(({ name }) => name === 'el Raval')!;
  await expect(slide).toContainText(
    `el Raval live about ${figure(estimate)} years (likely between ${figure(lower)} and ${figure(upper)})`,
  );
  await hall.close();
});

test('a statistician finds the priors, diagnostics and draws in three actions, and repeats the run', async () => {
  await dashboard.show('Checks');
  await dashboard.button('Model, priors and draws').click();
  await expect(page.getByTestId('priors').getByRole('row', { name: /BYM2.*log 0\.15, 0\.8/ })).toBeInViewport();
  await expect(page.getByTestId('checks')).toContainText(/\(R-hat\)1\.0\d+ Passed.*\(ESS\)[\d,]+ Passed/);
  const draws = csvParse(readFileSync(await saved(dashboard.button('Draws (CSV)')), 'utf8'));
  expect(await actions()).toBe(3);
  for (const { area, estimate } of estimates()) expect(mean(draws, (draw) => +draw[area])).toBeCloseTo(+estimate, 2);

  const folder = test.info().outputPath('script');
  mkdirSync(folder);
  for (const path of RAW) copyFileSync(path, join(folder, basename(path)));
  const command = await page.getByTestId('repeat-command').textContent();
  expect(command).toContain('--deaths deaths.csv');
  const env = { ...process.env, NODE: process.execPath, CLI };
  execFileSync('sh', ['-c', `lifemap() { "$NODE" "$CLI" "$@"; }; ${command}`], { cwd: folder, env, stdio: 'pipe' });
  expect(readFileSync(join(folder, 'lifemap-estimates.csv'), 'utf8')).toBe(csv);
});
