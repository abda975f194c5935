import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readContents } from '../../tools/manual/contents.js';
import { render } from '../../tools/manual/markdown.js';
import { site } from '../../tools/paths.js';
import { serve } from '../../tools/serve.js';

const folder = join(site, 'manual');
const pages = readdirSync(folder).filter((name) => name.endsWith('.html'));
const read = (name) => readFileSync(join(folder, name), 'utf8');
const withoutCode = (html) => html.replace(/<(code|script)\b[^>]*>.*?<\/\1>/gs, '<$1>');

function resolves(address, page) {
  const target = new URL(address, pathToFileURL(join(folder, page)));
  if (target.protocol !== 'file:') return !/^(localhost|127\.0\.0\.1)$/.test(target.hostname);
  if (!target.href.startsWith(`${pathToFileURL(site)}/`) || !existsSync(target)) return false;
  // Outside the manual, what follows the # is the calculator's input.
  if (!target.hash || !target.href.startsWith(`${pathToFileURL(folder)}/`)) return true;
  return readFileSync(target, 'utf8').includes(` id="${decodeURIComponent(target.hash.slice(1))}"`);
}

describe.each(pages)('the built page %s', (page) => {
  test('has no dead link, anchor or picture', () => {
    const addresses = [...read(page).matchAll(/\s(?:href|src)="([^"]*)"/g)].map(([, each]) => each);
    expect(addresses.filter((address) => !resolves(address, page))).toEqual([]);
  });

  test('has no raw formula left', () => {
    expect(withoutCode(read(page)).match(/\$[^\s\d$][^$]{0,80}\$|\\[a-z]{2,}/g)).toBeNull();
  });
});

test('the manual needs no script, no web font and no other host', () => {
  for (const page of pages.filter((name) => name !== 'lesson.html'))
    expect(read(page), page).not.toMatch(/<script|<(img|link)[^>]+(src|href)="(https?:)?\/\//);
  expect(read('manual.css')).not.toMatch(/@font-face|@import|url\((?!"data:|%23)/);
});

test.each([
  ['[a](day.md#rules)', '<a href="day.html#rules">a</a>'],
  ['[a](README.md)', '<a href="index.html">a</a>'],
  ['[a](../examples/course.html)', '<a href="lesson.html">a</a>'],
  ['[a](index.html#load=0.5)', '<a href="../index.html#load=0.5">a</a>'],
  ['[a](../dist/index.html#load=0.5)', '<a href="../index.html#load=0.5">a</a>'],
  ['[a](http://localhost:4173/#load=0.5)', '<a href="../index.html#load=0.5">a</a>'],
  ['[a](https://example.org/day.md)', '<a href="https://example.org/day.md">a</a>'],
  ['[`day.ts`](../wasm/api/day.ts)', '<p><code>wasm/api/day.ts</code></p>'],
  ['[The types](../wasm/api/day.ts)', '<p>The types (<code>wasm/api/day.ts</code>)</p>'],
  ['## 1. A `rule`, and why?\n## Again\n## Again', /"1-a-rule-and-why".*"again".*"again-1"/s],
  ['$a_1$ and $b_2$', /^<p><math>.*<\/math> and <math>.*<\/math><\/p>/],
  ['So\n$$\na = b\n$$', '<math display="block"'],
  ['```math\na = b\n```', '<math display="block"'],
  ['$5 or $6, and `$a$`', '<p>$5 or $6, and <code>$a$</code></p>'],
])('%j is rendered', (markdown, html) => {
  expect(render(markdown).html).toMatch(html);
});

test('a formula with a slip stops the build', () => {
  expect(() => render('$\\frak{a$')).toThrow();
});

test('the index must list every page, and only those that exist', () => {
  const index = '## Reference\n\n- [API](api.md) describes it.';
  expect(readContents(index, ['api.md'])).toEqual([
    { title: 'Reference', entries: [{ label: 'API', source: 'api.md', address: 'api.html' }] },
  ]);
  expect(() => readContents(index, ['api.md', 'day.md'])).toThrow('docs/day.md needs a line');
  expect(() => readContents(index, [])).toThrow('docs/api.md, which does not exist');
});

test('the server gives each file of the manual its type, and nothing outside the site', async () => {
  const server = await serve(site, 0);
  onTestFinished(server.close);
  const head = (path) => fetch(server.url + path, { method: 'HEAD' });
  const typeOf = async (path) => (await head(path)).headers.get('content-type');
  for (const name of readdirSync(folder))
    expect(await typeOf(`manual/${name}`), name).toMatch(/^(text\/(html|css);|image\/)/);
  expect(await typeOf('manual/manual.css')).toMatch('text/css');
  expect(await head('manual')).toMatchObject({ status: 200, url: `${server.url}manual/` });
  for (const path of ['manual/..%2f..%2fpackage.json', 'index.html/', '/manual'])
    expect((await head(path)).status, path).toBe(404);
});
