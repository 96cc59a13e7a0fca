import { expect } from '@playwright/test';
import { hasShared, sharedPath } from '../shared.ts';
import { test } from './dashboardPage.ts';

test.skip(!hasShared, 'The real data is not beside the checkout.');

test('Barcelona: simulate, cancel, adjust and compare', async ({ dashboard, page }) => {
  await dashboard.estimate(
    ['areas.geojson', 'counts.csv', 'covariates.csv'].map((name) => sharedPath(`data/barcelona-barris/${name}`)),
  );
  await dashboard.finished();
  await dashboard.show('Checks');

  await dashboard.button('Simulate my map').click();
  await expect(page.getByTestId('enough')).toContainText('of the true worst 5 would be found', { timeout: 90_000 });
  await dashboard.button('Cancel').click();
  await expect.poll(() => dashboard.workers()).toEqual(['lifemap-coordinator']);
  await expect(page.getByTestId('enough').getByRole('row')).toHaveCount(4);

  await page.getByLabel('income_index').check();
  await dashboard.button('Estimate again').click();
  await expect(dashboard.button('Adjusted for income_index')).toBeVisible();
  await dashboard.finished();
  await expect(page.getByTestId('enough').getByRole('row')).toHaveCount(0);

  await dashboard.button('Compare the models').click();
  await expect(page.getByTestId('models').getByRole('row')).toHaveCount(6, { timeout: 120_000 });
  await expect.poll(() => dashboard.workers()).toEqual(['lifemap-coordinator']);
  await page
    .getByRole('row', { name: /^jonker-1/ })
    .getByRole('button')
    .click();
  await expect(page.getByTestId('methods')).toContainText('Bayesian model 1', { timeout: 90_000 });
  await expect(dashboard.button('Adjusted for income_index')).toHaveCount(0);
});
