import { pathToFileURL } from 'node:url';
import { site } from '../../tools/paths.js';
import { answerRow, button, chart, expect, test, textbox, verdict } from './support.js';

test('a bare sandbox offers text where it blocks downloads, the clipboard and new tabs', async ({
  page,
  host,
  siteUrl,
}) => {
  await host.show(
    page,
    `<iframe src="${siteUrl}#load=0.5" sandbox="allow-scripts" width="600" height="800"></iframe>`,
  );
  const frame = page.frameLocator('iframe');
  await expect(chart(frame)).toBeVisible();
  await button(frame, 'Menu').click();
  await button(frame, 'Export').click();
  await frame.getByRole('button', { name: 'CSV' }).click();
  await expect(frame.getByRole('textbox', { name: /\.csv$/ })).toHaveValue(/1264\.249/);
  await frame.getByRole('button', { name: 'Copy' }).click();
  await expect(frame.getByText('Press Ctrl+C')).toBeVisible();
  await frame.getByRole('dialog').getByRole('link', { name: 'Open full calculator' }).click();
  await expect(textbox(frame, 'Address of the full calculator')).toHaveValue(`${siteUrl}#load=0.5`);
});

test('the readout is right inside a scaled slide', async ({ page, host, siteUrl }) => {
  const element = '<milkrun-calculator hide="header,answer,inputs"></milkrun-calculator>';
  await host.show(
    page,
    `<div style="width: 1000px; transform: scale(0.5)">${element}</div><script src="${siteUrl}milkrun.js"></script>`,
  );
  await expect(chart(page)).toContainText('Load 80');
  const tick = await chart(page).getByText('30', { exact: true }).boundingBox();
  await page.mouse.move(tick.x + tick.width / 2, tick.y - 20);
  await expect(page.locator('.readout')).toContainText(/Load 30\s%/);
});

test('elements from another origin leave their host and each other alone', async ({
  page,
  host,
  siteUrl,
}) => {
  await host.show(
    page,
    `<style>body { color: red; text-transform: uppercase } button { display: none }</style><p>Host</p>
    <milkrun-calculator id="a" load="0.5"></milkrun-calculator>
    <milkrun-calculator id="b" route-time="5min" hide="header"></milkrun-calculator>
    <script src="${siteUrl}milkrun.js"></script><script src="${siteUrl}milkrun.js"></script>`,
  );
  const [first, second] = [page.locator('#a'), page.locator('#b')];
  await expect(answerRow(first, 'Last line picked')).toHaveText(['21 min', '30 min']);
  await textbox(second, 'Pickers').fill('2');
  await second.evaluate((element) => element.removeAttribute('route-time'));
  await expect(textbox(second, 'Route time')).toHaveValue('600');
  await expect(textbox(second, 'Pickers')).toHaveValue('2');
  await expect(textbox(first, 'Pickers')).toHaveValue('1');
  await expect(button(first, 'Share')).toBeVisible();
  await expect(verdict(first)).toHaveCSS('text-transform', 'none');
  expect(
    await page.evaluate(() => [
      location.hash,
      document.styleSheets.length,
      document.cookie,
      localStorage.length,
    ]),
  ).toEqual(['', 1, '', 0]);
});

test('an element has just what its attributes name', async ({ page, host, siteUrl }) => {
  await host.show(
    page,
    `<milkrun-calculator roster="3,5,5,4" load="0.8" pickers="1" terms="paper"></milkrun-calculator>
    <script src="${siteUrl}milkrun.js"></script>`,
  );
  await expect(textbox(page, 'Batches per hour')).toHaveValue('38.4');
  const element = page.locator('milkrun-calculator');
  await element.evaluate((calculator) => calculator.setAttribute('load', '0.8'));
  expect(await element.evaluate(({ scenario }) => scenario)).toMatchObject({
    load: 0.8,
    pickers: 1,
  });
});

test('the offline file works with no network', async ({ page, context }) => {
  await context.setOffline(true);
  await page.goto(`${pathToFileURL(site)}/milkrun-offline.html#load=0.5`);
  await expect(answerRow(page, 'Last line picked')).toHaveText(['21 min', '30 min']);
  await expect(chart(page)).toBeVisible();
  await button(page, 'Import orders').click();
  await button(page, 'Try a made-up sample').click();
  await expect(button(page, 'Apply')).toBeVisible();
});
