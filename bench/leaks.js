// Fifty loads, cancels and fits of Barcelona's raw files in one tab, with the map in WebGL.
import { max, median } from 'd3';
import { megabytes, withApp, withBrowser } from './browserSession.js';
import { fitAgain, fitEnded, loadAndCancel } from './leakRound.js';
import { shared, verdict } from './lifemap.js';

const ROUNDS = 50;
const files = ['barris.geojson', 'deaths.csv', 'population.csv'].map((name) =>
  shared('data/barcelona-barris/raw', name),
);

/** The browser takes up to a few seconds to end a busy worker. One that is still there after twenty has been left. */
async function workersLeft(page) {
  for (let waited = 0; page.workers().length > 0 && waited < 20_000; waited += 100) await page.waitForTimeout(100);
  return page.workers().length;
}

async function usage(devTools, processes) {
  // The second collection takes what the first one's finalisers let go.
  for (let pass = 0; pass < 2; pass++) await devTools.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize = 0 } = await devTools.send('Runtime.getHeapUsage');
  const { nodes, jsEventListeners } = await devTools.send('Memory.getDOMCounters');
  const browser = (await processes()).find(({ type }) => type === 'browser');
  const heap = (usedSize + backingStorageSize) / 1e6;
  return { heap, nodes, listeners: jsEventListeners, processes: megabytes(browser.id) };
}

async function rounds(page, processes) {
  const devTools = await page.context().newCDPSession(page);
  const seen = [];
  page.setDefaultTimeout(90_000);
  await fitEnded(page);
  console.log('  round  heap MB  nodes  listeners  processes MB  workers after cancel');
  for (let round = 1; round <= ROUNDS; round++) {
    await loadAndCancel(page, files);
    const workers = await workersLeft(page);
    await fitAgain(page);
    await page.locator('.area-map canvas').waitFor();
    await page.locator('.area-map .areas').first().waitFor({ state: 'detached' });
    const now = { ...(await usage(devTools, processes)), workers };
    seen.push(now);
    if (round <= 5 || round % 5 === 0) {
      const cells = [round, now.heap.toFixed(1), now.nodes, now.listeners, now.processes.toFixed(0), workers];
      console.log(cells.map((cell, k) => String(cell).padStart([7, 9, 7, 11, 14, 22][k])).join(''));
    }
  }
  return seen;
}

/** Compiled code and caches fill in the first rounds, so the last ten are compared with rounds 21 to 30. */
export function leaks() {
  return withApp(async (address) => {
    const seen = await withBrowser((page, processes) => page.goto(address).then(() => rounds(page, processes)));
    const growth = (name) =>
      100 * (median(seen.slice(-10), (now) => now[name]) / median(seen.slice(20, 30), (now) => now[name]) - 1);
    return [
      verdict(
        'Workers left after any cancel',
        max(seen, ({ workers }) => workers),
        { most: 0 },
      ),
      verdict('Growth of the heap and its buffers, %', growth('heap'), { most: 5 }),
      verdict('Growth in DOM nodes, %', growth('nodes'), { most: 1 }),
      verdict('Growth in listeners, %', growth('listeners'), { most: 1 }),
      // Only Linux reports it.
      Number.isNaN(growth('processes')) || verdict('Growth of all processes, %', growth('processes'), { most: 10 }),
    ].every(Boolean);
  });
}
