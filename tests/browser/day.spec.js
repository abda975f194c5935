import { readFileSync } from 'node:fs';
import { csv } from '../orders/files.js';
import { range } from '../scenarios.js';
import {
  button,
  choice,
  expect,
  open,
  scenarioOn,
  tab,
  test,
  textbox,
  verdict,
} from './support.js';

const detail = (page) => page.locator('.detail');
const bar = (page, name) => page.getByRole('spinbutton', { name });
const pagesIn = (pdf) => pdf.toString('latin1').match(/\/Type \/Page\b/g).length;

/** Six days without times of day, of which the third is twice as busy. */
const orderFile = csv([
  ['Order', 'Date', 'Location'],
  ...[800, 900, 1700, 800, 1000, 800].flatMap((orders, day) =>
    range(2 * orders, (i) => [
      `${day}-${i >> 1}`,
      `2024-03-1${day}`,
      `BIN${Math.floor(40 * ((i * 0.618) % 1) ** 2)}`,
    ]),
  ),
]);

async function importWithAisles(page) {
  await button(page, 'Import orders').click();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'march.csv', mimeType: 'text/csv', buffer: Buffer.from(orderFile) });
  const dialog = page.getByRole('dialog');
  await dialog.getByText('Work it out from aisles').click();
  await textbox(dialog, 'Aisles').fill('12');
  await textbox(dialog, 'Aisle length').fill('30');
  await expect(textbox(dialog, 'Route time')).toHaveValue('532.5');
  await textbox(dialog, 'Pick time').fill('15');
  await button(dialog, 'Apply').click();
}

test('the engineer’s walk, from a file to the report', async ({ page, context }) => {
  await open(page);
  await importWithAisles(page);
  await expect(tab(page, 'Your day')).toHaveAttribute('aria-selected', 'true');
  await expect(page.locator('.source')).toContainText('Replays the 6 real days of “march.csv”');
  await textbox(page, 'Pickers').fill('3');
  await textbox(page, 'Cart').fill('12');
  await choice(page, 'Shape of the day').selectOption('Busy morning');

  await expect(page.locator('.policy-verdict')).toContainText(/milkrun|about the same/);
  await expect(verdict(page)).toHaveText(
    /You need \d pickers all day, or \d\d staff hours by the hour/,
  );
  await expect(detail(page)).toContainText(/Your 3 pickers deliver [2-7]\d\s%/);
  await expect(page.locator('.causes')).toContainText(
    /Formula [\d.]+\s%; your days .* your carts [2-7]\d\s%\./s,
  );
  const dates = page.getByRole('slider', { name: /by date/ });
  await expect(dates).toHaveAttribute('aria-valuetext', /^Tue 12 Mar 2024: 1700 orders/);
  const advice = (await verdict(page).innerText()).replace(/You need|\./g, '');

  await tab(page, 'Curves').click();
  await button(page, 'Export').click();
  await button(page, 'One-page report').click();
  const report = page.locator('.report');
  await expect(report).toContainText(`Plan for${advice}`);
  await expect(report).toContainText(/“march.csv”, 10 Mar 2024 to 15 Mar 2024/);
  await expect(report).toContainText(/12 aisles of 30 m.*A cart holds 12 orders/s);
  expect(await report.evaluate((all) => all.innerText.replace(/http\S+/, ''))).not.toMatch(
    /Poisson|sojourn|exhaustive|gated|\bload\b|queue/i,
  );
  await expect(report.locator('input, select, button')).toHaveCount(0);
  for (const format of ['A4', 'Letter']) expect(pagesIn(await page.pdf({ format }))).toBe(1);
  const link = await report.getByRole('link').getAttribute('href');
  expect(link).not.toMatch(/BIN|march/);

  await page.keyboard.press('Escape');
  await tab(page, 'Your day').click();
  await button(page, 'Use this roster').click();
  await expect(detail(page)).toContainText(/Your roster, at \d\d staff hours, delivers 9[5-9]/);

  const manager = await context.newPage();
  await manager.goto(link);
  await expect(textbox(manager, 'Cart')).toHaveValue('12');
  await expect(detail(manager)).toContainText('No order file is loaded');
});

test('the profile and the roster are edited by keyboard and pointer, and undone', async ({
  page,
}) => {
  await open(page, 'view=day&ordersPerHour=100&pickers=3&orderSize=2&days=10');
  await bar(page, 'Pickers from 8:00').focus();
  for (const key of ['ArrowRight', 'ArrowUp', 'ArrowUp', 'End', 'ArrowDown'])
    await page.keyboard.press(key);
  await expect(page).toHaveURL(/roster=3,5,3,3,3,3,3,2/);
  await expect(detail(page)).toContainText(/Your roster, at 2[56] staff hours/);

  const { x, y, width, height } = await bar(page, 'Orders from 10:00').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + height + 9, { steps: 4 });
  await page.mouse.up();
  await expect(bar(page, 'Orders from 10:00')).toHaveAttribute('aria-valuenow', '0');
  await expect(bar(page, 'Orders from 11:00')).toHaveAttribute('aria-valuenow', '114');
  await page.keyboard.press('Control+z');
  await expect(choice(page, 'Shape of the day')).toHaveValue('even');
});

