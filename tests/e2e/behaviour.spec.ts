import { expect } from '@playwright/test';
import { applyPack } from '../../src/messages/catalogue.ts';
import { axe } from './axe.ts';
import { test } from './dashboardPage.ts';
import { speak } from './screens.ts';

test.afterEach(() => applyPack({ language: 'en' }));

test('mediation shows progress, can be cancelled, and then gives a share and a what-if', async ({
  dashboard,
  page,
}) => {
  await dashboard.finished();
  const resting = (await dashboard.workers()).length;
  await dashboard.show('Explain');
  await page.getByRole('radio', { name: 'Behaviour' }).check();
  const start = page.getByTestId('behaviour-start');
  await start.click();
  await expect(start).toHaveText('Cancel');
  await expect(page.getByRole('main').getByRole('progressbar')).toBeVisible();
  await start.click();
  await expect.poll(async () => (await dashboard.workers()).length).toBe(resting);
  await expect(page.getByText('simulated-records.csv', { exact: true })).toBeVisible();

  await start.click();
  const lead = page.getByTestId('behaviour-lead');
  await expect(lead).toContainText(/\d+% of the gap .* runs through behaviour \(likely between/, { timeout: 200_000 });
  await expect(lead).toContainText('Simulated data');
  await expect(page.getByTestId('what-if-lead')).toContainText('fewer deaths a year');
  for (const language of ['nl', 'es', 'en'] as const) {
    await speak(page, language);
    await axe(page, language)('mediation', 'main');
  }
});
