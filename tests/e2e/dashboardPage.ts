import { readFileSync } from 'node:fs';
import { test as base, expect, type Locator, type Page } from '@playwright/test';

/** The dashboard, as a user drives it. */
export class DashboardPage {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  async show(view: string): Promise<void> {
    await this.page.getByRole('navigation').getByRole('link', { name: view }).click();
  }

  /** Cancels the example's fit, if it is still running, for a test that has no use for it. */
  async skipExample(): Promise<void> {
    await this.page.getByTestId('run-status').evaluate((status) => status.querySelector('button')?.click());
  }

  /** Loads files and starts the fit. */
  async estimate(files: string[]): Promise<void> {
    await this.skipExample();
    await this.button('Use your own data').click();
    await this.page.getByTestId('file-input').setInputFiles(files);
    await this.button('Estimate').click();
    await expect(this.page.getByTestId('run-status')).toBeVisible();
  }

  async finished(): Promise<void> {
    await expect(this.page.getByTestId('run-status')).toHaveText('Estimates ready', { timeout: 240_000 });
  }

  /** Makes a file from the Export menu. */
  async export(id: string, threshold?: number): Promise<{ name: string; bytes: Buffer }> {
    await this.button('Export').click();
    if (threshold !== undefined) await this.page.getByLabel('Hide death counts under').fill(String(threshold));
    const saving = this.page.waitForEvent('download', { timeout: 90_000 });
    await this.page.locator(`[data-exporter="${id}"]`).click();
    const download = await saving;
    await this.page.keyboard.press('Escape');
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  /** The estimates with nothing hidden, as `lifemap fit` prints them. */
  async downloadCsv(): Promise<{ name: string; text: string }> {
    const { name, bytes } = await this.export('csv', 0);
    return { name, text: bytes.toString() };
  }

  /** The names of the estimation workers that are alive. */
  async workers(): Promise<string[]> {
    const names = await Promise.all(
      this.page.workers().map((worker) => worker.evaluate(() => self.name).catch(() => '')),
    );
    return names.filter((name) => name.startsWith('lifemap-'));
  }

  /** The text of each cell of the ranking, by column. */
  async rankingRows(): Promise<Record<string, string>[]> {
    // The view's code is loaded when it is first shown.
    await this.page.getByTestId('ranking').locator('tr[data-area-id]').first().waitFor();
    return this.page
      .getByTestId('ranking')
      .locator('tr[data-area-id]')
      .evaluateAll((rows) =>
        rows.map((row) =>
          Object.fromEntries([...row.children].map((cell) => [cell.getAttribute('data-column'), cell.textContent])),
        ),
      );
  }
}

/** Every test opens the dashboard, and fails if the console has an error or a request goes anywhere but to the app's files. */
export const test = base.extend<{ dashboard: DashboardPage }>({
  dashboard: async ({ page, context, baseURL }, use) => {
    const faults: string[] = [];
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('websocket', (socket) => faults.push(socket.url()));
    context.on('request', (request) => {
      const { protocol, origin, pathname, search } = new URL(request.url());
      if (protocol === 'blob:' || protocol === 'data:') return;
      const ownFile = origin === baseURL && /^\/(icon\.svg|assets\/[\w.-]+)?$/.test(pathname) && !search;
      if (!ownFile || request.method() !== 'GET') faults.push(request.url());
    });
    await page.goto('/');
    await use(new DashboardPage(page));
    expect(faults).toEqual([]);
  },
});
