import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { csvParse } from 'd3';
import { hasShared, sharedPath } from '../shared.ts';
import { test } from './dashboardPage.ts';

test.skip(!hasShared, 'The real data is not beside the checkout.');

test('Barcelona: the slope across income comes from a second fit, and goes into the story', async ({
  dashboard,
  page,
}) => {
  await dashboard.estimate(
    ['areas.geojson', 'counts.csv', 'covariates.csv'].map((name) => sharedPath(`data/barcelona-barris/${name}`)),
  );
  await dashboard.finished();
  await dashboard.show('Priorities');
  await page.getByTestId('priorities').getByText('Inequality', { exact: true }).click();
  const section = page.getByTestId('inequality');
  await expect(section).toContainText('a second fit', { timeout: 120_000 });
  await expect(section).toContainText('worse off in areas where income_index is lower');
  await expect(dashboard.button('Adjusted for income_index')).toHaveCount(0);

  const saving = page.waitForEvent('download');
  await section.getByRole('button', { name: 'Download CSV' }).click();
  const [slope] = csvParse(readFileSync(await (await saving).path(), 'utf8'));
  expect(slope).toMatchObject({ by: 'income_index', statistic: 'sii', flags: '' });

  await dashboard.button('Add slide').click();
  await dashboard.button('Present').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('End');
  await expect(page.getByRole('dialog')).toContainText(`rises by ${Number(slope.estimate).toFixed(1)}`);
});
