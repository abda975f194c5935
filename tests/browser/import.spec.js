import { readFileSync } from 'node:fs';
import { csv, xlsx } from '../orders/files.js';
import { range } from '../scenarios.js';
import {
  button,
  choice,
  expect,
  gateWorkers,
  open,
  scenarioOn,
  test,
  textbox,
  watchWorkers,
} from './support.js';

const choose = (page, name, content) =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });

async function fillAndApply(dialog, fields) {
  await expect(button(dialog, 'Apply')).toBeDisabled();
  for (const [name, text] of Object.entries(fields)) await textbox(dialog, name).fill(text);
  await button(dialog, 'Apply').click();
}

test.beforeEach(async ({ page }) => {
  await gateWorkers(page);
  await watchWorkers(page);
  await open(page);
});

test('a dropped workbook is applied and undone, and its ids stay out of the link', async ({
  page,
}) => {
  const before = await scenarioOn(page);
  const rows = range(40, (i) => [
    `SECRET${i >> 2}`,
    `<img src=x>${i}`,
    `BIN${i % 3}`,
    new Date(Date.UTC(2024, 2, 4)),
  ]);
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'orders.xlsx'));
      return transfer;
    },
    [...xlsx({ Lines: [['Order', 'Item', 'Bin', 'Date'], ...rows] })],
  );
  await page.locator('.calculator').dispatchEvent('drop', { dataTransfer });

  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('cell', { name: '<img src=x>0' })).toBeVisible();
  await dialog.getByLabel('Reverse the route').check();
  await fillAndApply(dialog, {
    'Working hours a day': '5',
    'Route time': '4 min',
    'Pick time': '9',
  });
  await expect(page).toHaveURL(
    /#ordersPerHour=2&routeTime=240&pickTime=9&orderSize=table:4:10&demand=zones:1:13,1:13,1:14&view=day&closes=13$/,
  );
  await button(page, 'Undo').click();
  expect(await scenarioOn(page)).toEqual(before);
});

test('the file stays loaded with its choices and times, until it is removed', async ({ page }) => {
  const rows = range(40, (i) => [
    `SECRET${i}`,
    `BIN${i % 3}`,
    `2024-03-04 ${9 + (i % 2)}:${10 + i}`,
  ]);
  await button(page, 'Import orders').click();
  await choose(page, 'march.csv', csv([['Order', 'Bin', 'Created'], ...rows]));
  const dialog = page.getByRole('dialog');
  await expect(textbox(dialog, 'Working hours a day')).toHaveValue('2');
  await dialog.getByLabel('Reverse the route').check();
  await textbox(dialog, 'Route time').fill('4 min');
  await button(dialog, 'Close').click();
  await button(page, 'Import orders').click();
  await fillAndApply(dialog, { 'Pick time': '9' });
  await textbox(page, 'Pickers').fill('3');

  await button(page, 'march.csv').click();
  await expect(dialog.getByLabel('Reverse the route')).toBeChecked();
  await expect(textbox(dialog, 'Route time')).toHaveValue('240');
  await textbox(dialog, 'Working hours a day').fill('4');
  await expect(textbox(dialog, 'Orders per hour')).toHaveValue('10');
  await button(dialog, 'Apply').click();
  const applied = await scenarioOn(page);
  expect(applied).toMatchObject({ ordersPerHour: 10, pickers: 3, routeTime: 240 });

  await button(page, 'Export').click();
  const saving = page.waitForEvent('download');
  await button(dialog, 'Save scenario').click();
  const saved = readFileSync(await (await saving).path(), 'utf8');
  expect(saved).toContain('"routeTime": 240');
  expect(saved + page.url()).not.toMatch(/SECRET|BIN|march|arrivals/);
  await page.keyboard.press('Escape');

  await button(page, 'Remove march.csv').click();
  expect(await scenarioOn(page)).toEqual(applied);
  await button(page, 'Import orders').click();
  await expect(button(dialog, 'Choose a file')).toBeVisible();
});

