import {
  button,
  chart,
  choice,
  expect,
  open,
  slider,
  tab,
  test,
  textbox,
  unfold,
  viewTexts,
  watchWorkers,
} from './support.js';

test.beforeEach(({ page }) => open(page));

async function openExample(page, title) {
  await button(page, 'Examples').click();
  await button(page, title).click();
}

test('each of the paper’s ten figures opens with its caption and curves', async ({ page }) => {
  await button(page, 'Examples').click();
  const titles = (await page.locator('.examples strong').allInnerTexts()).slice(4);
  await page.keyboard.press('Escape');
  expect(titles).toHaveLength(10);
  for (const title of titles) {
    await openExample(page, title);
    await expect(page.locator('.caption')).toContainText(title);
    await expect(page.locator('.panels')).toHaveAttribute('aria-busy', 'false');
    const curves = page.locator('.view .plot [aria-label=line] path');
    await expect.poll(() => curves.count(), { message: title }).toBeGreaterThanOrEqual(6);
  }
});

test('all curves of a figure follow an input, and unitless times show no unit', async ({
  page,
}) => {
  await openExample(page, 'Fast picks: last line picked');
  await textbox(page, 'Load').fill('85');
  await textbox(page, 'Pick time').fill('1');
  await expect(chart(page)).toHaveAttribute(
    'aria-valuetext',
    /Uniform · Pick on sight: 100\.99\. /,
  );
  await expect(page.locator('milkrun-answer')).not.toContainText(/\d\s(s|min)\b/);
});

test('warehouse words have no Greek letters, and a tick brings the paper’s terms', async ({
  page,
}) => {
  const shown = () => page.locator('.calculator').innerText();
  for (const [view, text] of Object.entries({ Curves: 'Load 80', ...viewTexts }).slice(0, -1)) {
    await (view === 'Waiting lines' ? button : tab)(page, view).click();
    await expect(page.locator('.view')).toContainText(text === 'Formula 9' ? 'Formula' : text);
    expect(await shown(), view).not.toMatch(/\p{Script=Greek}|exhaustive|gated|sojourn/iu);
  }
  await page.getByLabel('Paper’s terms').check();
  await expect(page).toHaveURL(/terms=paper/);
  await openExample(page, 'Large orders: batch sojourn time');
  await expect(chart(page)).toContainText('Mean batch sojourn time');
  for (const term of ['λ', 'ρ', 'Exhaustive', 'Globally gated'])
    expect(await shown()).toContain(term);
  for (const view of ['Curves', 'Percentiles', 'Staffing', 'The loop']) {
    await tab(page, view).click();
    await expect(page.locator('.view')).toContainText('Globally gated');
    expect(await shown(), view).not.toMatch(/on sight|pick list/i);
  }
});

test('a figure’s name does not outlast its storage', async ({ page }) => {
  await openExample(page, 'Large orders: last line picked');
  await expect(page.locator('.words')).toContainText('for “Fast movers at the start”');
  await choice(page, 'Storage layout').selectOption('beta');
  await button(page, 'Pin to compare').click();
  await expect(textbox(page, 'Name of pin 4')).toHaveValue('Beta(3, 3)');
  await expect(chart(page)).toContainText('Present inputs');
  await expect(page.locator('.results')).not.toContainText('at the start');
});

test('the curves show the crossover, the limits and the scaled view', async ({ page }) => {
  await textbox(page, 'Route time').fill('5');
  await expect(chart(page)).toContainText(/Pick list per lap wins from \d/);
  await page.getByText('Axes, policies and limits').click();
  await page.getByLabel('Light- and heavy-traffic limits').check();
  await choice(page, 'as').selectOption('scaled');
  await page.getByText('Data table').click();
  // At load 0 the curve meets its light-traffic value.
  const cells = page.locator('.data tbody tr').first().locator('td');
  await expect(cells).toHaveCount(6);
  expect(await cells.nth(2).innerText()).toBe(await cells.nth(0).innerText());
  await expect(chart(page)).toContainText('× (1 − load)');
});

