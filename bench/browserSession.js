// Drives the built dashboard in a headless browser, for browser.js.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { findBrowser } from '../scripts/browser.js';
import { root, run } from '../scripts/npm.js';
import { fromSource } from './lifemap.js';

/** Serves the built app as `lifemap` does, while `use` has its address. LIFEMAP_TEST_APP names another build. */
export async function withApp(use) {
  if (!process.env.LIFEMAP_TEST_APP) run(process.execPath, ['scripts/build.js', 'app']);
  const { serveApp } = await fromSource('src/cli/server.ts');
  const server = await serveApp(process.env.LIFEMAP_TEST_APP ?? join(root, 'dist/app'), 0);
  try {
    return await use(`http://127.0.0.1:${server.address().port}/`);
  } finally {
    server.close().closeAllConnections();
  }
}

/** Runs in the page. Notes when a fit starts, first colours the map and ends, and every task over 50 ms. */
function takeNotes() {
  const notes = (window.notes = { tasks: [] });
  const atNextFrame = (name) => {
    if (name in notes) return;
    notes[name] = null;
    requestAnimationFrame(() => setTimeout(() => (notes[name] = performance.now())));
  };
  new MutationObserver(() => {
    const status = document.querySelector('[data-testid=run-status]')?.dataset.status;
    if (document.querySelector('.area-map .areas path + path')) atNextFrame('coloured');
    // On a slow computer, MapLibre may have taken over by then.
    if (!document.querySelector('.area-map .areas') && document.querySelector('.legend')) atNextFrame('coloured');
    if (status === 'finished') atNextFrame('converged');
  }).observe(document, { subtree: true, childList: true, attributeFilter: ['data-status', 'fill'] });
  new PerformanceObserver((list) => {
    for (const { startTime, duration } of list.getEntries()) notes.tasks.push({ startTime, duration });
  }).observe({ type: 'longtask' });
}

/** A new browser, with nothing in its cache, for as long as `use` runs. */
export async function withBrowser(use) {
  const options = findBrowser();
  const browser = await chromium.launch(options);
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en-GB' });
    page.setDefaultTimeout(600_000);
    await page.addInitScript(takeNotes);
    const devTools = await browser.newBrowserCDPSession();
    const processes = async () => (await devTools.send('SystemInfo.getProcessInfo')).processInfo;
    // The browser's own start-up is no part of opening a page.
    await page.waitForTimeout(1500);
    return await use(page, processes);
  } finally {
    await browser.close();
  }
}

/** Waits for the fit to end, and throws unless it converged. Returns the page's notes. */
export async function converged(page) {
  await page.waitForFunction(() => window.notes.converged && window.notes.coloured, null, { polling: 250 });
  const status = await page.getByTestId('run-status').textContent();
  if (status !== 'Estimates ready') throw new Error(`The fit in the browser ended as "${status}".`);
  return page.evaluate(() => window.notes);
}

/**
 * The proportional set size of a process and all below it, in MB: memory that they share is counted once.
 * Only Linux reports it; elsewhere this is NaN.
 */
export function megabytes(id) {
  if (!existsSync('/proc/self/smaps_rollup')) return NaN;
  try {
    const own = Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${id}/smaps_rollup`, 'utf8'))[1]) * 1024e-6;
    const children = readdirSync(`/proc/${id}/task`).flatMap(
      (thread) => readFileSync(`/proc/${id}/task/${thread}/children`, 'utf8').match(/\d+/g) ?? [],
    );
    return children.reduce((sum, child) => sum + megabytes(child), own);
  } catch {
    // It ended meanwhile.
    return 0;
  }
}
