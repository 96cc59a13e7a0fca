import { expect } from '@playwright/test';
import { test } from './dashboardPage.ts';

test('healthy life expectancy in the example city', async ({ dashboard, page }) => {
  await dashboard.finished();
  await page.getByLabel('Measure', { exact: true }).selectOption('hle');
  await expect(page.getByTestId('headline')).toContainText(
    /^Healthy life expectancy at \d+ is \d\d\.\d years overall/,
    { timeout: 150_000 },
  );
  await dashboard.finished();

  await dashboard.show('Ranking');
  const [worst, next] = await dashboard.rankingRows();
  expect(Number(worst.estimate)).toBeLessThanOrEqual(Number(next.estimate));
  await dashboard.button(worst.name).last().click();
  const panel = page.getByTestId('area-panel');
  await expect(panel.getByTestId('area-sentence')).toContainText(`about ${worst.estimate} more years in good health`);
  await expect(panel.getByTestId('respondents')).toContainText('Survey respondents');
  await expect(panel.getByRole('img', { name: `Here: ${worst.estimate} years in good health` })).toBeVisible();

  await dashboard.show('Checks');
  await expect(page.getByTestId('enough')).toContainText(
    'another measure than the one shown: Life expectancy at birth',
  );
  await expect(page.getByTestId('methods')).toContainText('binomial');
});
