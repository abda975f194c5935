import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { site } from '../../tools/paths.js';

const built = (name) => readFileSync(`${site}/${name}`, 'utf8');

test('the first chart takes at most 400 kB', () => {
  const sizes = ['index.html', 'milkrun.js'].map((name) => gzipSync(built(name)).length);
  expect(sizes[0] + sizes[1]).toBeLessThanOrEqual(400_000);
});

test.each(['Drop an export', 'drop-zone', 'sharedStrings'])(
  '“%s” loads with the import',
  (text) => {
    expect(built('milkrun.js').includes(text)).toBe(false);
    expect(built('milkrun-orders.js').includes(text)).toBe(true);
  },
);
