import { expect } from '@playwright/test';
import { axe } from './axe.ts';
import { test } from './dashboardPage.ts';

test('the example is followed over two periods, with one fit and one set of classes', async ({ dashboard, page }) => {
  await dashboard.finished();
  await page.getByTestId('period').click();
  await dashboard.button('By 5 years').click();
  const slider = page.locator('.map-view').getByLabel('Period on view');
  await page.locator('.ranked-row').first().click();
  await expect(page.getByTestId('area-trend')).toContainText('From 2014–2018 to 2019–2023', { timeout: 60_000 });

  const classes = await page.getByTestId('legend').innerText();
  await slider.press('ArrowLeft');
  await expect(page.getByText(/deaths in 2014–2018\./)).toBeVisible();
  await expect(page.getByTestId('run-status')).toHaveAttribute('data-status', 'finished');
  expect(await page.getByTestId('legend').innerText()).toBe(classes);

  await page.getByLabel('Colour by').selectOption('change');
  await expect(page.getByTestId('headline')).toContainText('rose by');
  await axe(page, 'en')('map of change');
  await page.getByRole('link', { name: 'Priorities' }).click();
  await page.getByRole('radio', { name: 'Change', exact: true }).check();
  await expect(page.getByTestId('change-findings')).toContainText('regression to the mean');
  await axe(page, 'en')('change', 'main');
});
