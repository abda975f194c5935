import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { site } from '../../tools/paths.js';
import { answerRow, button, chart, expect, open, tab, test, textbox } from './support.js';

const laterParts = /milkrun-(percentiles|solver)\.js/;

test('the first chart takes at most 280 kB, and follows a slider with no more', async ({
  page,
}) => {
  let bytes = 0;
  // A request beyond the budget gets no answer.
  await page.route('**/*', (route) => {
    const name = new URL(route.request().url()).pathname.slice(1) || 'index.html';
    bytes += gzipSync(readFileSync(`${site}/${name}`)).length;
    if (bytes <= 280_000) return route.continue();
  });
  await open(page);
  await textbox(page, 'Load').fill('50');
  await expect(chart(page)).toContainText('Load 50');
});

test('the other parts come while the page is idle', async ({ page, context }) => {
  const last = page.waitForEvent('requestfinished', (request) => request.url().includes('report'));
  await open(page);
  await last;
  await context.setOffline(true);
  await tab(page, 'Staffing').click();
  await expect(page.locator('.remarks')).toContainText('can take up to');
});

test('missing means get a sentence and a retry', async ({ page }) => {
  await page.route('**/milkrun-means.js*', (route) => route.abort());
  await page.goto('/');
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  await page.unrouteAll();
  await button(page, 'Try again').click();
  await expect(chart(page)).toContainText('Load 80');
});

test('a missing script gets a sentence and a retry, which keeps the link', async ({ page }) => {
  await page.route('**/milkrun.js*', (route) => route.fulfill({ status: 404 }), { times: 2 });
  await page.goto('/#load=0.5');
  await expect(page.getByText('could not be loaded')).toBeVisible();
  const failed = page.waitForEvent('response');
  await button(page, 'Try again').click();
  await failed;
  await button(page, 'Try again').click();
  await expect(answerRow(page, 'Last line picked')).toHaveText(['21 min', '30 min']);
});

for (const [failure, answer] of [
  ['is missing', (route) => route.abort()],
  ['is a host’s error page', (route) => route.fulfill({ body: '// Not here.' })],
]) {
  test(`a view or the solver whose script ${failure} can be tried again`, async ({ page }) => {
    await page.route(laterParts, answer);
    await open(page, 'view=percentiles&load=0.5');
    const view = page.locator('.view');
    await expect(view.getByRole('alert')).toContainText('could not be loaded');
    await expect(page.locator('.detail')).toContainText('could not be loaded');
    await page.unroute(laterParts);
    await button(view, 'Try again').click();
    await expect(view).toContainText('of orders are at the depot');
    await button(page, 'Try again').first().click();
    await expect(answerRow(page, '% at the depot')).toHaveText(['49 min', '48 min']);
  });
}

for (const type of ['text/javascript', 'module']) {
  test(`a host that demands a nonce can load the script as ${type}`, async ({ page }) => {
    await page.route('/host/page.html', (route) =>
      route.fulfill({
        contentType: 'text/html',
        headers: {
          'content-security-policy': "script-src 'nonce-abc' 'wasm-unsafe-eval'; worker-src blob:",
        },
        body: `<meta charset="utf-8"><script nonce="abc" type="${type}" src="/milkrun.js"></script><milkrun-calculator></milkrun-calculator>`,
      }),
    );
    await page.goto('/host/page.html');
    await expect(chart(page)).toContainText('Load 80');
  });
}

test('the page runs under the policy that the manual states', async ({ page }) => {
  const policy =
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src blob:; style-src 'unsafe-inline'; img-src data:";
  await page.route('/', async (route) => {
    const response = await route.fetch();
    await route.fulfill({
      response,
      headers: { ...response.headers(), 'content-security-policy': policy },
    });
  });
  await open(page, 'view=spread');
  await expect(page.locator('.view')).toContainText('lines per loop length');
  await button(page, 'Share').click();
  await expect(textbox(page, 'Link')).toHaveValue(/view=spread$/);
});
