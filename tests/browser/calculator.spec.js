import { warehouse } from '../scenarios.js';
import {
  answerRow,
  button,
  chart,
  choice,
  expect,
  open,
  scenarioOn,
  slider,
  test,
  textbox,
  unfold,
  verdict,
} from './support.js';

test.beforeEach(({ page }) => open(page));

test('the first screen has the answer and the curves of the paper’s warehouse', async ({
  page,
}) => {
  await expect(verdict(page)).toHaveText(
    'Picking on sight gets an order picked 23 min sooner than a pick list on average, but it reaches the depot no sooner.',
  );
  await expect(page.locator('.detail')).toHaveText(
    /reach the depot 10\smin sooner with a pick list/,
  );
  await expect(answerRow(page, 'Last line picked')).toHaveText(['53 min', '1 h 16 min']);
  await expect(textbox(page, 'Orders per hour')).toHaveValue('38.4');
  await expect(chart(page)).toBeInViewport({ ratio: 1 });
});

test('a slider moves the answer, the linked field and the marker', async ({ page }) => {
  await slider(page, 'Load').fill('50');
  await expect(answerRow(page, 'Delivered to the depot')).toHaveText(['32 min', '32 min']);
  await expect(textbox(page, 'Orders per hour')).toHaveValue('24');
  await expect(chart(page)).toHaveAttribute('aria-valuetext', /^Load 50\s%.*21\smin\s4\ss/);
});

test('durations and decimal commas can be typed', async ({ page }) => {
  await textbox(page, 'Route time').fill('7:30');
  await textbox(page, 'Pick time').fill('2,5');
  expect(await scenarioOn(page)).toMatchObject({ routeTime: 450, pickTime: { mean: 2.5 } });
  await expect(textbox(page, 'Load')).toHaveValue('40');
});

test('a mistyped field keeps its text, and says what is wrong', async ({ page }) => {
  const route = textbox(page, 'Route time');
  await route.fill('ten');
  await textbox(page, 'Pickers').fill('2');
  await expect(route).toHaveValue('ten');
  await expect(route).toHaveAccessibleDescription(/Route time must be a time .* \(got “ten”\)/);

  await route.fill('-2');
  await expect(route).toHaveAccessibleDescription(/must be above 0 \(got “-2”\)\. Still using 600/);
  await route.fill('1h30');
  await expect(route).not.toHaveAccessibleDescription(/must/);
  expect((await scenarioOn(page)).routeTime).toBe(5400);
});

test('overload is an answer, and keeps the curves', async ({ page }) => {
  await textbox(page, 'Orders per hour').fill('143');
  await expect(page.locator('.detail')).toHaveText(/just under 48 orders an hour.* 4 pickers/);
  await expect(chart(page)).toBeVisible();
  await button(page, 'Use 4 pickers').press('Enter');
  await expect(textbox(page, 'Load')).toHaveValue('74.48');
  await expect(page.locator('.words')).toBeFocused();
});

test('zones can be edited and reordered', async ({ page }) => {
  await unfold(page, 'Edit zones');
  await button(page, 'Move zone A later').click();
  await page.keyboard.press('Enter');
  await textbox(page, 'Picks of zone B').fill('0');
  const { demand } = await scenarioOn(page);
  expect(demand.zones.map(({ name, share }) => name + share)).toEqual(['B0', 'C20', 'A50']);
  await expect(choice(page, 'Storage layout')).toHaveValue('zones');
});

test('pins compare as a percentage against the first, up to six', async ({ page }) => {
  await slider(page, 'Load').fill('50');
  await button(page, 'Pin to compare').click();
  await choice(page, 'Storage layout').selectOption('end');
  await choice(page, 'as').selectOption('percent');
  await expect(chart(page)).toHaveAttribute(
    'aria-valuetext',
    /Present inputs · Pick list per lap: \+4\.5\s%/,
  );
  for (let i = 0; i < 5; i++) await button(page, 'Pin to compare').click();
  await expect(button(page, 'Six pins is the most')).toBeDisabled();
});

test('every measure can be drawn against every parameter', async ({ page }) => {
  for (const [x, label] of [
    ['ordersPerHour', 'Orders per hour 38.4'],
    ['pickers', 'Pickers 1'],
    ['routeTime', 'Route time 10'],
    ['pickTime.mean', 'Pick time 5'],
    ['orderSize.mean', 'Lines per order 1'],
  ]) {
    await choice(page, 'against').selectOption(x);
    for (const y of ['sojourn', 'delivery', 'itemWait', 'itemsWaiting']) {
      await choice(page, 'Show').selectOption(y);
      await expect(chart(page)).toHaveAttribute(
        'aria-valuetext',
        new RegExp(`^${label}.*on sight: \\d`),
      );
    }
  }
});

test('the readout follows the pointer', async ({ page }) => {
  await chart(page).hover({ position: { x: 50, y: 100 } });
  await expect(page.locator('.readout')).toContainText(/Load 0(\.5)?\s%/);
});

test('only the newest scenario is answered', async ({ page }) => {
  const events = await page.locator('milkrun-calculator').evaluate(async (element, scenario) => {
    const seen = [];
    const last = new Promise((resolve) => {
      document.addEventListener('milkrun-result', ({ detail }) => {
        seen.push([detail.scenario.load, detail.result.load, element.scenario.load]);
        if (detail.scenario.load === 0.5) resolve();
      });
    });
    for (let i = 1; i <= 500; i++) {
      element.scenario = { ...scenario, load: i / 1000 };
      await element.updateComplete;
    }
    await last;
    return seen;
  }, warehouse);
  expect(events).toEqual([[0.5, 0.5, 0.5]]);
});

test('something that is no scenario is reported, and changes nothing', async ({ page }) => {
  const before = await scenarioOn(page);
  await page
    .locator('milkrun-calculator')
    .evaluate((element) => (element.scenario = { version: 1 }));
  await expect(page.getByText('The scenario was not loaded: routeTime is missing.')).toBeVisible();
  expect(await scenarioOn(page)).toEqual(before);
});
