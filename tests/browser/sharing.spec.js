import {
  answerRow,
  button,
  chart,
  choice,
  download,
  expect,
  open,
  scenarioOn,
  slider,
  tab,
  test,
  textbox,
} from './support.js';

test('reload, Back and editing the address all work', async ({ page }) => {
  await open(page, 'load=0.5');
  await textbox(page, 'Route time').fill('300');
  await tab(page, 'Method').click();
  await expect(page).toHaveURL(/#load=0.5&routeTime=300&view=method$/);
  await page.reload();
  await expect(tab(page, 'Method')).toHaveAttribute('aria-selected', 'true');
  await page.goBack();
  await page.goBack();
  await expect(textbox(page, 'Route time')).toHaveValue('600');
  await page.evaluate(() => (location.hash = 'preset=warehouse-small&pickers=3'));
  await expect(textbox(page, 'Lines per order')).toHaveValue('3');
});

test('a drag is one step in the history, and replaces the query', async ({ page }) => {
  await page.goto('/?load=0.3&course=7');
  await expect(textbox(page, 'Load')).toHaveValue('30');
  const steps = await slider(page, 'Load').evaluate((input) => {
    const before = history.length;
    for (input.value = 31; input.value <= 80; input.value++)
      input.dispatchEvent(new Event('input'));
    return history.length - before;
  });
  expect(steps).toBe(1);
  await expect(page).toHaveURL(/\/\?course=7$/);
});

test('a damaged link loads what it can, and says what it could not', async ({ page }) => {
  await open(page, 'load=0.5&amp;routeTime=<b>soon');
  await expect(page.getByText(/routeTime must be a time .* \(got “<b>soon”\)/)).toBeVisible();
  await expect(answerRow(page, 'Last line picked')).toHaveText(['21 min', '30 min']);
});

test('a saved scenario opens again, and a newer file leaves the work alone', async ({ page }) => {
  await open(page, 'load=0.55&pin1.demand=end');
  await button(page, 'Export').click();
  const saved = await download(page, 'Save scenario');
  await open(page, 'load=0.2');
  await page.keyboard.press('Escape');
  await button(page, 'Open scenario').click();
  const choose = (buffer) =>
    page
      .locator('input[type=file]')
      .setInputFiles({ name: 'a.json', mimeType: 'text/plain', buffer });

  await choose(Buffer.from(JSON.stringify({ ...JSON.parse(saved), version: 2 })));
  await expect(page.getByRole('alert')).toContainText('from a newer calculator');
  expect((await scenarioOn(page)).load).toBe(0.2);
  await choose(saved);
  await expect(page).toHaveURL(/#load=0.55&pins=1&pin1.demand=end$/);
});

test('a chart exports with its legend and parameters, and names stay text', async ({ page }) => {
  const name = '=1+1<script>"&';
  await open(page, 'pin1.routeTime=300');
  await textbox(page, 'Name of pin 1').fill(name);
  await expect(chart(page)).toHaveAttribute('aria-valuetext', /=1\+1<script>/);
  await button(page, 'Export').click();

  const svg = String(await download(page, 'SVG'));
  const text = await page.evaluate(
    (markup) =>
      new DOMParser().parseFromString(markup, 'image/svg+xml').documentElement.textContent,
    svg,
  );
  expect(text).toContain(`${name} — Load: 80`);
  expect(text).toMatch(/Pick\slist\sper\slap/);
  expect(svg).not.toMatch(/<script|var\(--/);

  const png = await download(page, 'PNG');
  expect([String(png.subarray(1, 4)), png.readUInt32BE(16)]).toEqual(['PNG', 1800]);

  await choice(page, 'In CSV, decimals have').selectOption(',');
  const csv = String(await download(page, 'CSV'));
  expect(csv).toContain(`;"'=1+1<script>""& · Pick on sight (s)";`);
  expect(csv).toMatch(/\r\n0,5;[\d,]+;[\d,]+;1264,2499141\d*;1793,1450384\d*\r\n/);
});

test('print shows the answer, the chart and the inputs in words', async ({ page }) => {
  await open(page);
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByText('Route time: 10 min')).toBeVisible();
  await expect(chart(page)).toBeVisible();
  await expect(slider(page, 'Load')).toBeHidden();
});

test('Share’s link and snippets follow the ticks, and the question stays text', async ({
  page,
}) => {
  const question = '<b>Why</b> & when, at 90 %?';
  await open(page, 'preset=slow-picks-sojourn');
  await expect(page.locator('.view')).toContainText('Storage hardly matters');
  await expect(page.locator('.view')).toContainText('wins from');
  await button(page, 'Share').click();
  await textbox(page, 'Question for students').fill(question);
  await page.getByRole('checkbox', { name: 'Caption and hints' }).uncheck();
  await button(page, 'Only the load').click();
  await expect(textbox(page, 'Link')).toHaveValue(/&hide=caption&edit=load$/);
  await expect(textbox(page, 'Iframe snippet')).toHaveValue(/allow-modals.*data-external="1"/);
  await expect(textbox(page, 'Element snippet')).toHaveValue(/<script [^>]*data-external="1"/);

  await page.goto(await textbox(page, 'Link').inputValue());
  await page.reload();
  await expect(page.locator('.question')).toHaveText(question);
  await expect(chart(page)).toContainText('Load 60');
  await expect(page.locator('.view')).not.toContainText(/Storage hardly matters|wins from/);
  await expect(page.getByRole('textbox')).toHaveCount(1);
});