test('the batch row asks for aisles, which leave the route time as it is', async ({ page }) => {
  await open(page, 'view=day&ordersPerHour=100&pickers=2&orderSize=2&cart=6&days=10');
  await button(page, 'Enter your aisles').click();
  await textbox(page, 'Aisles').fill('20');
  await textbox(page, 'Aisle length').fill('30');
  await expect(page.locator('.policy-verdict')).toContainText('The milkrun loses here');
  expect((await scenarioOn(page)).routeTime).toBe(600);
});

test('a cart overrules the formula in the plan, and is flagged in every view', async ({ page }) => {
  await open(page, 'ordersPerHour=600&pickers=4&orderSize=2&view=plan');
  await expect(page.getByText('Promise kept')).toHaveCount(2);
  await expect(page.locator('.cart-question')).toContainText(
    '43 orders on average. Do your carts hold that many?',
  );
  await textbox(page, 'Cart').pressSequentially('12');
  await expect(page.locator('.verdicts')).toContainText(
    /On your day, \d\s% .* The formula says 100\s%/s,
  );
  await expect(page.getByText('Promise missed')).toHaveCount(2);
  await expect(page.getByRole('tab')).toHaveCount(6);
  for (const each of await page.getByRole('tab').all()) {
    await each.click();
    await expect(page.locator('.cart-warning')).toContainText(
      'carry 43 orders, and a cart holds 12',
    );
  }
});

test('a better layout pins the old one, says the gain, and comes as a list of moves', async ({
  page,
}) => {
  await open(page);
  await importWithAisles(page);
  await textbox(page, 'Pickers').fill('4');
  await tab(page, 'Plan').click();
  await button(page, 'Apply: A better layout').click();
  await expect(page.locator('.notices-done')).toContainText(/sooner.*The old layout is pinned/);
  await expect(page.locator('.pin-figures tbody tr').last()).toContainText(/The old layout.*\+\d/s);
  const saving = page.waitForEvent('download');
  await button(page, 'Download it as CSV').click();
  const rows = readFileSync(await (await saving).path(), 'utf8')
    .trim()
    .split('\r\n');
  expect(rows).toHaveLength(41);
  expect(rows.at(-1)).toBe('40,"BIN0",1,"BIN39"');
});

test('pins show their times and differences, and keep their colours', async ({ page }) => {
  await open(page, 'load=0.5&pin1.routeTime=1200&pin2.routeTime=300');
  const rows = page.locator('.pin-figures tbody tr');
  await expect(rows.locator('td:nth-child(2)')).toHaveText([
    /^\s*21\smin\s*$/,
    /40\smin\s+\+19\smin/,
    /12\smin\s+−9\.\d\smin/,
  ]);
  const colour = () => rows.last().locator('path').getAttribute('stroke');
  const before = await colour();
  await button(page, 'Remove pin 1').click();
  await expect(rows).toHaveCount(2);
  expect(await colour()).toBe(before);
});

test('no team is offered where none could cope', async ({ page }) => {
  await open(page, 'ordersPerHour=1e9');
  await expect(detail(page)).toContainText('No team on one loop');
  await expect(page.getByRole('button', { name: /^Use \d/ })).toHaveCount(0);
});

test('a pin keeps its cart, and the file its times after an example', async ({ page }) => {
  await open(page);
  await importWithAisles(page);
  await textbox(page, 'Pickers').fill('3');
  await textbox(page, 'Cart').fill('6');
  await button(page, 'Pin to compare').click();
  await textbox(page, 'Cart').fill('20');
  await expect(page.locator('.pin-figures tbody tr').last()).toContainText(
    /Carts of 6.*−\d+ points/s,
  );

  await button(page, 'Examples').click();
  await page.locator('.examples button').nth(1).click();
  await tab(page, 'Your day').click();
  await button(page, 'Use the file’s orders').click();
  expect(await scenarioOn(page)).toMatchObject({ routeTime: 532.5, pickTime: { mean: 15 } });
  await expect(page.locator('.source')).toContainText('Replays the 6 real days');
});

test('a day around the clock does not widen a phone’s page', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 800 });
  await open(page, 'view=day&opens=0&closes=24&days=5');
  await expect(choice(page, 'Shape of the day')).toBeVisible();
  expect((await choice(page, 'Shape of the day').boundingBox()).x).toBeLessThan(250);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
});