test('two files are joined, filtered and moved from UTC, and open tomorrow with the same report', async ({
  page,
}) => {
  const orders = range(60, (i) => [
    i,
    `2024-03-0${4 + (i % 2)} ${16 + (i % 3)}:${10 + (i % 49)}`,
    i < 6 ? 'Cancelled' : 'Sent',
  ]);
  const tables = {
    'orders.csv': [['Order', 'Created (UTC)', 'Status'], ...orders],
    'lines.csv': [['Order', 'Bin'], ...range(120, (i) => [i >> 1, `BIN${i % 7}`])],
  };
  await button(page, 'Import orders').click();
  await page.locator('input[type=file]').setInputFiles(
    Object.entries(tables).map(([name, rows]) => ({
      name,
      mimeType: 'text/csv',
      buffer: Buffer.from(csv(rows)),
    })),
  );
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('Read 120 rows, and used 108.');
  await dialog.getByLabel('Cancelled: 12').check();
  await expect(dialog).toContainText('Read 120 rows, and used them all.');
  await choice(dialog, 'Time zone').selectOption('America/Los_Angeles');
  await expect(dialog).toContainText('Moved the times');
  await fillAndApply(dialog, { 'Route time': '200', 'Pick time': '9' });
  await expect(page).toHaveURL(/closes=11/);

  const isLeavingStopped = () =>
    page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
  const report = async () => {
    await button(dialog, 'One-page report').click();
    return page.locator('.report').innerText();
  };
  expect(await isLeavingStopped()).toBe(true);
  await button(page, 'Export').click();
  await dialog.getByLabel('Include the 60 orders').check();
  const saving = page.waitForEvent('download');
  await button(dialog, 'Save scenario').click();
  const saved = readFileSync(await (await saving).path());
  expect(await isLeavingStopped()).toBe(false);
  const today = await report();

  await page.goto('about:blank');
  await open(page);
  await button(page, 'Open scenario').click();
  await choose(page, 'saved.json', saved);
  await button(page, 'Export').click();
  expect(await report()).toBe(today);
  expect(today).toContain('This replays the 2 real days');
});

test('a code page is detected, and can be changed with the preview in sight', async ({ page }) => {
  await button(page, 'Import orders').click();
  await choose(page, 'orders.csv', readFileSync('tests/orders/exports/cp1251.csv'));
  await expect(page.getByRole('columnheader', { name: 'Заказ' })).toBeVisible();
  await choice(page, 'Encoding').selectOption('windows-1252');
  await expect(page.getByRole('columnheader', { name: 'Çàêàç' })).toBeVisible();
});

test('pasted rows without a clear order column get a question', async ({ page }) => {
  await button(page, 'Import orders').click();
  await textbox(page, 'Paste rows').evaluate((area) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'wohin\tartikel\nx\t1\nx\t2\ny\t1');
    area.dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
  });
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('alert')).toContainText('No column looks like an order number');
  await choice(dialog, 'Order').selectOption('wohin');
  await fillAndApply(dialog, { 'Route time': '60', 'Pick time': '60', 'Orders per hour': '100' });
  await expect(textbox(page, 'Pickers')).toHaveValue('3');
});

test('a failed or cancelled import leaves the scenario as it was, and frees its worker', async ({
  page,
}) => {
  const before = await scenarioOn(page);
  await expect.poll(() => page.evaluate(() => window.workers.size)).toBe(2);
  await button(page, 'Import orders').click();
  await choose(page, 'orders.pdf', '%PDF-1.7');
  await expect(page.getByRole('alert')).toContainText('is a PDF');
  await button(page, 'Another file').click();
  await page.evaluate(() => (window.holdsAnswers = true));
  await choose(
    page,
    'slow.csv',
    csv([
      ['order', 'item'],
      [1, 1],
    ]),
  );
  await expect(page.getByRole('progressbar')).toBeVisible();
  expect(await page.evaluate(() => window.workers.size)).toBe(3);
  await button(page, 'Cancel').click();
  expect(await page.evaluate(() => window.workers.size)).toBe(2);
  await expect(button(page, 'Choose a file')).toBeVisible();
  await page.keyboard.press('Escape');
  expect(await scenarioOn(page)).toEqual(before);
  await expect.poll(() => page.evaluate(() => window.workers.size)).toBe(2);
});

test('an import whose script failed to load tries again when it is reopened', async ({ page }) => {
  await page.route('**/milkrun-orders.js*', (route) => route.abort());
  await page.reload();
  await button(page, 'Import orders').click();
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  await page.unroute('**/milkrun-orders.js*');
  await page.keyboard.press('Escape');
  await button(page, 'Import orders').click();
  await expect(button(page, 'Choose a file')).toBeVisible();
});
