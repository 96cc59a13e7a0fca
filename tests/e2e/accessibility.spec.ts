import { expect, test, type Page } from '@playwright/test';
import { applyPack, t } from '../../src/messages/catalogue.ts';
import { axe } from './axe.ts';
import { DashboardPage } from './dashboardPage.ts';
import { buttonOf, eachDialog, eachSlide, eachView, settled, showView, speak, type Visit } from './screens.ts';

/** A laptop's window at 200%, and the narrowest screen that WCAG asks for. */
const SMALL = [
  { width: 683, height: 384 },
  { width: 320, height: 568 },
];

const square = (id: string, x: number): object => ({
  type: 'Feature',
  properties: { id },
  geometry: {
    type: 'Polygon',
    coordinates: [
      [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
        [0, 0],
      ].map(([east, north]) => [4 + (x + east) / 100, 52 + north / 100]),
    ],
  },
});
const IDS = ['North', 'Middle', 'South'];
const AGES = ['0', '1-4', ...Array.from({ length: 16 }, (_, k) => `${5 * k + 5}-${5 * k + 9}`), '85+'];
const FILES = Object.entries({
  'areas.geojson': JSON.stringify({ type: 'FeatureCollection', features: IDS.map(square) }),
  'counts.csv': [
    'area,age,deaths,population',
    ...IDS.flatMap((id) => AGES.map((age, k) => `${id},${age},${Math.round(1.35 ** k)},2000`)),
  ].join('\n'),
}).map(([name, text]) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) }));

/** Only a table, in a box of its own, may scroll sideways. */
function reflows(page: Page): Visit {
  return async (name) => {
    const wide = await page.evaluate(() =>
      [
        ...document.querySelectorAll(
          'html, .app-view, .result-view, .app-panel, .popover, .help, .help-page, .present, .load-body, .load-details',
        ),
      ]
        .filter((box) => box.scrollWidth > box.clientWidth + 1)
        .map((box) => `${box.className || box.tagName}: ${box.scrollWidth}`),
    );
    expect.soft(wide, `${page.viewportSize()!.width} px: ${name}`).toEqual([]);
  };
}

/** Tabs once through the page. Every stop must show its focus, on screen and with nothing on top of it. */
function tabsThrough(page: Page): Visit {
  return async (name, part = 'body') => {
    await page.locator(part === 'body' ? '.skip-link' : 'main:visible').focus();
    const hidden: string[] = [];
    // Long tables repeat the same stop.
    for (let stop = 0; stop < 25; stop++) {
      await page.keyboard.press('Tab');
      const fault = await page.evaluate(() => {
        const focused = document.activeElement!;
        if (focused === document.body) return null;
        const shown = focused.closest('.segments label') ?? focused;
        const { left, right, top, bottom } = shown.getClientRects()[0];
        const seen = [0.1, 0.5, 0.9].some((share) =>
          shown.contains(document.elementFromPoint(left + share * (right - left), top + share * (bottom - top))),
        );
        return seen && getComputedStyle(shown).outlineStyle !== 'none' ? '' : focused.outerHTML.slice(0, 120);
      });
      if (fault === null) break;
      if (fault) hidden.push(fault);
    }
    expect.soft(hidden, `focus: ${name}`).toEqual([]);
  };
}

async function leaveLoadingPage(page: Page): Promise<void> {
  for (const { name } of FILES)
    await page.getByRole('button', { name: t('loading.removeFile', { file: name }) }).click();
  await buttonOf(page, 'loading.close').click();
}

async function loadingPage(page: Page, visit: Visit): Promise<void> {
  await buttonOf(page, 'dashboard.ownData').click();
  await settled(page);
  await visit('loading page');
  await page.getByTestId('file-input').setInputFiles(FILES);
  await expect(buttonOf(page, 'loading.estimate')).toBeEnabled();
  await visit('loading page with files');
  await leaveLoadingPage(page);
}

const CRASH = 'A worker ran out of memory';

/** The next worker that the page starts throws, in place of taking up its work. */
async function crashNextWorker(page: Page): Promise<void> {
  await page.evaluate((message) => {
    const { Worker } = window;
    const source = new Blob([`throw new Error(${JSON.stringify(message)})`], { type: 'text/javascript' });
    window.Worker = class extends Worker {
      constructor() {
        super(URL.createObjectURL(source));
        window.Worker = Worker;
      }
    };
  }, CRASH);
}

