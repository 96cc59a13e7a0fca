// The dashboard's speed, in headless Chromium at 1366 × 768. WebGL is drawn in software there, on the same cores as the fit.
import { availableParallelism } from 'node:os';
import { max, median, quantile, sum } from 'd3';
import { converged, megabytes, withApp, withBrowser } from './browserSession.js';
import { inputs, measure, verdict } from './lifemap.js';

const OPENINGS = 3;

/** From the start of navigation to the frame that shows the example's colours: the median of three new browsers. */
export function opening() {
  return withApp(async (address) => {
    const runs = [];
    while (runs.length < OPENINGS)
      runs.push(await withBrowser((page) => page.goto(address).then(() => converged(page))));
    const seconds = (name) => median(runs, (notes) => notes[name]) / 1000;
    return [
      verdict('Seconds to the first coloured map', seconds('coloured'), { most: 1 }),
      verdict('Seconds to the converged map', seconds('converged'), { most: 3 }),
    ].every(Boolean);
  });
}

/** The longest main-thread task from each action until a second after its result shows. Tasks under 50 ms count as 0. */
async function longestTask(page, actions) {
  const from = await page.evaluate(() => performance.now());
  for (const action of actions) {
    await action();
    await page.waitForTimeout(1000);
  }
  const { tasks } = await page.evaluate(() => window.notes);
  return max(tasks, ({ startTime, duration }) => (startTime >= from ? duration : 0)) ?? 0;
}

/** The changes that a user makes most, on whichever view is open. `pick` selects an area. */
async function changes(page, view, pick) {
  // The counties' counts are not by sex. A change of measure stands in: it replaces every estimate in the same way.
  const setMeasure = (index) => async () => {
    const before = await page.locator('.app-view').first().textContent();
    await page.locator('.app-bar select').first().selectOption({ index });
    const changed = (text) => document.querySelector('.app-view').textContent !== text;
    await page.waitForFunction(changed, before, { polling: 250 });
  };
  const setWorst = (value) => async () => {
    await page.getByRole('spinbutton', { name: /worst.off/ }).fill(value);
    await page.keyboard.press('Enter');
  };
  const select = (which) => () => pick(which).then(() => page.getByTestId('area-sentence').waitFor());
  const actions = {
    'the measure (for the sex)': [1, 2, 0].map(setMeasure),
    k: ['50', '300', '5'].map(setWorst),
    'the selected area': [0, 1, 2].map(select),
  };
  const met = [];
  for (const [name, each] of Object.entries(actions)) {
    met.push(verdict(`${view}, longest task on changing ${name}, ms`, await longestTask(page, each), { most: 100 }));
  }
  return met;
}

/** The time between frames while the table moves by 40 pixels in each, as a brisk turn of the wheel does. */
function scrollFrames(page) {
  return page
    .getByTestId('ranking')
    .locator('tr[data-area-id]')
    .first()
    .evaluate(async (row) => {
      let scroller = row;
      while (!/auto|scroll/.test(getComputedStyle(scroller).overflowY)) scroller = scroller.parentElement;
      const times = [];
      while (times.length <= 180) {
        times.push(await new Promise(requestAnimationFrame));
        scroller.scrollTop += 40;
      }
      if (scroller.scrollTop < 7000) throw new Error('The table did not scroll.');
      return times.slice(1).map((time, frame) => time - times[frame]);
    });
}

/** Reads the files and fits them. Like `lifemap fit`, it is timed from the files to the estimates. */
async function fit(page, files) {
  await page.getByRole('button', { name: 'Use your own data' }).click();
  await page.getByTestId('file-input').waitFor({ state: 'attached' });
  const started = await page.evaluate(() => {
    delete window.notes.converged;
    return performance.now();
  });
  await page.getByTestId('file-input').setInputFiles(files);
  await page.locator('button:enabled', { hasText: /^Estimate$/ }).click();
  return ((await converged(page)).converged - started) / 1000;
}

/** The default model on the US counties: its time beside Node's on as many threads, its memory, and the page after it. */
export function countiesInBrowser() {
  const args = inputs('us-counties');
  const node = measure(['fit', ...args, '--threads', `${Math.min(4, availableParallelism())}`]);
  console.log(`  Node: ${node.clock.toFixed(1)} s, ${node.seconds.toFixed(1)} s of CPU`);
  return withApp((address) =>
    withBrowser(async (page, processes) => {
      await page.goto(address);
      await converged(page);
      await page.locator('.area-map canvas').waitFor();

      // Memory is that of all the browser's processes, read every second until the last figure is taken.
      const { id } = (await processes()).find(({ type }) => type === 'browser');
      const memory = [megabytes(id)];
      const timer = setInterval(() => memory.push(megabytes(id)), 1000).unref();
      const cpu = async () => sum(await processes(), ({ cpuTime }) => cpuTime);
      const cpuBefore = await cpu();
      const clock = await fit(page, [args[1], args[3]]);
      console.log(`  Browser: ${clock.toFixed(1)} s, ${((await cpu()) - cpuBefore).toFixed(1)} s of CPU`);
      const met = [verdict('Browser over Node', clock / node.clock, { most: 1.3 })];

      await page.locator('.map-view-choices select').selectOption('worst');
      await page.waitForTimeout(1000);
      met.push(...(await changes(page, 'Map', (which) => page.locator('.ranked-row').nth(which).click())));
      await page.locator('nav a[href="#ranking"]').click();
      const rows = page.locator('tr[data-area-id]');
      await rows.first().waitFor();
      await page.waitForTimeout(1000);
      met.push(...(await changes(page, 'Ranking', (which) => rows.nth(which + 3).click())));
      // Smooth is taken as 30 frames a second or more, for 19 frames in 20.
      const frames = await scrollFrames(page);
      met.push(verdict('Scrolling the table, 95th centile of ms for a frame', quantile(frames, 0.95), { most: 34 }));

      clearInterval(timer);
      console.log(`  Memory with the example alone: ${memory[0].toFixed(0)} MB`);
      met.push(verdict('Most memory, MB', Math.max(...memory), { most: 1000 }));
      return met.every(Boolean);
    }),
  );
}
