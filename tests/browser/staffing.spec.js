import { readFileSync } from 'node:fs';
import { csv } from '../orders/files.js';
import { range } from '../scenarios.js';
import {
  button,
  choice,
  expect,
  open,
  scenarioOn,
  staffed,
  tab,
  test,
  textbox,
  verdict,
  whatIf,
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

async function importWithAisles(page, cart = '') {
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
  await textbox(dialog, 'Cart').fill(cart);
  await button(dialog, 'Apply').click();
}

test('the engineer’s walk, from a file to the report', async ({ page, context }) => {
  await open(page);
  await importWithAisles(page, '12');
  await expect(tab(page, 'Staffing')).toHaveAttribute('aria-selected', 'true');
  await expect(page.locator('.source')).toContainText('replays the 6 real days of “march.csv”');
  await textbox(page, 'Pickers').fill('3');
  await choice(page, 'Shape of the day').selectOption('Busy morning');
  await textbox(page, 'Wage per hour').fill('24');
  await choice(page, 'Staff').selectOption('By the hour');
  for (let pin = 0; pin < 6; pin++) await button(page, 'Pin to compare').click();

  await staffed(page);
  await expect(page.locator('.remarks')).toContainText(/milkrun|about the same/);
  await expect(verdict(page)).toHaveText(
    /You need \d pickers all day\. Staffing each hour separately would take \d\d staff hours instead of \d\d, and cost [\d,]+ a day/,
  );
  await expect(detail(page)).toContainText(/With today’s 3 pickers, [2-7]\d\s%/);
  await expect(page.locator('.judged-by')).toContainText(/The formula would ask for \d/);
  const dates = page.getByRole('slider', { name: /by date/ });
  await expect(dates).toHaveAttribute('aria-valuetext', /^Tue 12 Mar 2024: 1700 orders/);
  const advice = await verdict(page).innerText();

  await tab(page, 'Curves').click();
  await button(page, 'Export').click();
  await button(page, 'One-page report').click();
  const report = page.locator('.report');
  await expect(report).toContainText(advice);
  await expect(whatIf(report, 'Pin')).toHaveCount(6);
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
  await tab(page, 'Staffing').click();
  await button(page, 'Use this roster').click();
  await expect(detail(page)).toContainText(
    /With the new roster of \d\d staff hours, 9[5-9].* With today’s 3 pickers, the share is [2-7]\d/,
  );

  await dates.press('Enter');
  await expect(verdict(page)).toContainText('On Tue 12 Mar 2024 you need');
  await expect(button(page, 'Plan for all days')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(verdict(page)).toHaveText(advice);

  const manager = await context.newPage();
  await manager.goto(link);
  await expect(textbox(manager, 'Cart')).toHaveValue('12');
  await expect(detail(manager)).toContainText('No order file is loaded');
});

test('the profile and the roster are edited by keyboard and pointer, and undone', async ({
  page,
}) => {
  await open(page, 'view=day&ordersPerHour=100&pickers=3&orderSize=2&days=10&staffBy=hour');
  await bar(page, 'Pickers from 8:00').focus();
  for (const key of ['ArrowRight', 'ArrowUp', 'ArrowUp', 'End', 'ArrowDown'])
    await page.keyboard.press(key);
  await expect(page).toHaveURL(/roster=3,5,3,3,3,3,3,2/);
  await expect(detail(page)).toContainText(/roster of 2[56] staff hours/);

  const { x, y, width, height } = await bar(page, 'Orders from 10:00').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + height + 9, { steps: 4 });
  await page.mouse.up();
  await expect(bar(page, 'Orders from 10:00')).toHaveAttribute('aria-valuenow', '0');
  await expect(bar(page, 'Orders from 11:00')).toHaveAttribute('aria-valuenow', '114');
  await page.keyboard.press('Control+z');
  await expect(choice(page, 'Shape of the day')).toHaveValue('even');

  await textbox(page, 'Pickers').fill('3');
  await expect(detail(page)).toContainText('With today’s 3 pickers');
  await expect(page.locator('.notices-done')).toContainText('in place of the roster');
});

test('the batch row asks for aisles, which leave the route time as it is', async ({ page }) => {
  await open(page, 'view=day&ordersPerHour=100&pickers=2&orderSize=2&cart=6&days=10');
  await button(page, 'Enter your aisles').click();
  await textbox(page, 'Aisles').fill('20');
  await textbox(page, 'Aisle length').fill('30');
  await expect(page.locator('.remarks')).toContainText('The milkrun loses here');
  expect((await scenarioOn(page)).routeTime).toBe(600);
});

test('a cart overrules the formula in a plan, which can be chosen again', async ({ page }) => {
  await open(page, 'ordersPerHour=600&pickers=4&orderSize=2&view=plan&days=30');
  await expect(detail(page)).toContainText('so the promise is kept');
  await textbox(page, 'Cart').pressSequentially('12');
  await expect(detail(page)).toContainText('so the promise is missed');
  await expect(page.locator('.judged-by')).toContainText('the formula’s carts have no limit');
  await button(page, 'The formula').click();
  await expect(detail(page)).toContainText('so the promise is kept');
  await expect(page.locator('.judged-by')).toContainText('find this team not enough');

  await tab(page, 'Curves').click();
  await expect(page.locator('.cart-warning')).toContainText(
    '43 orders here, and your cart holds 12',
  );
  await button(page, 'See Staffing').click();
  await expect(button(page, 'A simulated day')).toHaveAttribute('aria-pressed', 'true');
});

test('a better layout leaves today in the table, and comes as a list of moves', async ({
  page,
}) => {
  await open(page);
  await importWithAisles(page);
  await textbox(page, 'Pickers').fill('4');
  await staffed(page);
  const figures = (label) => whatIf(page, label).locator('b').allInnerTexts();
  const [today, announced] = [
    await figures(/^\s*Today/),
    await figures('The best layout by the formula'),
  ];
  await button(page, 'Apply: The best layout by the formula').click();
  await expect(detail(page)).toContainText(announced[0]);
  await expect.poll(() => figures('With your changes')).toEqual(announced);
  expect(await figures(/^\s*Today/)).toEqual(today);
  const saving = page.waitForEvent('download');
  await button(page, 'Download the new layout as CSV').click();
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
  await expect(whatIf(page, 'Pin')).toContainText(/Carts of 6.*\+\d+/s);

  await button(page, 'Examples').click();
  await page.locator('.examples button').nth(1).click();
  await tab(page, 'Staffing').click();
  await button(page, 'Use the file’s orders').click();
  expect(await scenarioOn(page)).toMatchObject({ routeTime: 532.5, pickTime: { mean: 15 } });
  await expect(page.locator('.source')).toContainText('replays the 6 real days');
});

test('a day around the clock does not widen a phone’s page', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 800 });
  await open(page, 'view=day&opens=0&closes=24&days=5');
  await expect(choice(page, 'Shape of the day')).toBeVisible();
  expect((await choice(page, 'Shape of the day').boundingBox()).x).toBeLessThan(250);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
});
