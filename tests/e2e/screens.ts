import { expect, type Locator, type Page } from '@playwright/test';
import { applyPack, t } from '../../src/messages/catalogue.ts';
import { loadPack } from '../../src/messages/packs.ts';
import { LANGUAGES, type Language } from '../../src/messages/translation.ts';

/** Called on each screen. `part` is a selector, where the rest of the page has been seen already. */
export type Visit = (name: string, part?: string) => Promise<void>;

const POPOVER = '.popover';

export const buttonOf = (page: Page, key: Parameters<typeof t>[0]): Locator =>
  page.getByRole('button', { name: t(key), exact: true });

/** Puts the page in a language, and this process too, so that `t` names the page's controls. */
export async function speak(page: Page, language: Language): Promise<void> {
  await page.locator('.language-button:visible').click();
  await page.getByRole('menuitemradio', { name: LANGUAGES[language].name }).click();
  await expect(page.locator('html')).toHaveAttribute('lang', LANGUAGES[language].locale);
  applyPack(await loadPack(language));
}

/** Waits until the page has a heading, shows no progress and has stopped changing. */
export async function settled(page: Page): Promise<void> {
  await page.locator(':is(main, .present) :is(h1, h2, h3):visible').first().waitFor();
  await expect(page.locator('progress:visible, [aria-busy="true"]')).toHaveCount(0, { timeout: 150_000 });
  await page.evaluate(async () => {
    let changed = true;
    const observer = new MutationObserver(() => (changed = true));
    for (const part of document.querySelectorAll('main')) observer.observe(part, { childList: true, subtree: true });
    while (changed) {
      changed = false;
      await new Promise((resolve) => setTimeout(resolve, 80));
    }
    observer.disconnect();
  });
}

export async function showView(page: Page, id: string): Promise<void> {
  await page.locator(`nav a[href="#${id}"]`).click();
  await expect(page.locator(`nav a[href="#${id}"]`)).toHaveAttribute('aria-current', 'page');
  await settled(page);
}

async function popover(page: Page, opener: Locator, name: string, visit: Visit): Promise<void> {
  await opener.click();
  await page.locator(POPOVER).waitFor();
  await visit(name, POPOVER);
  await page.keyboard.press('Escape');
  await expect(page.locator(POPOVER)).toHaveCount(0);
}

/** Opens every fold. Of the tables of values, which are long and all alike, it opens the first. */
async function unfold(page: Page, part: string): Promise<void> {
  await page.locator(part).evaluate((element) => {
    const tables = [...element.querySelectorAll('.figure-fold, .ages-fold')].slice(1);
    for (const fold of element.querySelectorAll('details')) fold.open = !tables.includes(fold);
  });
  await settled(page);
}

/** Every tab, and every section of the tabs that have them. */
export async function eachView(page: Page, visit: Visit): Promise<void> {
  const tabs = await page
    .locator('.app-header nav a')
    .evaluateAll((links) => links.map((a) => a.getAttribute('href')!));
  expect(tabs.length).toBeGreaterThanOrEqual(7);
  for (const id of tabs.map((address) => address.slice(1))) {
    await showView(page, id);
    const sections = await page.locator('.result-view > [role="radiogroup"]:first-child input').all();
    for (const [k, section] of sections.length > 0 ? sections.entries() : [[0, null] as const]) {
      await section?.check();
      await settled(page);
      await unfold(page, 'main:visible');
      await visit(section ? `${id} ${k + 1}` : id, id === 'map' ? undefined : 'main');
    }
  }
}

/** The area's panel, its life table, the help, and the menus and explanations of the header, the bar and the map. */
export async function eachDialog(page: Page, visit: Visit): Promise<void> {
  await showView(page, 'map');
  const openers = await page.locator(':is(.app-header, .app-bar) button[aria-expanded]:visible').all();
  expect(openers.length).toBeGreaterThanOrEqual(4);
  for (const opener of [...openers, page.getByTestId('map-table'), page.locator('.save-figure').first()]) {
    await popover(
      page,
      opener,
      `menu ${(await opener.getAttribute('aria-label')) ?? (await opener.innerText())}`,
      visit,
    );
  }
  await buttonOf(page, 'help.open').click();
  await page.getByTestId('help').getByRole('navigation').waitFor({ state: 'attached' });
  await visit('help', '.help');
  await buttonOf(page, 'help.close').click();

  await page.getByTestId('ranked-chart').getByRole('option').first().click();
  await unfold(page, '[data-testid="area-panel"]');
  await visit('area panel', '.app-panel');
  await buttonOf(page, 'traditional.table.open').click();
  await page.getByRole('dialog').getByRole('table').first().waitFor();
  await visit('life table', '[role="dialog"]');
  await page.keyboard.press('Escape');
  await buttonOf(page, 'views.area.close').click();
}

export async function eachSlide(page: Page, visit: Visit): Promise<void> {
  await buttonOf(page, 'story.present.button').click();
  await buttonOf(page, 'story.present.edit').waitFor();
  const position = page.getByTestId('slide-position');
  const [, total] = (await position.innerText()).match(/\d+/g)!.map(Number);
  for (let slide = 1; slide <= total; slide++) {
    // A slide may take several steps.
    while (Number((await position.innerText()).match(/\d+/)) < slide) await page.keyboard.press('ArrowRight');
    await expect(page.locator('.present-absence')).toHaveCount(0);
    await visit(`slide ${slide}`, '.present');
  }
  await buttonOf(page, 'story.present.edit').click();
  await visit('slide editor', '.present');
  await buttonOf(page, 'story.present.leave').click();
}
