import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { dutch } from '../../src/messages/nl/dutch.ts';
import { test } from './dashboardPage.ts';

test('another language keeps the fit, and reaches the reports but not the CSV', async ({ dashboard, page }) => {
  const exported = async (id: string): Promise<string> => {
    await dashboard.button(dutch.exports.menu.button).click();
    const saving = page.waitForEvent('download');
    await page.locator(`[data-exporter="${id}"]`).click();
    const text = readFileSync(await (await saving).path(), 'utf8');
    await page.keyboard.press('Escape');
    return text;
  };
  await dashboard.finished();
  await dashboard.show('Ranking');
  const [before] = await dashboard.rankingRows();
  const { bytes: csv } = await dashboard.export('csv');
  const workers = page.workers();

  await dashboard.button('Language: English (EN)').click();
  await page.getByRole('menuitemradio', { name: 'Nederlands' }).click();
  await expect(page.locator('html')).toHaveAttribute('lang', 'nl-NL');
  await expect(page).toHaveTitle(new RegExp(dutch.example.title));
  const [after] = await dashboard.rankingRows();
  expect(after.personYears).toMatch(/^\d+\.\d{3}$/);
  expect(after.personYears).toBe(before.personYears.replace(',', '.'));
  expect(page.workers().filter((worker) => !workers.includes(worker))).toEqual([]);

  const shared = await exported('html');
  expect(shared).toContain('<html lang="nl-NL">');
  expect(shared).toContain(dutch.languages.notice);
  expect(await exported('csv')).toBe(csv.toString());

  await page.reload();
  await expect(dashboard.button('Taal: Nederlands (NL)')).toBeVisible();
});
