// Playwright cannot drive an installed Firefox, so these use Puppeteer.
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { deadProxy, findBrowser } from '../../tools/browsers.js';
import { site } from '../../tools/paths.js';
import { expect, test, viewTexts } from './support.js';

test.describe.configure({ mode: 'default' });

let firefox;
let page;

test.beforeAll(async () => {
  const proxy = ['http', 'ssl'].flatMap((scheme) => [
    [`network.proxy.${scheme}`, deadProxy.host],
    [`network.proxy.${scheme}_port`, deadProxy.port],
  ]);
  firefox = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findBrowser('firefox'),
    extraPrefsFirefox: {
      'network.proxy.type': 1,
      'network.proxy.failover_direct': false,
      ...Object.fromEntries(proxy),
    },
    defaultViewport: { width: 1280, height: 900 },
    timeout: 90_000,
  });
});
test.afterAll(() => firefox?.close());
test.beforeEach(async () => (page = await firefox.newPage()));
test.afterEach(() => page.close());

const shown = (selector, frame = page) =>
  expect.poll(() =>
    frame.evaluate((inside) => {
      const element = document
        .querySelector('milkrun-calculator')
        ?.shadowRoot?.querySelector(inside);
      return (element?.value ?? element?.textContent ?? '').replace(/\s+/g, ' ');
    }, selector),
  );

async function press(text) {
  await shown('.calculator').toContain(text);
  await page.evaluate((label) => {
    const buttons = document
      .querySelector('milkrun-calculator')
      .shadowRoot.querySelectorAll('button');
    [...buttons].find((button) => button.textContent.trim() === label).click();
  }, text);
}

test('Firefox: a slider, every view, and a link to share', async ({ siteUrl }) => {
  await page.goto(`${siteUrl}#load=0.49`);
  await shown('.plot').toContain('Load 49');
  await page.focus('>>> [aria-label="Load slider"]');
  await page.keyboard.press('ArrowRight');
  await shown('.headline').toContain('21 min30 min');
  for (const [view, text] of Object.entries(viewTexts)) {
    await press(view);
    await shown('.view').toContain(text);
  }
  await press('Share');
  await shown('textarea').toBe(`${siteUrl}#load=0.5&view=method`);
});

test('Firefox: an exercise in a sandboxed frame', async ({ host }) => {
  const source = `${host.origin}/a/b/dist/#expected=53&hide=header,answer`;
  await host.show(
    page,
    `<iframe src="${source}" sandbox="allow-scripts" width="600" height="900"></iframe>`,
  );
  const frame = page.frames()[1];
  await shown('milkrun-exercise', frame).toContain('Your answer');
  await frame.$eval('milkrun-calculator', ({ shadowRoot }) => {
    shadowRoot.querySelector('milkrun-exercise input').value = '52';
    shadowRoot.querySelector('milkrun-exercise button').click();
  });
  await shown('.verdict', frame).toContain('Picking on sight');
});

test('Firefox: the offline file', async () => {
  await page.goto(`${pathToFileURL(site)}/milkrun-offline.html`);
  await shown('.verdict').toContain('23 min sooner');
});
