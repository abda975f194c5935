import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { site } from '../../tools/paths.js';

const built = (name) => readFileSync(`${site}/${name}`, 'utf8');

test.each([
  ['Drop an export', 'orders'],
  ['.drop-zone', 'orders'],
  ['sharedStrings', 'orders'],
  ['Looking for the best team', 'staffing'],
  ['<mfrac', 'method'],
  ['Iframe snippet', 'share'],
])('“%s” loads with its own part', (text, part) => {
  expect(built('milkrun.js').includes(text)).toBe(false);
  expect(built(`milkrun-${part}.js`).includes(text)).toBe(true);
});
