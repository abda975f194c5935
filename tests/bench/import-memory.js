// Six imports of 64 MB, one after another. What a replaced file held must be freed.
import { chromium } from '@playwright/test';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromiumOptions } from '../../tools/browsers.js';
import { site } from '../../tools/paths.js';
import { serve } from '../../tools/serve.js';
import { orderFile } from './order-files.js';

const imports = 6;

async function importFile(page, path, isFirst) {
  const dialog = page.getByRole('dialog');
  const button = (name) => dialog.getByRole('button', { name, exact: true });
  await page.getByRole('button', { name: 'Import orders' }).click();
  if (!isFirst) await button('Another file').click();
  await page.locator('input[type=file]').setInputFiles(path);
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
  const server = await serve(site, 0);
  const browser = await chromium.launch(chromiumOptions());
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  const devtools = await page.context().newCDPSession(page);
  await page.goto(`${server.url}index.html`);
  const held = [];
  for (let i = 0; i < imports; i++) {
    const path = join(folder, 'orders.csv');
    writeFileSync(path, orderFile(810_000 + 1000 * i));
    await importFile(page, path, i === 0);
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
