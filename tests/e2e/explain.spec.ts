import { expect } from '@playwright/test';
import { hasShared, sharedPath } from '../shared.ts';
import { test } from './dashboardPage.ts';

test.skip(!hasShared, 'The real data is not beside the checkout.');

test('Barcelona: lives are longer where income is higher, with an interval', async ({ dashboard, page }) => {
  await dashboard.estimate(
    ['areas.geojson', 'counts.csv', 'covariates.csv'].map((name) => sharedPath(`data/barcelona-barris/${name}`)),
  );
  await dashboard.finished();
  await dashboard.show('Explain');
  const section = page.getByTestId('regression');
  await expect(section.getByRole('status').first()).toContainText(
    /years higher \(likely between [\d.]+ and [\d.]+\) in areas where income_index is \d+ higher, but .* does not show a cause/,
    { timeout: 120_000 },
  );
  await expect(section.getByTestId('coefficients')).toContainText(/\+[\d.]+ \(\+[\d.]+ to \+[\d.]+\)/);
  await expect(section.locator('figure [data-area-id]')).toHaveCount(73);
  await expect(section.getByTestId('legend')).toBeVisible();
});
