import { button, chart, expect, open, slider, tab, test, textbox } from './support.js';

test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

test('the answer and the chart stay in view while any input moves', async ({ page }) => {
  await open(page);
  await expect(chart(page)).toContainText('Load 80');
  const glance = page.locator('.glance');
  await expect(glance).toBeHidden();

  for (const [name, text, answer] of [
    ['Load', '50', /21\smin on sight/],
    ['Route time', '300', /12\smin on sight/],
  ]) {
    await slider(page, name).evaluate((input) => input.scrollIntoView({ block: 'start' }));
    await textbox(page, name).fill(text);
    await expect(glance.locator('.answer-line')).toContainText(answer);
    await expect(glance.locator('.plot')).toContainText('Load 50');
    await expect(glance).toBeInViewport({ ratio: 1 });
    const [cover, control] = await Promise.all(
      [glance, slider(page, name)].map((each) => each.boundingBox()),
    );
    expect(control.y).toBeGreaterThan(cover.y + cover.height);
  }

  await page.evaluate(() => scrollTo(0, 0));
  await expect(glance).toBeHidden();
});

test('inputs that stand above their results are never covered', async ({ page }) => {
  await open(page, 'edit=load');
  await expect(chart(page)).toContainText('Load 80');
  await page.evaluate(() => (document.body.style.paddingTop = '1000px'));
  const scrollTo = (block) =>
    slider(page, 'Load').evaluate((input, where) => input.scrollIntoView({ block: where }), block);
  await scrollTo('center');
  await expect(page.locator('.glance .plot')).toBeInViewport({ ratio: 1 });
  await scrollTo('end');
  await expect(page.locator('.glance')).toBeHidden();
});

test('tabs stay on one row, and fields are large enough not to zoom', async ({ page }) => {
  await open(page);
  const tops = await page
    .getByRole('tab')
    .evaluateAll((tabs) => tabs.map((each) => each.offsetTop));
  expect(tops).toEqual(Array(6).fill(tops[0]));

  await tab(page, 'Your day').tap();
  await button(page, 'Share').tap();
  await expect(textbox(page, 'Link')).toBeVisible();
  const sizes = await page
    .locator('input[type=text], select, textarea')
    .evaluateAll((fields) => fields.map((field) => getComputedStyle(field).fontSize));
  expect(new Set(sizes)).toEqual(new Set(['16px']));
});

test('help is a popover: it moves nothing, fits the screen, and Escape closes it', async ({
  page,
}) => {
  await open(page);
  const table = page.locator('.headline');
  await expect(table).toContainText(/2\sh\s15\smin/);
  const before = await table.boundingBox();
  await button(page, 'Explain: Pick list per lap').tap();
  await expect(page.locator('.explanation')).toBeInViewport({ ratio: 1 });
  expect(await table.boundingBox()).toEqual(before);
  await page.keyboard.press('Escape');
  await expect(page.locator('.explanation')).toBeHidden();
});

test('no question mark starts a line, at any width', async ({ page }) => {
  await open(page);
  await expect(chart(page)).toBeVisible();
  for (let width = 320; width <= 440; width += 8) {
    await page.setViewportSize({ width, height: 640 });
    const alone = await page.locator('milkrun-help:visible').evaluateAll((marks) =>
      marks
        .filter((mark) => {
          const before = new Range();
          before.setStart(mark.parentNode, 0);
          before.setEndBefore(mark);
          const { top } = mark.querySelector('button').getBoundingClientRect();
          return [...before.getClientRects()].every(({ bottom }) => bottom <= top + 6);
        })
        .map((mark) => mark.term),
    );
    expect(alone, `${width} px`).toEqual([]);
  }
});
