import { expect } from '@playwright/test';
import { csvParse, rgb } from 'd3';
import { test } from './dashboardPage.ts';

test('without WebGL the map has its colours, and follows the pointer and the keys', async ({ dashboard, page }) => {
  await dashboard.finished();
  const rows = csvParse((await dashboard.downloadCsv()).text).filter(({ sex }) => sex === 'all');
  const map = page.getByTestId('area-map');
  const tip = map.locator('.area-map-tip strong');
  const opened = page.getByTestId('area-panel').getByRole('heading', { level: 2 });
  const middleOf = async (name: string) => {
    const { x, y, width, height } = (await map.locator('.area-map-names').getByText(name).boundingBox())!;
    return [x + width / 2, y + height / 2] as const;
  };
  const classes = await page
    .locator('.legend li')
    .evaluateAll((items) => items.map((item) => [item.textContent, getComputedStyle(item).backgroundColor]));

  for (const name of ['Höngg', 'Witikon', 'Wollishofen']) {
    const place = await middleOf(name);
    await page.mouse.move(...place);
    await expect(tip).toHaveText(name);
    const fills = await map.locator('.areas path').evaluateAll((paths: SVGPathElement[], [x, y]) => {
      const point = new DOMPoint(x, y).matrixTransform(paths[0].getScreenCTM()!.inverse());
      return paths.filter((path) => path.isPointInFill(point)).map((path) => path.getAttribute('fill')!);
    }, place);
    const value = Number(rows.find((row) => row.name === name)!.estimate);
    const [, colour] = classes.findLast(([from]) => !from || Number(from) <= value)!;
    expect(fills.map((fill) => rgb(fill).formatRgb())).toEqual([colour]);
  }
  await page.mouse.click(...(await middleOf('Höngg')));
  await expect(opened).toHaveText('Höngg');

  await page.mouse.move(0, 0);
  await map.getByRole('application').press('ArrowUp');
  await expect(tip).toHaveText('Affoltern');
  await page.keyboard.press('Enter');
  await expect(opened).toHaveText('Affoltern');

  const width = async () => (await map.locator('.areas').boundingBox())!.width;
  const whole = await width();
  await dashboard.button('Zoom in').click();
  expect(await width()).toBeCloseTo(2 * whole, 0);
  await dashboard.button('Show the whole region').click();
  expect(await width()).toBeCloseTo(whole, 0);
  await expect(map.locator('canvas')).toHaveCount(0);
});
