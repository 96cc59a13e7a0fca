import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import { csvParse } from 'd3';
import { hasShared, sharedPath } from '../shared.ts';
import { test, type DashboardPage } from './dashboardPage.ts';
import { expectMapToShow } from './drawnMap.ts';

async function choose(dashboard: DashboardPage, paths: string[]): Promise<void> {
  await dashboard.skipExample();
  await dashboard.button('Use your own data').click();
  await dashboard.page.getByTestId('file-input').setInputFiles(paths.map(sharedPath));
}

async function save(dashboard: DashboardPage, button: string): Promise<{ name: string; text: string }> {
  const [download] = await Promise.all([dashboard.page.waitForEvent('download'), dashboard.button(button).click()]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
}

async function drop(page: Page, files: { name: string; text: string }[]): Promise<void> {
  const dataTransfer = await page.evaluateHandle((dropped) => {
    const transfer = new DataTransfer();
    for (const { name, text } of dropped) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.locator('.load').dispatchEvent('drop', { dataTransfer });
}

async function estimates(dashboard: DashboardPage): Promise<ReturnType<typeof csvParse<string>>> {
  await dashboard.button('Estimate').click();
  await dashboard.finished();
  await dashboard.show('Ranking');
  return csvParse((await dashboard.downloadCsv()).text);
}

test('the templates, dropped and pasted, can be matched and linked, and the choices used again', async ({
  dashboard,
  page,
  context,
}) => {
  await dashboard.button('Use your own data').click();
  const areas = await save(dashboard, 'Download a boundaries template');
  const cells = (await save(dashboard, 'Download a table template')).text.replaceAll(',', '\t').replaceAll('A4', 'A44');
  await drop(page, [areas]);
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((text) => navigator.clipboard.writeText(text), cells);
  await page.keyboard.press('ControlOrMeta+V');

  await expect(page.getByRole('alert')).toContainText('A44 has counts but no boundary');
  await expect(page.locator('.load')).not.toContainText('--');
  await expect(dashboard.button('Estimate')).toBeDisabled();
  await dashboard.button('Match').click();
  await expect(dashboard.button('Estimate')).toBeEnabled();

  await page.locator('[data-area="A1"]').click();
  await page.getByLabel('Second area').focus();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Tab');
  await expect(dashboard.button('Unlink')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(dashboard.button('Link')).toBeFocused();
  const links = await save(dashboard, 'Save links as GAL');
  expect(links.text).toContain('A1 2\nA3 A44\n');

  const choices = await save(dashboard, 'Save these choices');
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Use your own data' })).toBeVisible();
  await drop(page, [{ ...areas, name: 'next.geojson' }, { name: 'next.tsv', text: cells }, choices]);
  await page.getByText('Neighbours, merging and leaving out').click();
  expect(await save(dashboard, 'Save links as GAL')).toEqual(links);
  await dashboard.button(/^Undo “Unlinked/).click();
  await expect(page.getByText('6 links between neighbours')).toBeVisible();
});

test.describe('files as published', () => {
  test.skip(!hasShared, 'The real data is not beside the checkout.');

  test('Barcelona’s three files give the estimates of its plain form', async ({ dashboard, page }) => {
    await choose(
      dashboard,
      ['barris.geojson', 'deaths.csv', 'population.csv'].map((name) => `data/barcelona-barris/raw/${name}`),
    );
    const published = await estimates(dashboard);

    await page.reload();
    await choose(
      dashboard,
      ['areas.geojson', 'counts.csv'].map((name) => `data/barcelona-barris/${name}`),
    );
    const plain = await estimates(dashboard);
    expect(plain).toHaveLength(73);
    const figures = (rows: typeof plain) =>
      rows.map((row) => [Number(row.area), row.deaths, row.person_years, row.estimate, row.sd]);
    expect(figures(published)).toEqual(figures(plain));
  });

  test('Denmark’s two workbooks give its deaths and a map', async ({ dashboard, page }) => {
    const folder = 'data/denmark-municipalities';
    await choose(
      dashboard,
      ['raw/FOD207-0619.xlsx', 'raw/BY2-1019.xlsx', 'areas.geojson'].map((name) => `${folder}/${name}`),
    );
    await page
      .getByRole('group', { name: /Christiansø/ })
      .getByRole('button', { name: 'Leave out' })
      .click({ timeout: 60_000 });
    const rows = await estimates(dashboard);
    const plain = csvParse(readFileSync(sharedPath(`${folder}/counts.csv`), 'utf8'));
    const everyone = rows.filter(({ sex }) => sex === rows[0].sex);
    expect(everyone).toHaveLength(98);
    for (const { area, sex, deaths } of everyone) {
      const own = plain.filter((row) => Number(row.area) === Number(area) && (sex === 'all' || row.sex === sex));
      expect(Number(deaths)).toBe(own.reduce((sum, row) => sum + Number(row.deaths), 0));
    }
    await dashboard.show('Map');
    const shown = new Map(
      rows.filter(({ sex }) => sex === 'all').map(({ name, estimate }) => [name, Number(estimate)]),
    );
    await expectMapToShow(page.getByTestId('area-map'), page.getByTestId('legend'), shown);
  });

  test('the two Scottish workbooks give life tables for 32 councils, with no boundaries', async ({
    dashboard,
    page,
  }) => {
    await choose(
      dashboard,
      ['deaths', 'population'].map((part) => `files/tables/nrs-${part}-2019.xlsx`),
    );
    const rows = page.getByTestId('raw-life-tables').locator('tbody tr');
    await expect(rows).toHaveCount(32);
    const tables = csvParse((await save(dashboard, 'Download the life tables')).text).filter(
      ({ sex }) => sex === 'all',
    );
    const total = (column: string) => tables.reduce((sum, row) => sum + Number(row[column]), 0);
    expect([total('deaths'), total('population')]).toEqual([58_108, 5_463_300]);
    const aberdeen = tables.find(({ area }) => area === 'S12000033' || area === 'Aberdeen City')!;
    await expect(rows.filter({ hasText: 'Aberdeen City' })).toContainText(Number(aberdeen.expectancy).toFixed(1));
  });
});
