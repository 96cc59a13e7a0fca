import { defineConfig } from '@playwright/test';
import { findBrowser, withoutWebGl } from './scripts/browser.js';

const port = Number(process.env.LIFEMAP_TEST_PORT ?? 4748);
const baseURL = `http://127.0.0.1:${port}`;
const browser = findBrowser();

export default defineConfig({
  testDir: 'tests/e2e',
  testMatch: '**/*.spec.ts',
  // A page fits on several threads, but spends most of a test on one.
  workers: 2,
  fullyParallel: true,
  timeout: 300_000,
  expect: { timeout: 45_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL,
    locale: 'en-GB',
    viewport: { width: 1366, height: 768 },
    screenshot: 'only-on-failure',
  },
  // WebGL in software costs more than the rest of a test, so only those tagged @webgl have it.
  projects: [
    { name: 'webgl', grep: /@webgl/, use: { launchOptions: browser } },
    { name: 'svg', grepInvert: /@webgl/, use: { launchOptions: withoutWebGl(browser) } },
  ],
  webServer: {
    command: `node scripts/build.js node app && node dist/cli.js --no-open --port ${port}`,
    url: baseURL,
    timeout: 180_000,
  },
});
