import { expect } from '@playwright/test';
import { csvParse } from 'd3';
import { test } from './dashboardPage.ts';
import { expectMapToShow } from './drawnMap.ts';

test('the example opens estimated and marked as simulated, reveals its truth, and Back works @webgl', async ({
  dashboard,
  page,
}) => {
  await dashboard.finished();
  await expect(dashboard.button('Simulated data')).toBeVisible();
  await expect.poll(() => dashboard.workers()).toEqual(['lifemap-coordinator']);

  const { name, text } = await dashboard.downloadCsv();
  const rows = csvParse(text);
  expect(name).toBe('lifemap-le0-2021-2023-simulated.csv');
  expect(rows.filter(({ flags }) => flags.includes('simulated'))).toHaveLength(3 * 34);

  await page.getByRole('radio', { name: 'Women' }).check();
  await expect(page.getByTestId('headline')).toContainText('for women');
  const women = new Map(rows.filter(({ sex }) => sex === 'female').map((row) => [row.name, Number(row.estimate)]));
  await expectMapToShow(page.getByTestId('area-map'), page.getByTestId('legend'), women);

  await page.getByLabel('Reveal the truth').check();
  await expect(page.getByText(/closer.* \d+ of .*34 areas/)).toBeVisible();

  const worst = rows.find(({ sex, rank }) => sex === 'female' && rank === '1')!;
  await page.getByRole('listbox', { name: 'Worst off first' }).press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page.getByTestId('area-panel').getByRole('heading', { level: 2 })).toHaveText(worst.name);

  await dashboard.show('Checks');
  await expect(page.getByTestId('verdict')).toBeVisible();
  await dashboard.button('Use your own data').click();
  await expect(page.getByTestId('file-input')).toBeAttached();
  await page.goBack();
  await expect(page).toHaveURL(/\/#checks$/);
  await page.goBack();
  await expect(page.getByTestId('headline')).toContainText(worst.name);
});

test('Cancel ends every worker and keeps the data, and the fit can start again', async ({ dashboard, page }) => {
  await dashboard.finished();
  const before = await page.getByTestId('headline').textContent();
  // A fit can end before a test has clicked, so the page presses Cancel itself as soon as it appears.
  await page.getByTestId('run-status').evaluate((status) => {
    const observer = new MutationObserver(() => {
      if (!status.querySelector('progress')?.value) return;
      observer.disconnect();
      status.querySelector('button')!.click();
    });
    observer.observe(status, { subtree: true, attributes: true });
  });
  await page.getByTestId('period').click();
  await dashboard.button('Latest year').click();
  await expect(page.getByText('The calculation was cancelled')).toBeVisible();
  await expect(dashboard.button('Export')).toBeDisabled();
  await expect.poll(() => dashboard.workers()).toEqual([]);

  await dashboard.button('Estimate again').click();
  await dashboard.finished();
  await expect(page.getByText(/deaths in 2023\./)).toBeVisible();
  await expect(page.getByTestId('headline')).not.toHaveText(before!);
});

test('a worker that dies gives a message and a way on', async ({ dashboard, page }) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    // The first worker to be handed its port fails there and then.
    Worker.prototype.postMessage = function (this: Worker) {
      Worker.prototype.postMessage = post;
      setTimeout(() => this.dispatchEvent(new ErrorEvent('error', { message: 'out of memory' })));
    };
  });
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('stopped unexpectedly (out of memory)');
  await expect.poll(() => dashboard.workers()).toEqual([]);
  await dashboard.button('Estimate again').click();
  await dashboard.finished();
});
