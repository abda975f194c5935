// Why, the map of which policy wins, and lines stored together.
import {
  answerRow,
  button,
  chart,
  choice,
  download,
  expect,
  open,
  openDialog,
  scenarioOn,
  staffed,
  tab,
  test,
  textbox,
  verdict,
  whatIf,
} from './support.js';

const map = (page) => page.getByRole('application', { name: /^Map/ });

test('Why takes the mean apart, and a term marks its part', async ({ page }) => {
  await open(page);
  await button(page, 'Explain the means').click();
  await expect(page.locator('.detail')).toContainText(/43.min of the 53.min are other orders’/);
  await expect(page.locator('.plot')).toHaveCount(2);

  await button(page, 'The formula').click();
  await choice(page, 'Show').selectOption('delivery');
  const term = page.getByRole('list', { name: 'Formula: Pick list per lap' }).getByRole('listitem');
  await expect(term.first()).toContainText('= 393.6 + 600');
  await term.first().hover();
  await expect(page.locator('.piece.marked')).toHaveAttribute('title', /^Walking: 16\.[56].min/);
  await term.last().focus();
  await expect(page.locator('.piece.marked')).toHaveAttribute('title', /^Other orders’ picks/);
  await expect(page).toHaveURL(/view=why.*why=formula/);
});

for (const [name, viewport, more] of [
  ['phone', { width: 390, height: 664 }, ''],
  ['slide', { width: 900, height: 500 }, '&layout=slide&edit=load'],
]) {
  test(`each picture of Why fits a ${name}`, async ({ page }) => {
    await page.setViewportSize(viewport);
    const ends = { parts: '.plot', formula: '.formula', laps: '.bar-rows:last-child' };
    for (const [why, selector] of Object.entries(ends)) {
      await page.goto(`/#view=why&why=${why}${more}`);
      await expect(page.locator(`.stage ${selector}`).first()).toBeInViewport({ ratio: 0.98 });
    }
  });
}

test('a click or a key moves on the map, which travels in links and exports', async ({ page }) => {
  await open(page);
  await choice(page, 'as').selectOption('map');
  await expect(map(page)).toContainText('Pick list per lap wins');
  const { width, height } = await map(page).boundingBox();
  await map(page).click({ position: { x: 0.8 * width, y: height - 50 } });
  await expect(verdict(page)).toContainText('A pick list gets an order picked');
  const clicked = await scenarioOn(page);
  expect(clicked.routeTime).toBeLessThan(3);

  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowLeft');
  await expect.poll(async () => (await scenarioOn(page)).load).toBeCloseTo(clicked.load - 0.02, 9);
  expect((await scenarioOn(page)).routeTime).toBeGreaterThan(clicked.routeTime);

  await expect(page).toHaveURL(/map=routeTime/);
  await page.reload();
  await expect(map(page)).toContainText('Now');
  await openDialog(page, 'Export');
  expect(String(await download(page, /^SVG/))).toContain('Pick time: 5');
  await page.getByLabel(/bare chart/).check();
  const bare = String(await download(page, /^SVG/));
  expect(bare).toContain('Pick on sight wins');
  expect(bare).not.toMatch(/Pick time: 5|which policy wins/);
  expect(
    String(await download(page, /^CSV/))
      .trim()
      .split('\n'),
  ).toHaveLength(1 + 41 * 51);
});

test('the map moves no input that is locked', async ({ page }) => {
  await open(page, 'map=routeTime&edit=load');
  await expect(map(page)).toContainText('Now');
  await map(page).click({ position: { x: 100, y: 40 } });
  await expect.poll(async () => (await scenarioOn(page)).load).toBeLessThan(0.2);
  expect((await scenarioOn(page)).routeTime).toBe(600);
});

test('every view takes lines stored together, or says that it cannot', async ({ page }) => {
  await open(page, 'load=0.5');
  await textbox(page, 'Stored together').fill('90');
  await expect(answerRow(page, 'Last line picked').first()).toHaveText(/16.min/);
  await page.keyboard.press('Enter');
  await textbox(page, 'Stored together').fill('101');
  await expect(page.getByText(/Stored together must be at most 100.*101/)).toBeVisible();

  await tab(page, 'Staffing').click();
  await staffed(page);
  await expect(whatIf(page, /Storing 95.% of an order’s lines together/)).toBeVisible();
  await tab(page, 'The loop').click();
  await expect(page.locator('.view')).toContainText('picked at one stop');
  await button(page, 'Waiting lines').click();
  await expect(page.locator('.callout')).toContainText('only lines at independent places');
  await tab(page, 'Method').click();
  await expect(page.locator('.callout')).toContainText('grid method covers only');
  await button(page, 'Set it to 0').click();
  await expect(page.locator('.view')).toContainText('On 800 points');
});

test('the import offers the share that fits, and sets it only when asked', async ({ page }) => {
  const rows = Array.from({ length: 900 }, (_, i) => {
    const order = Math.floor(i / 3);
    return `${order + 1},P${i},L${i % 3 === 0 ? (i * 37) % 300 : order}`;
  });
  const buffer = Buffer.from(['Order,Item,Location', ...rows].join('\n'));
  await open(page);
  await openDialog(page, 'Import orders');
  await page
    .locator('dialog input[type=file]')
    .setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer });
  const dialog = page.getByRole('dialog');
  for (const name of ['Route time', 'Pick time', 'Orders per hour'])
    await textbox(dialog, name).fill('20');
  await expect(dialog.getByLabel(/Set “Stored together” to/)).not.toBeChecked();
  await button(dialog, 'Apply').click();
  await expect(textbox(page, 'Stored together')).toHaveValue('0');

  await page.getByRole('button', { name: /^a\.csv/ }).click();
  await dialog.getByLabel(/Set “Stored together” to/).check();
  await button(dialog, 'Apply').click();
  await expect(textbox(page, 'Stored together')).toHaveValue(/^[5-7]\d$/);
});

test('a figure can have one panel and a logarithmic axis', async ({ page }) => {
  await open(page, 'preset=large-orders-sojourn');
  await expect(page.locator('.plot')).toHaveCount(2);
  await page.getByText('Axes, policies and limits').click();
  await page.getByLabel('Both in one panel').check();
  await expect(page.locator('.plot')).toHaveCount(1);
  await page.getByLabel('Logarithmic').check();
  await textbox(page, 'Bottom').fill('50');
  await expect(chart(page).locator('[aria-label="y-axis tick label"] text').first()).toHaveText(
    /^(50|60)$/,
  );
});
