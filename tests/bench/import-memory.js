// Six imports of 64 MB, one after another. What a replaced file held must be freed.
import { chromium } from '@playwright/test';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromiumOptions } from '../../tools/browsers.js';
import { site } from '../../tools/paths.js';
import { serve } from '../../tools/serve.js';
import { orderFile } from './order-files.js';

const imports = 6;

/** Runs in the page. A file input would stay in memory with its dialog, since the driver holds on to it. */
async function drop(url) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([await (await fetch(url)).blob()], 'orders.csv'));
  const { shadowRoot } = document.querySelector('milkrun-calculator');
  shadowRoot.querySelector('.calculator').dispatchEvent(new DragEvent('drop', { dataTransfer }));
}

async function importFile(page, url) {
  const dialog = page.getByRole('dialog');
  const button = (name) => dialog.getByRole('button', { name, exact: true });
  await page.evaluate(drop, url);
  await dialog.getByRole('textbox', { name: 'Route time', exact: true }).fill('200');
  await dialog.getByRole('textbox', { name: 'Pick time', exact: true }).fill('5');
  await button('Apply').click();
  await dialog.waitFor({ state: 'detached' });
  // Staffing would keep both cores busy, and the next import is no test of that.
  await page.waitForTimeout(1000);
  await page.getByRole('tab', { name: 'Curves' }).click();
}

export default async function* () {
  const folder = mkdtempSync(join(tmpdir(), 'milkrun-'));
  cpSync(site, folder, { recursive: true });
  const server = await serve(folder, 0);
  const browser = await chromium.launch(chromiumOptions());
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  const devtools = await page.context().newCDPSession(page);
  await page.goto(`${server.url}index.html`);
  const held = [];
  for (let i = 0; i < imports; i++) {
    writeFileSync(join(folder, `${i}.csv`), orderFile(810_000 + 1000 * i));
    await importFile(page, `${server.url}${i}.csv`);
    await devtools.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
    held.push((usedSize + backingStorageSize) / 1e6);
  }
  await browser.close();
  server.close();
  rmSync(folder, { recursive: true });

  yield ['The page’s heap and buffers after one import of 64 MB', held[0], 'MB'];
  yield ['  after two, as undo holds the orders of one more', held[1], 'MB'];
  yield ['  growth from then to the sixth', held.at(-1) - held[1], 'MB', { atMost: 10 }];
}
