import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { site } from '../../tools/paths.js';

const built = (name) => readFileSync(`${site}/${name}`, 'utf8');

// tests/browser/start.spec.js holds the first chart to these two files.
test('the first chart takes at most 280 kB', () => {
  const sizes = ['index.html', 'milkrun.js'].map((name) => gzipSync(built(name)).length);
  expect(sizes[0] + sizes[1]).toBeLessThanOrEqual(280_000);
});

test.each([
  ['Drop an export', 'orders'],
  ['.drop-zone', 'orders'],
  ['sharedStrings', 'orders'],
  ['Looking for the best roster', 'day'],
  ['<mfrac', 'method'],
  ['Iframe snippet', 'share'],
])('“%s” loads with its own part', (text, part) => {
  expect(built('milkrun.js').includes(text)).toBe(false);
  expect(built(`milkrun-${part}.js`).includes(text)).toBe(true);
});
