import { expect } from '@playwright/test';
import { fitAgain, loadAndCancel } from '../../bench/leakRound.js';
import { templates } from '../../src/dashboard/loading/templates.ts';
import { test } from './dashboardPage.ts';

const files = [templates.areas, templates.counts].map(({ name, text }) => ({
  name,
  mimeType: '',
  buffer: Buffer.from(text()),
}));

test('loading, cancelling and fitting again leaves no worker behind', async ({ dashboard, page }) => {
  await dashboard.skipExample();
  for (let round = 0; round < 3; round++) {
    await loadAndCancel(page, files);
    await expect.poll(() => page.workers().length).toBe(0);
    await fitAgain(page);
    // The one that holds the draws.
    await expect.poll(() => page.workers().length).toBe(1);
  }
});