test('simulated points arrive while the sliders stay live, and go when the curve changes', async ({
  page,
}) => {
  await button(page, 'Check by simulation').click();
  await expect(chart(page)).toHaveAttribute('aria-valuetext', /simulated: 5\d\smin.* ± /);
  await slider(page, 'Load').fill('50');
  await expect(textbox(page, 'Orders per hour')).toHaveValue('24');
  await expect(
    page.getByText(/1[3-6] of 16 simulated intervals contain the exact value/),
  ).toBeVisible();
  await textbox(page, 'Route time').fill('300');
  await expect(page.getByText('Simulated, 95')).toBeHidden();
});

test('cancelling a simulation ends its worker', async ({ page }) => {
  await watchWorkers(page);
  await page.reload();
  await textbox(page, 'Load').fill('99');
  await expect(textbox(page, 'Orders per hour')).toHaveValue('47.52');
  await button(page, 'Check by simulation').click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  const hasEnded = await page.evaluateHandle(() => {
    const simulating = [...window.workers].find(({ jobs }) => jobs.includes('simulatedPoints'));
    return () => Boolean(simulating) && !window.workers.has(simulating);
  });
  expect(await hasEnded.evaluate((check) => check())).toBe(false);
  await button(page, 'Cancel').click();
  await expect.poll(() => hasEnded.evaluate((check) => check())).toBe(true);
  await expect(page.getByRole('progressbar')).toBeHidden();
  await expect(page.getByText(/of 16 simulated/)).toBeHidden();
});

const pickerAngle = (page) => page.locator('.view .picker').first().getAttribute('transform');
const frames = (page, count) =>
  page.evaluate(async (left) => {
    while (left--) await new Promise(requestAnimationFrame);
  }, count);

test('the loop plays, pauses, and follows an order to the depot', async ({ page }) => {
  await tab(page, 'The loop').click();
  await choice(page, 'Speed').selectOption('3');
  await expect(page.locator('.order-status').first()).toContainText('Picked after');
  await button(page, 'Pause').click();
  const angle = await pickerAngle(page);
  await frames(page, 5);
  expect(await pickerAngle(page)).toBe(angle);
  await button(page, 'Step').click();
  expect(await pickerAngle(page)).not.toBe(angle);
});

test('the loop rests while it is out of sight', async ({ page }) => {
  await tab(page, 'The loop').click();
  await expect(page.locator('.view .picker')).toHaveCount(2);
  await page.evaluate(() => {
    document.body.style.paddingTop = '5000px';
    scrollTo(0, 0);
  });
  await frames(page, 5);
  const angle = await pickerAngle(page);
  await frames(page, 5);
  expect(await pickerAngle(page)).toBe(angle);
});

test('the loop starts paused for readers who prefer reduced motion', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await tab(page, 'The loop').click();
  await expect(button(page, 'Play')).toBeVisible();
});

test('the picker can be dragged round the waiting lines', async ({ page }) => {
  await tab(page, 'The loop').click();
  await button(page, 'Waiting lines').click();
  const ring = page.locator('.ring svg');
  const { width, height } = await ring.boundingBox();
  await ring.click({ position: { x: 0.1 * width, y: height / 2 } });
  await expect(textbox(page, 'The picker’s place')).toHaveValue('75');
  await chart(page).press('ArrowRight');
  await expect(textbox(page, 'The picker’s place')).toHaveValue('76');
});

test('the method view has formulas and the error of the grid', async ({ page }) => {
  await tab(page, 'Method').click();
  await expect(page.locator('math')).toHaveCount(7);
  await expect(page.getByText(/On 800 points .* is 0\.0[89]\d?\s% off/)).toBeVisible();
  await choice(page, 'Storage layout').selectOption('beta');
  await unfold(page, 'Edit zones or shape');
  await textbox(page, 'Pull to the end').fill('0.5');
  await expect(page.getByText('The demand density is unbounded')).toBeVisible();
});