test.afterEach(() => applyPack({ language: 'en' }));

test('the example, on every screen: axe, keyboard, zoom and workers that die', async ({ page, browser }) => {
  test.slow();
  const dashboard = new DashboardPage(page);
  const errors: string[] = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  const alert = page.getByRole('alert');

  await test.step('a fit that dies says so, and starts again on the same data', async () => {
    page.on('worker', function crashOne(worker) {
      page.off('worker', crashOne);
      void worker.evaluate(
        (message) =>
          void setTimeout(() => {
            throw new Error(message);
          }),
        CRASH,
      );
    });
    await page.goto('/');
    await expect(alert).toContainText(CRASH);
    await expect(alert).toContainText('Your data is still here');
    await expect(buttonOf(page, 'dashboard.run.again')).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(page.locator('.announcements')).toContainText(/\d\d% done/);
    await dashboard.finished();
  });

  await test.step('so do a side job, an export and the reading of files', async () => {
    await crashNextWorker(page);
    await showView(page, 'explain');
    await expect(alert).toContainText(CRASH);
    await buttonOf(page, 'explain.section.start').click();
    await expect(page.getByTestId('coefficients')).toBeVisible({ timeout: 150_000 });

    await crashNextWorker(page);
    await page.locator('.export-button').click();
    await page.locator('[data-exporter="csv"]').click();
    await expect(alert).toContainText(CRASH);
    await Promise.all([page.waitForEvent('download'), page.locator('[data-exporter="csv"]').click()]);
    await page.keyboard.press('Escape');

    await crashNextWorker(page);
    await buttonOf(page, 'dashboard.ownData').click();
    await page.getByTestId('file-input').setInputFiles(FILES);
    await expect(alert).toContainText('Reading broke off');
    await buttonOf(page, 'access.retry').click();
    await expect(buttonOf(page, 'loading.estimate')).toBeEnabled();
    await leaveLoadingPage(page);
    await showView(page, 'map');
  });

  await test.step('the keyboard skips the header, and chooses an area on the map', async () => {
    await page.locator('.app-header').getByRole('button').first().press('Shift+Tab');
    await expect(page.getByRole('link', { name: 'Skip to the results' })).toBeInViewport();
    await page.keyboard.press('Enter');
    await expect(page.getByRole('main')).toBeFocused();
    const map = page.getByRole('application');
    await map.focus();
    for (const key of ['ArrowRight', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
    const name = await page.locator('.area-map-tip strong').innerText();
    await expect(page.locator('#area-name')).toHaveText(name);
    await expect(page.locator('.announcements')).toContainText(`The panel now shows ${name}.`);
    await page.keyboard.press('Escape');
    await expect(page.getByTestId('area-panel')).toHaveCount(0);
    await expect(map).toBeFocused();

    await page.getByTestId('map-table').press('Enter');
    await page.getByRole('dialog').getByRole('button', { name, exact: true }).press('Enter');
    await expect(page.locator('#area-name')).toHaveText(name);
    await buttonOf(page, 'views.area.close').press('Enter');
  });

  for (const language of ['nl', 'es', 'en'] as const) {
    await test.step(`axe finds nothing in ${language}`, async () => {
      await speak(page, language);
      const check = axe(page, language);
      await eachView(page, async (name, part) => {
        await check(name, part);
        if (language === 'en') await tabsThrough(page)(name, part);
      });
      for (const screens of [eachDialog, eachSlide, loadingPage]) await screens(page, check);

      await page.locator('.export-button').click();
      const saving = page.waitForEvent('download');
      await page.locator('[data-exporter="html"]').click();
      const file = test.info().outputPath(`${language}.html`);
      await (await saving).saveAs(file);
      await page.keyboard.press('Escape');
      const phone = await browser.newContext({ viewport: SMALL[1], hasTouch: true, isMobile: true });
      const shared = await phone.newPage();
      await shared.goto(`file://${file}`);
      await shared.locator('tbody button').first().tap();
      await axe(shared, language)('shared page');
      await reflows(shared)('shared page');
      await phone.close();
    });
  }

  await test.step('it reflows at 200% and at 320 px', async () => {
    for (const size of SMALL) {
      await page.setViewportSize(size);
      for (const screens of [eachView, loadingPage]) await screens(page, reflows(page));
    }
    await eachDialog(page, reflows(page));
  });
  expect(errors.filter((message) => !message.includes(CRASH))).toEqual([]);
});
