import { chromium } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { chromiumOptions } from '../../tools/browsers.js';
import { site } from '../../tools/paths.js';
import { serve } from '../../tools/serve.js';
import { distributionCentre } from '../scenarios.js';
import { median } from './timing.js';

/** Runs in the page: notes when the first frame with a chart is done. */
function watchFirstChart() {
  window.firstChart = new Promise(function poll(resolve) {
    const root = document.querySelector('milkrun-calculator')?.shadowRoot;
    if (root?.querySelector('.plot > svg')) setTimeout(() => resolve(performance.now()));
    else requestAnimationFrame(() => poll(resolve));
  });
}

/** Runs in the page: from each slider move to the end of the frame with the new chart. */
async function dragLoadSlider(element) {
  const plot = element.shadowRoot.querySelector('.plot');
  const slider = element.shadowRoot.querySelector('[aria-label="Load slider"]');
  const times = [];
  for (let stop = 30; stop < 90; stop++) {
    const start = performance.now();
    slider.value = stop;
    slider.dispatchEvent(new Event('input'));
    const isRedrawn = () => plot.getAttribute('aria-valuetext').startsWith(`Load ${stop}\u00a0%`);
    do await new Promise(requestAnimationFrame);
    while (!isRedrawn());
    await new Promise((resolve) => setTimeout(resolve));
    times.push(performance.now() - start);
  }
  return times;
}

/** Runs in the page: moves the slider on every frame for three seconds, and never waits. */
async function dragWithoutWaiting(element) {
  const plot = element.shadowRoot.querySelector('.plot');
  const slider = element.shadowRoot.querySelector('[aria-label="Load slider"]');
  const seconds = 3;
  let [redraws, drawn] = [0, plot.querySelector('svg')];
  for (let move = 0, end = performance.now() + 1000 * seconds; performance.now() < end; move++) {
    slider.value = 20 + (move % 70);
    slider.dispatchEvent(new Event('input'));
    await new Promise(requestAnimationFrame);
    if (plot.querySelector('svg') !== drawn) redraws++;
    drawn = plot.querySelector('svg');
  }
  return redraws / seconds;
}

export default async function* () {
  const server = await serve(site, 0);
  const browser = await chromium.launch(chromiumOptions());
  const starts = [];
  const files = new Set();
  let page;
  for (let run = 0; run < 7; run++) {
    await page?.close();
    page = await browser.newPage();
    page.on('request', (request) => {
      if (request.url().startsWith(server.url)) files.add(request.url().slice(server.url.length));
    });
    await page.addInitScript(watchFirstChart);
    // A new tab keeps the browser itself busy for a moment, which is not the page's doing.
    await page.waitForTimeout(2000);
    await page.goto(`${server.url}index.html`);
    starts.push(await page.evaluate(() => window.firstChart));
  }
  const sizes = [...files].map((name) => gzipSync(readFileSync(`${site}/${name}`)).length);
  yield [
    'Download to the first chart, gzip',
    sizes.reduce((a, b) => a + b) / 1e3,
    'kB',
    { atMost: 400 },
  ];
  yield ['Navigation to the first chart, empty cache', median(starts), 'ms', { atMost: 500 }];

  await page.waitForTimeout(1000);
  const moves = await page.locator('milkrun-calculator').evaluate(dragLoadSlider);
  yield ['Slider move to redrawn chart, median', median(moves), 'ms', { atMost: 50 }];
  yield [
    'Slider move to redrawn chart, 95th percentile',
    moves.toSorted((a, b) => a - b)[56],
    'ms',
    { atMost: 50 },
  ];

  const calculator = page.locator('milkrun-calculator');
  await calculator.evaluate(
    (element, scenario) => (element.scenario = scenario),
    distributionCentre,
  );
  await page.waitForTimeout(3000);
  const rates = [];
  for (let run = 0; run < 3; run++) rates.push(await calculator.evaluate(dragWithoutWaiting));
  yield ['Redraws during a drag, 1,050 zones', median(rates), 'a second', { atLeast: 15 }];
  await browser.close();
  server.close();
}
