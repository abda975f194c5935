// The way to the first chart, from a host that compresses, with an empty cache.
import { chromium } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromiumOptions } from '../../tools/browsers.js';
import { site } from '../../tools/paths.js';
import { built } from './baseline.js';
import { median } from './timing.js';

/** The last release that had the whole solver in its first script. */
const earlier = 'c862a65';

/** Lighthouse's slow 4G, in ms and bytes a second, and its slower processor. */
const slow4g = { offline: false, latency: 150, downloadThroughput: 200e3, uploadThroughput: 94e3 };
const slowdown = 4;
const runs = 7;

async function hostOf(folder) {
  const files = new Map(
    readdirSync(folder).map((name) => [`/${name}`, gzipSync(readFileSync(join(folder, name)))]),
  );
  const server = createServer(({ url }, response) => {
    const path = url.replace(/\?.*/, '');
    const type = path.endsWith('.js') ? 'text/javascript' : 'text/html';
    response.writeHead(200, { 'content-type': type, 'content-encoding': 'gzip' });
    response.end(files.get(path));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    page: `http://127.0.0.1:${server.address().port}/index.html`,
    close: () => server.close().closeAllConnections(),
  };
}

/** Runs in the page: notes when the first frame with a chart is done, and what was asked for until then. */
function watchFirstChart() {
  window.firstChart = new Promise(function poll(resolve) {
    const root = document.querySelector('milkrun-calculator')?.shadowRoot;
    if (!root?.querySelector('.plot > svg')) return requestAnimationFrame(() => poll(resolve));
    const files = ['navigation', 'resource'].flatMap((type) => performance.getEntriesByType(type));
    const bytes = files.reduce((sum, file) => sum + file.encodedBodySize, 0);
    setTimeout(() => resolve({ ms: performance.now(), bytes }));
  });
}

async function start(browser, host, isThrottled) {
  const page = await browser.newPage();
  await page.addInitScript(watchFirstChart);
  if (isThrottled) {
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Network.enable');
    await devtools.send('Network.emulateNetworkConditions', slow4g);
    await devtools.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
  }
  // A new tab keeps the browser itself busy for a moment, which is not the page's doing.
  await page.waitForTimeout(1500);
  await page.goto(host.page);
  const first = await page.evaluate(() => window.firstChart);
  await page.close();
  return first;
}

export default async function* () {
  const [own, other] = await Promise.all([site, join(built(earlier), 'dist')].map(hostOf));
  const browser = await chromium.launch(chromiumOptions());
  const starts = { fast: [], slow: [], before: [] };
  for (let run = 0; run < runs; run++) {
    starts.fast.push(await start(browser, own, false));
    starts.slow.push(await start(browser, own, true));
    starts.before.push(await start(browser, other, true));
  }
  await browser.close();
  for (const host of [own, other]) host.close();

  const [fast, slow, before] = Object.values(starts).map((all) => median(all.map(({ ms }) => ms)));
  const bytes = Math.max(...starts.slow.map((each) => each.bytes));
  yield ['Download to the first chart, gzip', bytes / 1e3, 'kB', { atMost: 280 }];
  yield ['Navigation to the first chart, on loopback', fast, 'ms', { atMost: 500 }];
  yield ['The same on slow 4G, with a slower processor', slow, 'ms'];
  yield [`The same at ${earlier}`, before, 'ms'];
  yield [`Against ${earlier}`, slow / before, 'times', { atMost: 0.8 }];
}
