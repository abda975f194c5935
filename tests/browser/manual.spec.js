import AxeBuilder from '@axe-core/playwright';
import { readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { site } from '../../tools/paths.js';
import { expect, test, verdict } from './support.js';

test('the manual opens from disk, fits a phone, passes axe, and leads to the calculator', async ({
  page,
}) => {
  const open = (name) => page.goto(`${pathToFileURL(site)}/manual/${name}`);
  await page.setViewportSize({ width: 390, height: 800 });
  for (const name of readdirSync(`${site}/manual`).filter((each) => each.endsWith('.html'))) {
    if (name === 'lesson.html') continue;
    await open(name);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(390);
  }

  await open('distributions.html');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await page.getByRole('banner').getByRole('link', { name: 'Calculator' }).click();
  await expect(verdict(page)).toContainText('order');
});
