import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../tools/paths.js';

const importsOf = (file) =>
  [...readFileSync(join(root, file), 'utf8').matchAll(/(?:from|import) '(\.[^']+\.ts)'/g)].map(
    ([, path]) => join(dirname(file), path),
  );

test('no files of the page import each other in a circle, not even for their types', () => {
  const files = readdirSync(join(root, 'web'), { recursive: true });
  const left = new Map(
    files
      .filter((name) => name.endsWith('.ts'))
      .map((name) => [join('web', name), importsOf(join('web', name))]),
  );
  expect(left.size).toBeGreaterThan(100);
  for (let before; before !== left.size;) {
    before = left.size;
    for (const [file, imports] of left)
      if (!imports.some((each) => left.has(each))) left.delete(file);
  }
  expect([...left.keys()]).toEqual([]);
});
