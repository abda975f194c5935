import AxeBuilder from '@axe-core/playwright';
import { root } from '../../tools/paths.js';
import { button, chart, expect, open, slider, test, textbox, verdict } from './support.js';

const slides = {
  'edit=load': 'Load 80',
  'preset=slow-picks-sojourn&question=Which+policy+wins~3F': 'Beta(3, 3)',
  'view=percentiles&edit=load,routeTime': 'Deadline',
  'view=plan&edit=load,pickers': 'faster picks',
  'view=day&cart=12': 'Use these shifts',
  'view=loop&edit=load': 'lines waiting',
  'view=spread&edit=load': 'loop length',
  'view=method&edit=load': 'On 800',
};

/** How far the slide's edges are from the window's, and how far the page can scroll. */
const misfit = (page) =>
  page.locator('.slide').evaluate((slide) => {
    const { left, top, right, bottom } = slide.getBoundingClientRect();
    const { scrollWidth, scrollHeight } = document.documentElement;
    return Math.max(
      ...[left, top, right - innerWidth, bottom - innerHeight].map(Math.abs),
      scrollWidth - innerWidth,
      scrollHeight - innerHeight,
      slide.scrollHeight - slide.clientHeight,
      slide.scrollWidth - slide.clientWidth,
    );
  });

test('a slide of any view fills its frame, and never scrolls', async ({ page }) => {
  for (const [link, text] of Object.entries(slides)) {
    await open(page, `layout=slide&${link}`);
    await expect(page.locator('.view')).toContainText(text);
    for (const [width, height] of [
      [900, 500],
      [1024, 768],
      [1920, 1080],
      [360, 640],
    ]) {
      await page.setViewportSize({ width, height });
      await expect.poll(() => misfit(page), { message: `${link} at ${width}` }).toBeLessThan(2);
    }
  }
});

test('a slide with one input is at full size, and passes axe', async ({ page }) => {
  await page.setViewportSize({ width: 900, height: 500 });
  await open(page, 'layout=slide&edit=load&question=Why~3F');
  await expect(chart(page)).toContainText('Load 80');
  await expect(page.locator('.slide')).toHaveCSS('width', '900px');
  expect((await chart(page).boundingBox()).height).toBeGreaterThan(280);
  // The deck around a slide has the heading.
  const axe = new AxeBuilder({ page }).disableRules('page-has-heading-one');
  expect((await axe.analyze()).violations).toEqual([]);
});

test('on an upright phone, a slide keeps its size and has the input under the chart', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await open(page, 'layout=slide&edit=load');
  await expect(chart(page)).toContainText('Load 80');
  await expect(page.locator('.slide')).toHaveCSS('width', '360px');
  const [plot, input] = await Promise.all(
    [chart(page), slider(page, 'Load')].map((each) => each.boundingBox()),
  );
  expect(input.y).toBeGreaterThan(plot.y + plot.height);
});

test('without the answer and the hints, no sentence gives an exercise away', async ({ page }) => {
  for (const [link, drawn, giveaway] of [
    ['routeTime=20', 'Load 80', /sooner|wins from/],
    ['view=percentiles', 'Deadline', /of orders are|1\sh\s17\smin/],
    ['view=day', /67\s*32/, /You need|Use these shifts|Advised|hours needed|Looking for/],
  ]) {
    await open(page, link);
    await expect(page.locator('.view')).toContainText(giveaway);
    await page.goto(`/#${link}&hide=answer,caption`);
    await expect(page.locator('.view')).toContainText(drawn);
    await expect(page.locator('.results')).not.toContainText(giveaway);
  }
});

/** Opens a deck of three slides on its second, which holds the snippet that Share gives. */
async function present(page, host, snippetName) {
  await open(page);
  await button(page, 'Share').click();
  await page.getByText('As a slide').click();
  await expect(page.locator('.slide-preview input[type=range]')).toHaveCount(1);
  const snippet = await textbox(page, snippetName).inputValue();

  const sections = ['Before', `<h2>Milkrun</h2>${snippet}`, 'After'];
  await host.show(
    page,
    `<div class="reveal"><div class="slides"><section>${sections.join('</section><section>')}</section></div></div>`,
  );
  const reveal = `${root}node_modules/reveal.js/dist`;
  await page.addStyleTag({ path: `${reveal}/reveal.css` });
  await page.addScriptTag({ path: `${reveal}/reveal.js` });
  await page.evaluate(async () => {
    await window.Reveal.initialize({ transition: 'none' });
    window.Reveal.slide(1);
  });
}

const deck = (page) =>
  page.evaluate(() => {
    const { indexh, paused, overview } = window.Reveal.getState();
    return { slide: indexh, paused, overview };
  });
const undisturbed = { slide: 1, paused: false, overview: false };

async function clickerMovesDeck(page, scope) {
  const load = scope.locator('[aria-label="Load slider"]');
  const before = await load.inputValue();
  await load.press('PageDown');
  await expect.poll(() => deck(page)).toEqual({ ...undisturbed, slide: 2 });
  await expect(load).toHaveValue(before);
}

test('in reveal.js, the element keeps the keys of its controls, and no others', async ({
  page,
  host,
}) => {
  await present(page, host, 'Element snippet');
  await textbox(page, 'Load').selectText();
  await page.keyboard.type('72.5');
  await expect(textbox(page, 'Load')).toHaveValue('72.5');
  await expect(chart(page)).toContainText('Load 72.5');
  await slider(page, 'Load').press('End');
  await expect(verdict(page)).toContainText(/\d\sh/);
  await chart(page).press('ArrowLeft');
  await button(page, 'Explain: Load').press('Space');
  await expect(page.locator('.explanation')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.locator('.explanation')).toBeHidden();
  expect(await deck(page)).toEqual(undisturbed);

  await clickerMovesDeck(page, page);
});

test('in reveal.js, the iframe fits under a title', async ({ page, host }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await present(page, host, 'Iframe snippet');
  const frame = page.frameLocator('iframe');
  await expect(frame.locator('.slide-frame')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await textbox(frame, 'Load').selectText();
  await page.keyboard.type('72.5');
  await expect(chart(frame)).toContainText('Load 72.5');
  await expect(page.locator('iframe')).toBeInViewport({ ratio: 1 });
  await expect.poll(() => misfit(frame)).toBeLessThan(2);
  expect(await deck(page)).toEqual(undisturbed);
  await clickerMovesDeck(page, frame);
});
