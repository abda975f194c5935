import { test as base, expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { site } from '../../tools/paths.js';
import { serve } from '../../tools/serve.js';
import { hostPage, startHost } from './hosts.js';

export { expect };

/** Every test also fails on an uncaught error, and on a request that leaves this machine. */
export const test = base.extend({
  siteUrl: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
    async ({}, use) => {
      const server = await serve(site, 0);
      await use(server.url);
      server.close();
    },
    { scope: 'worker' },
  ],
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
  host: async ({}, use) => {
    const host = await startHost();
    const show = (page, body) => {
      host.pages['/page'] = hostPage(body);
      return page.goto(`${host.origin}/page`);
    };
    await use({ ...host, show });
    host.close();
  },
  baseURL: ({ siteUrl }, use) => use(siteUrl),
  page: async ({ page }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => {
      if (/^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url())) faults.push(request.url());
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const textbox = (page, name) => page.getByRole('textbox', { name, exact: true });
export const slider = (page, name) => page.getByRole('slider', { name: `${name} slider` });
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const choice = (page, name) => page.getByRole('combobox', { name, exact: true });
export const chart = (page) => page.getByRole('slider', { name: /^Chart/ }).first();
export const verdict = (page) => page.locator('.verdict');
export const tab = (page, name) => page.getByRole('tab', { name });

/** Opens the rarer inputs behind an input's arrow. */
export const unfold = (page, name) => page.getByTitle(name).click();

/** A narrow page has the buttons of its dialogs in a menu. */
export async function openDialog(page, name) {
  if (page.viewportSize().width < 840) await button(page, 'Menu').click();
  await button(page, name).click();
}

export async function download(page, name) {
  const started = page.waitForEvent('download');
  await page.getByRole('button', { name }).click();
  return readFileSync(await (await started).path());
}

/** The two cells of a row of the answer. */
export const answerRow = (page, label) =>
  page.locator('.headline tbody tr', { hasText: label }).first().locator('td');

/** What each view shows once it has an answer, for the paper's warehouse at half load. */
export const viewTexts = {
  Percentiles: 'of orders are at the depot',
  Staffing: 'can take up to',
  'The loop': 'lines waiting',
  'Waiting lines': 'lines per loop length',
  Method: 'On 800 points',
};

/** A row of Staffing's table of what-ifs. */
export const whatIf = (page, label) => page.locator('.what-ifs tbody tr', { hasText: label });

/** Staffing has answered all its questions. A busy machine takes its time over that. */
export async function staffed(page) {
  await expect(page.locator('.what-ifs tbody tr').first()).toBeVisible();
  await expect(page.locator('progress')).toHaveCount(0, { timeout: 100_000 });
}

export const scenarioOn = (page) =>
  page.locator('milkrun-calculator').evaluate((element) => element.scenario);

export async function open(page, link = '') {
  await page.goto(`/${link && '#'}${link}`);
  await expect(verdict(page)).toContainText(/order|You need|The mean|promise/);
}

/** Lists the page's live workers in `window.workers`, each with the `jobs` that it was given. */
export const watchWorkers = (page) =>
  page.addInitScript(() => {
    window.workers = new Set();
    window.Worker = class extends Worker {
      jobs = [];
      postMessage(request) {
        this.jobs.push(request.job);
        super.postMessage(request);
      }
      constructor(...args) {
        super(...args);
        window.workers.add(this);
      }
      terminate() {
        window.workers.delete(this);
        super.terminate();
      }
    };
  });

/** While `window.holdsAnswers` is set, no request reaches a worker. `window.release()` ends that. */
export const gateWorkers = (page) =>
  page.addInitScript(() => {
    const held = [];
    window.release = () => {
      window.holdsAnswers = false;
      held.splice(0).forEach((send) => send());
    };
    window.Worker = class extends Worker {
      postMessage(request) {
        if (window.holdsAnswers) held.push(() => super.postMessage(request));
        else super.postMessage(request);
      }
    };
  });
