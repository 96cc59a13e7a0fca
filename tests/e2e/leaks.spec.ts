import { expect } from '@playwright/test';
import { fitAgain, loadAndCancel } from '../../bench/leakRound.js';
import { templates } from '../../src/dashboard/loading/templates.ts';
import { test } from './dashboardPage.ts';

const files = [templates.areas, templates.counts].map(({ name, text }) => ({
  name,
  mimeType: '',
  buffer: Buffer.from(text()),
}));

test('loading, cancelling and fitting again leaves no worker behind, running or in memory', async ({
  dashboard,
  page,
}) => {
  await dashboard.skipExample();
  for (let round = 0; round < 3; round++) {
    await loadAndCancel(page, files);
    await expect.poll(() => page.workers().length).toBe(0);
    await fitAgain(page);
    // The one that holds the draws.
    await expect.poll(() => page.workers().length).toBe(1);
  }

  // A worker that has ended but is still listened to keeps its whole study in memory.
  const devTools = await page.context().newCDPSession(page);
  const listenedTo = async () => {
    const { result } = await devTools.send('Runtime.evaluate', { expression: 'Worker.prototype' });
    const { objects } = await devTools.send('Runtime.queryObjects', {
      prototypeObjectId: result.objectId!,
      objectGroup: 'workers',
    });
    const { result: found } = await devTools.send('Runtime.getProperties', { objectId: objects.objectId! });
    let count = 0;
    for (const { value } of found.filter(({ name }) => /^\d+$/.test(name))) {
      const { listeners } = await devTools.send('DOMDebugger.getEventListeners', { objectId: value!.objectId! });
      if (listeners.some(({ type }) => type === 'message')) count++;
    }
    await devTools.send('Runtime.releaseObjectGroup', { objectGroup: 'workers' });
    return count;
  };
  await expect.poll(listenedTo).toBe(1);
});
