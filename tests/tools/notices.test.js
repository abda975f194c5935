import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../tools/paths.js';

const read = (path) => readFileSync(join(root, path), 'utf8');

test.each([
  ['lit-html', 'is imported'],
  ['papaparse', 'is imported by a worker'],
  ['internmap', 'is built into D3'],
  ['delaunator', 'is built into D3'],
  ['robust-predicates', 'is built into delaunator'],
  ['isoformat', 'is built into Plot'],
  ['rolldown', 'writes its helpers into the bundle'],
  ['temml', 'styles the manual'],
])('the notices have the whole licence of %s, which %s', (name) => {
  const licence = read(`node_modules/${name}/LICENSE`);
  expect(read('dist/notices.txt')).toContain(`\n${name}\n\n${licence}`);
});

test.each([
  ['emscripten', 'The Emscripten Authors'],
  ['musl', 'Rich Felker'],
])('the notices and the offline file have the licence of %s', (name, holder) => {
  const licence = read(`licences/${name}.txt`);
  expect(licence).toMatch(new RegExp(`${holder}.*Permission is hereby granted`, 's'));
  expect(read('dist/notices.txt')).toContain(licence);
  // An HTML comment cannot hold two hyphens in a row.
  expect(read('dist/milkrun-offline.html').includes(licence.replaceAll('--', '=='))).toBe(true);
});

test('CITATION.cff has the version of the package', () => {
  const [, cited] = /^version: (.*)$/m.exec(read('CITATION.cff')) ?? [];
  expect(cited).toBe(JSON.parse(read('package.json')).version);
});
