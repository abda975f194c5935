import {
  button,
  choice,
  expect,
  open,
  scenarioOn,
  slider,
  test,
  textbox,
  unfold,
} from './support.js';

async function type(page, name, text) {
  await textbox(page, name).selectText();
  await page.keyboard.type(text);
}

test('edits while the scenario is refused build on each other', async ({ page }) => {
  await page.goto('/#routeTime=0');
  await textbox(page, 'Lines per order').fill('4');
  await unfold(page, 'How order sizes vary');
  await choice(page, 'Order sizes').selectOption('geometric');
  await expect(textbox(page, 'Lines per order')).toHaveValue('4');
  await textbox(page, 'Load').fill('50');
  await textbox(page, 'Pickers').fill('2');
  await textbox(page, 'Route time').fill('600');
  await expect(textbox(page, 'Orders per hour')).toHaveValue('90');
  await expect(textbox(page, 'Load')).toHaveValue('25');
});

test('the page shows what is held, and a pin changes its meaning only with that', async ({
  page,
}) => {
  await open(page, 'pin1.pickers=2&view=plan&level=mean');
  const pin = page.locator('.what-ifs .pin');
  await expect(pin).toContainText(/76\.8.*1\sh\s21\smin/s);
  await expect(page.getByText('The load is held')).toBeVisible();
  await unfold(page, 'Hold the orders or the load');
  await expect(choice(page, 'Hold')).toHaveValue('load');
  await textbox(page, 'Pick time').fill('6');
  await expect(textbox(page, 'Orders per hour')).toHaveValue('32');
  await textbox(page, 'Pick time').fill('5');
  await expect(pin).toContainText('1 h 21 min');
  await choice(page, 'Hold').selectOption('ordersPerHour');
  await expect(pin).toContainText('27 min');
});

test('a refused entry goes back to the value before it, not to its first digits', async ({
  page,
}) => {
  await open(page);
  const before = await scenarioOn(page);
  for (const [name, text, words] of [
    ['Route time', '12*30/0.8', /Still using 600\ss/],
    ['Orders per hour', '1,200', /1.2 or 1200.*Still using 38.4/],
    ['Pickers', '2.5', /whole number from 1 to 100000 \(got “2.5”\)\. Still using 1\./],
    ['Pickers', '0', /\(got “0”\)/],
    ['Pickers', '−5', /\(got “−5”\)/],
    ['Lines per order', '2001', /at most 2000.*Still using 15/],
    ['Route time', '360 m', /for minutes, type 360 min/],
  ]) {
    await type(page, name, text);
    await expect(textbox(page, name)).toHaveValue(text);
    await expect(textbox(page, name)).toHaveAccessibleDescription(words);
    expect(await scenarioOn(page)).toEqual(before);
  }
  await page.keyboard.type('in');
  expect((await scenarioOn(page)).routeTime).toBe(21_600);
});

test('a deadline of 1:30 is an hour and a half, and a load of 0.8 gets a hint', async ({
  page,
}) => {
  await open(page, 'view=plan&level=mean');
  await type(page, 'within', '1:30');
  await type(page, 'Load', '0.8');
  await page.keyboard.press('Tab');
  await expect(textbox(page, 'within')).toHaveValue('90');
  await expect(textbox(page, 'Load')).toHaveAccessibleDescription(/For 80\s%, type 80/);
});

test('Ctrl+Z takes back an entry, a drag and a removed zone, each as one step', async ({
  page,
}) => {
  await open(page);
  const scenarios = [await scenarioOn(page)];
  const box = await slider(page, 'Load').boundingBox();
  for (const act of [
    () => type(page, 'Route time', '450'),
    async () => {
      await page.mouse.move(box.x + 0.8 * box.width, box.y + box.height / 2);
      await page.mouse.down();
      await page.mouse.move(box.x + 0.3 * box.width, box.y + box.height / 2, { steps: 9 });
      await page.mouse.up();
    },
    async () => {
      await unfold(page, 'Edit zones');
      await button(page, 'Remove zone B').click();
    },
  ]) {
    await act();
    expect(await scenarioOn(page)).not.toEqual(scenarios.at(-1));
    scenarios.push(await scenarioOn(page));
  }
  await type(page, 'Pickers', 'two');
  await page.keyboard.press('Control+z');
  await expect(textbox(page, 'Pickers')).toHaveValue('1');
  for (const earlier of scenarios.slice(0, -1).reverse()) {
    await page.keyboard.press('Control+z');
    expect(await scenarioOn(page)).toEqual(earlier);
  }
  await expect(textbox(page, 'Name of zone 2')).toHaveValue('B');
  await page.keyboard.press('Control+Shift+z');
  await expect(textbox(page, 'Route time')).toHaveValue('450');
});

test('a double click removes one zone, and says so', async ({ page }) => {
  await open(page);
  await unfold(page, 'Edit zones');
  await button(page, 'Remove zone A').dblclick();
  await expect(page.locator('.notices-done')).toContainText('Removed zone A.');
  expect((await scenarioOn(page)).demand.zones).toHaveLength(2);
});

test('the aisles stay in step with the route time through a slip, undo and a pin', async ({
  page,
}) => {
  const shown = () =>
    Promise.all(
      ['Aisles', 'Aisle length', 'Walking speed', 'Route time'].map((name) =>
        textbox(page, name).inputValue(),
      ),
    );
  await open(page);
  await unfold(page, 'Work it out from aisles');
  await type(page, 'Aisles', '12');
  await type(page, 'Aisle length', '1,200');
  await expect(textbox(page, 'Aisle length')).toHaveAccessibleDescription(/1.2 or 1200/);
  expect(await shown()).toEqual(['12', '1,200', '0.8', '600']);

  await type(page, 'Aisle length', '30');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Control+z');
  await expect.poll(shown).toEqual(['', '', '0.8', '600']);
  await page.keyboard.press('Control+Shift+z');
  await button(page, 'Pin to compare').click();
  await type(page, 'Aisles', '20');
  await button(page, 'Load the inputs of pin 1').click();
  await expect.poll(shown).toEqual(['12', '30', '0.8', '532.5']);

  await unfold(page, 'Work it out from aisles');
  await type(page, 'Route time', '426');
  await expect(page.getByText(/12 aisles, walked at 1\sm\/s/)).toBeVisible();
});

test('under overload, no view keeps the figures of a half-typed rate', async ({ page }) => {
  for (const [view, figures] of [
    ['percentiles', '.percentiles, .finding strong, .plot'],
    ['loop', '.ring'],
    ['spread', '.plot'],
    ['method', '.plot'],
  ]) {
    await open(page, `view=${view}&ordersPerHour=15`);
    await expect(page.locator(figures).first()).toBeVisible();
    await textbox(page, 'Orders per hour').fill('150');
    await expect(page.getByText('This needs a load below')).toBeVisible();
    await expect(page.locator(figures)).toHaveCount(0);
  }
});

test('Ctrl+Z in the host’s own field leaves the calculator alone', async ({
  page,
  host,
  siteUrl,
}) => {
  await host.show(
    page,
    `<input aria-label="Notes"><milkrun-calculator></milkrun-calculator><script src="${siteUrl}milkrun.js"></script>`,
  );
  await slider(page, 'Load').fill('45');
  await textbox(page, 'Notes').press('Control+z');
  expect((await scenarioOn(page)).load).toBe(0.45);
});
