// One round of work in the dashboard, for the `leaks` benchmark and its short form among the tests.

const status = (page, name) => page.locator(`[data-testid=run-status][data-status=${name}]`).waitFor();
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

/** Runs in the page. A fit can end before a click from outside arrives, so the page presses Cancel itself. */
function cancelNextFit() {
  const observer = new MutationObserver(() => {
    const running = document.querySelector('[data-testid=run-status]');
    if (!running?.querySelector('progress')?.value) return;
    observer.disconnect();
    running.querySelector('button').click();
  });
  observer.observe(document.body, { subtree: true, childList: true, attributes: true });
}

/** Loads the files, starts a fit, and cancels it while the chains are running. Any earlier fit must have ended. */
export async function loadAndCancel(page, files) {
  await press(page, 'Use your own data');
  // Estimate stays enabled for the last round's files until a worker starts on these.
  await Promise.all([page.waitForEvent('worker'), page.getByTestId('file-input').setInputFiles(files)]);
  await page.evaluate(cancelNextFit);
  await press(page, 'Estimate');
  const discard = page.getByRole('button', { name: 'Go on without saving' });
  await discard.or(page.locator('[data-testid=run-status][data-status=cancelled]')).first().waitFor();
  if (await discard.isVisible()) await discard.click();
  await status(page, 'cancelled');
}

/** Fits to the end, and looks at the ranking and the map. */
export async function fitAgain(page) {
  await press(page, 'Estimate again');
  await status(page, 'finished');
  for (const [name, shown] of [
    ['Ranking', 'ranking'],
    ['Map', 'area-map'],
  ]) {
    await page.getByRole('navigation').getByRole('link', { name }).click();
    await page.getByTestId(shown).waitFor();
  }
}

export const fitEnded = (page) => status(page, 'finished');
