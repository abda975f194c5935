import { answerRow, button, chart, expect, open, test, textbox, watchWorkers } from './support.js';

test('a worker that cannot start is reported, and can be tried again', async ({ page }) => {
  await page.addInitScript(() => {
    const broken = URL.createObjectURL(new Blob(['throw new Error("no workers here")']));
    window.Worker = class extends Worker {
      constructor(url) {
        super(window.isRepaired ? url : broken);
      }
    };
  });
  await page.goto('/');
  await expect(page.getByRole('alert')).toContainText('does not allow Web Workers');
  await page.evaluate(() => (window.isRepaired = true));
  await button(page, 'Try again').click();
  await expect(answerRow(page, 'Last line picked')).toHaveText(['53 min', '1 h 16 min']);
  await expect(chart(page)).toBeVisible();
});

test('a killed worker is replaced, and the inputs stay', async ({ page }) => {
  await watchWorkers(page);
  await open(page);
  await page.evaluate(() => window.workers.forEach((worker) => worker.terminate()));
  await textbox(page, 'Load').fill('50');
  await expect(answerRow(page, 'Last line picked')).toHaveText(['21 min', '30 min']);
  await expect(textbox(page, 'Load')).toHaveValue('50');
});

test('a removed element frees its workers, and works again when put back', async ({ page }) => {
  await watchWorkers(page);
  await open(page);
  await page.evaluate(() =>
    (window.removed = document.querySelector('milkrun-calculator')).remove(),
  );
  expect(await page.evaluate(() => window.workers.size)).toBe(0);
  await page.evaluate(() => document.body.append(window.removed));
  await textbox(page, 'Load').fill('50');
  await expect(answerRow(page, 'Last line picked')).toHaveText(['21 min', '30 min']);
});
