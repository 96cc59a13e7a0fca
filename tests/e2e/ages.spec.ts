import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { test } from './dashboardPage.ts';

test('an area chosen on a small map is picked out in the curves and the tables', async ({ dashboard, page }) => {
  await dashboard.finished();
  await dashboard.show('Ages');
  const view = page.getByTestId('ages');
  await expect(view.getByRole('status')).toContainText('of the difference between areas');
  await expect(dashboard.button('Estimate again with age-space')).toBeVisible();

  await view
    .locator('.ages-pointing')
    .first()
    .click({ position: { x: 100, y: 130 } });
  const picks = view.getByRole('group', { name: 'Picked out' }).getByRole('button');
  await expect(picks).toHaveCount(1);
  const name = (await picks.locator('span').textContent())!;
  await expect(view.locator('.ages-marks').getByText(name, { exact: true })).toHaveCount(3);
  await view.getByText('Show as a table').first().click();
  await expect(view.getByRole('rowheader').first()).toHaveText(name);

  const { violations } = await new AxeBuilder({ page }).include('.app-header').include('.ages-view').analyze();
  expect(violations.map(({ id }) => id)).toEqual([]);
});
