import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { site } from '../../tools/paths.js';
import { expect, test as base, viewTexts } from './support.js';
import { hasWebkit, withWebkit } from './webkit-driver.js';

function pageOn(send) {
  const inside = (script, ...args) =>
    send('execute/sync', {
      script: `const root = document.querySelector('milkrun-calculator')?.shadowRoot; ${script}`,
      args,
    });
  const shown = (selector) =>
    expect.poll(async () => {
      const text = await inside(
        'return root?.querySelector(arguments[0])?.textContent ?? ""',
        selector,
      );
      return text.replace(/\s+/g, ' ');
    });
  return {
    goto: (url) => send('url', { url }),
    shown,
    async press(text) {
      await shown('.calculator').toContain(text);
      await inside(
        '[...root.querySelectorAll("button")].find((each) => each.textContent.trim() === arguments[0]).click()',
        text,
      );
    },
    async type(selector, text) {
      const [id] = Object.values(await inside('return root.querySelector(arguments[0])', selector));
      await send(`element/${id}/value`, { text });
    },
  };
}

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
  webkit: ({}, use) => withWebkit((send) => use(pageOn(send))),
});

const arrowRight = '\uE014';

// Set-up says so where it cannot install the driver.
if (hasWebkit) {
  test('WebKit: a slider, and every view', async ({ webkit, siteUrl }) => {
    await webkit.goto(`${siteUrl}#load=0.49`);
    await webkit.shown('.plot').toContain('Load 49');
    await webkit.type('[aria-label="Load slider"]', arrowRight);
    await webkit.shown('.headline').toContain('21 min30 min');
    for (const [view, text] of Object.entries(viewTexts)) {
      await webkit.press(view);
      await webkit.shown('.view').toContain(text);
    }
  });

  test('WebKit: the offline file imports a file from the disk', async ({ webkit }) => {
    const path = test.info().outputPath('orders.csv');
    const rows = Array.from(
      { length: 111 },
      (_, line) => `A${Math.floor(line / 3)},item ${line % 7}`,
    );
    writeFileSync(path, ['Order,Item', ...rows].join('\n'));
    await webkit.goto(`${pathToFileURL(site)}/milkrun-offline.html`);
    await webkit.shown('.verdict').toContain('23 min sooner');
    await webkit.press('Import orders');
    await webkit.shown('dialog').toContain('Drop an export');
    await webkit.type('input[type=file]', path);
    await webkit.shown('dialog').toContain('37 orders');
  });
}
