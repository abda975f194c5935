import {
  answerRow,
  button,
  chart,
  expect,
  open,
  scenarioOn,
  slider,
  tab,
  test,
  textbox,
} from './support.js';

test.beforeEach(({ page }) => open(page));

test('the 95th percentile follows the means, and looks out of date until then', async ({
  page,
}) => {
  const cells = answerRow(page, '% at the depot');
  await expect(cells).toHaveText(['2 h 15 min', '2 h 5 min']);
  const isStaleAtOnce = await slider(page, 'Load').evaluate(async (input) => {
    const root = input.getRootNode();
    const answered = new Promise((resolve) =>
      root.host.addEventListener('milkrun-result', resolve),
    );
    input.value = 40;
    input.dispatchEvent(new Event('input'));
    await answered;
    return root.querySelector('td[aria-busy]').ariaBusy;
  });
  expect(isStaleAtOnce).toBe('true');
  await expect(cells.first()).toHaveText('40 min');
  await expect(cells.first()).toHaveAttribute('aria-busy', 'false');
});

test('a deadline can be typed, dragged and moved with keys', async ({ page }) => {
  await tab(page, 'Percentiles').click();
  await textbox(page, 'Deadline').fill('2 h 15 min');
  await expect(page.locator('.finding')).toContainText(
    /Within 2\sh\s15\smin,\s+9[45](\.\d)?\s% of orders/,
  );
  const { x, y, width } = await chart(page).boundingBox();
  await page.mouse.move(x + width - 20, y + 100);
  await page.mouse.down();
  await page.mouse.move(x + 46 + (width - 62) / 2, y + 100);
  await page.mouse.up();
  await expect(textbox(page, 'Deadline')).toHaveValue('100');
  await page.keyboard.press('ArrowRight');
  await expect(textbox(page, 'Deadline')).toHaveValue('102');
  await page.keyboard.press('Control+z');
  await page.keyboard.press('Control+z');
  await expect(textbox(page, 'Deadline')).toHaveValue('135');
});

test('the plan ranks what helps, and a step can be applied and undone', async ({ page }) => {
  const before = await scenarioOn(page);
  await tab(page, 'Plan').click();
  await expect(page.locator('.verdicts')).toContainText(
    /up to 22.1 orders an hour, 42\s% fewer than now/,
  );
  await expect(page.locator('.levers li')).toHaveText([
    /One more picker/,
    /faster picks/,
    /Switch/,
    /shorter route/,
    /best layout/,
  ]);
  await button(page, 'Apply: One more picker').click();
  await expect(page.getByText('Promise kept')).toHaveCount(2);
  await button(page, 'Undo').click();
  expect(await scenarioOn(page)).toEqual(before);
  await expect(page.getByText('Promise missed')).toHaveCount(2);
});

test('a promise that nobody can keep gets the best possible time', async ({ page }) => {
  await tab(page, 'Plan').click();
  await textbox(page, 'Promise').fill('');
  await textbox(page, 'within').fill('10');
  await expect(page.locator('.verdicts > div').last()).toContainText(
    /the best possible is 16\smin/,
  );
  await textbox(page, 'Promise').fill('100');
  await expect(textbox(page, 'Promise')).toHaveAccessibleDescription(
    /at most 99.99 % \(got “100”\)/,
  );
});

test('the plan gives each pin its team, and lists no change for the worse as help', async ({
  page,
}) => {
  await open(page, 'view=plan&measure=sojourn&pin1.routeTime=1500');
  await expect(page.locator('.pinned-plans div')).toHaveText([
    /Pin 1.*takes \d+ pickers/s,
    /Present inputs.*takes 2 pickers/s,
  ]);
  await expect(page.locator('.no-help')).toContainText('switch to a pick list (worse');
  await expect(page.locator('.levers')).not.toContainText('Switch');
});
