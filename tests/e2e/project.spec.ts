import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { DashboardPage, test } from './dashboardPage.ts';

const FIXTURE = 'tests/export/fixtures/version-1.lifemap';
const ONE_FILE = pathToFileURL(join(process.env.LIFEMAP_TEST_APP ?? 'dist/app', '../lifemap.html')).href;

const notices = (page: Page) => page.getByTestId('project-notices');
const title = (page: Page) => page.locator('.app-title');
const stored = (page: Page) =>
  page.evaluate(async () => [...(await indexedDB.databases()).map(({ name }) => name), ...Object.keys(localStorage)]);
const warnsOnLeaving = (page: Page) =>
  page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

async function inMenu(page: Page, name: string): Promise<void> {
  await page.getByRole('button', { name: /^Project/ }).click();
  await page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
}

async function open(page: Page, file: string | { name: string; mimeType: string; buffer: Buffer }): Promise<void> {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), inMenu(page, 'Open a project…')]);
  await chooser.setFiles(file);
}

async function save(page: Page, name: string): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), inMenu(page, name)]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

async function expectKept(page: Page): Promise<void> {
  await page.getByRole('button', { name: /^Project/ }).click();
  await expect(page.getByRole('dialog')).toContainText('Your work is kept in this browser');
  await page.keyboard.press('Escape');
}

const contents = (path: string) => JSON.parse(Buffer.from(unzipSync(readFileSync(path))['project.json']).toString());

/** Three made-up areas in a row. */
function hamlet() {
  const bands = Object.entries({ '0-24': 2, '25-44': 5, '45-64': 20, '65-84': 100, '85+': 500 });
  const rows = ['A', 'B', 'C'].flatMap((id, k) => bands.map(([age, deaths]) => [id, age, deaths + 3 * k, 4000]));
  const texts = {
    'hamlet.csv': ['area,age,deaths,population', ...rows].join('\n'),
    'neighbours.csv': 'a,b\nA,B\nB,C\n',
  };
  return Object.entries(texts).map(([name, text]) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(text) }));
}

async function fitHamlet(dashboard: DashboardPage): Promise<void> {
  await dashboard.skipExample();
  await dashboard.button('Use your own data').click();
  await dashboard.page.getByTestId('file-input').setInputFiles(hamlet());
  await dashboard.button('Estimate').click();
  await expect(title(dashboard.page)).toHaveText('Hamlet');
  await dashboard.finished();
}

for (const [build, address] of Object.entries({ 'a host': '/', disk: ONE_FILE })) {
  test(`from ${build}, work is saved, reopened, kept over a reload and wiped`, async ({ page }) => {
    const dashboard = new DashboardPage(page);
    await page.goto(address);
    await expect(title(page)).toBeVisible();
    await expect(notices(page)).toBeEmpty();
    expect(await warnsOnLeaving(page)).toBe(false);

    await fitHamlet(dashboard);
    const { text } = await dashboard.downloadCsv();
    expect(await warnsOnLeaving(page)).toBe(true);
    const file = await save(page, 'Save project');
    expect(contents(file).inputs.files).toHaveLength(2);
    expect(await warnsOnLeaving(page)).toBe(false);
    expect(await stored(page)).toEqual([]);

    await page.reload();
    await expect(title(page)).not.toHaveText('Hamlet');
    await dashboard.button('Use your own data').click();
    await page.getByTestId('file-input').setInputFiles(file);
    await expect(title(page)).toHaveText('Hamlet');
    await expect.poll(() => dashboard.workers()).toEqual(['lifemap-coordinator']);
    expect((await dashboard.downloadCsv()).text).toBe(text);

    await dashboard.button('Keep my work on this computer').click();
    await expectKept(page);
    await page.reload();
    await expect(notices(page)).toContainText('This is the work that you kept');
    expect((await dashboard.downloadCsv()).text).toBe(text);

    await inMenu(page, 'Wipe it from this computer');
    await expect(notices(page)).toContainText('has been wiped');
    expect(await stored(page)).toEqual([]);
    await page.reload();
    await expect(title(page)).not.toHaveText('Hamlet');
  });
}

test('a damaged file, full storage and other data do no harm to unsaved work', async ({ dashboard, page }) => {
  await fitHamlet(dashboard);
  const { text } = await dashboard.downloadCsv();
  await open(page, {
    name: 'cut.lifemap',
    mimeType: 'application/zip',
    buffer: readFileSync(FIXTURE).subarray(0, 9000),
  });
  await expect(page.getByRole('alert')).toContainText('cut.lifemap: This project is damaged or incomplete');

  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Storage.overrideQuotaForOrigin', { origin: new URL(page.url()).origin, quotaSize: 20_000 });
  await dashboard.button('Keep my work on this computer').click();
  await expect(page.getByRole('alert')).toContainText('no room left');
  expect(await warnsOnLeaving(page)).toBe(true);

  await open(page, FIXTURE);
  await expect(page.getByRole('alertdialog')).toContainText('“Hamlet” has not been saved');
  expect((await new AxeBuilder({ page }).include('[role=alertdialog]').analyze()).violations).toEqual([]);
  await page.keyboard.press('Escape');
  expect((await dashboard.downloadCsv()).text).toBe(text);

  await open(page, FIXTURE);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    dashboard.button('Save it, then go on').click(),
  ]);
  expect(contents(await download.path()).title).toBe('Hamlet');
  await expect(title(page)).toHaveText('Simulated town');
});

test('a project without counts says so in every view, and keeps its story', async ({ dashboard, page }) => {
  await open(page, FIXTURE);
  await expect(title(page)).toHaveText('Simulated town');
  const bare = await save(page, 'Save without counts');
  expect(contents(bare).state.map(({ name }) => name)).toEqual(['story', 'from-a-later-release']);
  await open(page, bare);
  for (const view of ['Map', 'Ranking', 'Raw', 'Checks']) {
    await dashboard.show(view);
    await expect(page.getByRole('main')).toContainText('not in this file');
    if (view === 'Ranking') await page.getByRole('button', { name: 'Ørestad 東' }).click();
    await expect(page.getByRole('main')).not.toContainText('NaN');
  }
  await expect(page.getByTestId('methods')).toContainText('not in this file');
  await expect(page.getByRole('group', { name: 'Period' })).toHaveCount(0);
});
