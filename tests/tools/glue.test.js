import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { withoutBinaryUrl } from '../../tools/build-cpp.js';

/** What the bundler makes of this glue, beside a binary. */
async function bundled(glue) {
  const root = mkdtempSync(join(tmpdir(), 'milkrun-glue-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeFileSync(join(root, 'engine.js'), glue);
  writeFileSync(join(root, 'engine.wasm'), '\0asm\x01\0\0\0');
  const lib = { entry: 'engine.js', formats: ['es'], fileName: 'engine' };
  const [{ output }] = await build({
    root,
    configFile: false,
    logLevel: 'silent',
    build: { write: false, lib },
  });
  return output[0].code;
}

test.each([
  'new URL("engine.wasm",import.meta.url).href',
  "new URL('engine.wasm', import.meta.url).toString()",
])('glue with %s does not bring the binary a second time', async (url) => {
  const glue = `export default function findWasmBinary() { return ${url}; }`;
  expect(await bundled(glue)).toContain('data:application/wasm');

  const code = await bundled(withoutBinaryUrl(glue));
  expect(code).not.toContain('data:application/wasm');
  const { default: findWasmBinary } = await import(`data:text/javascript,${encodeURI(code)}`);
  expect(findWasmBinary()).toBe('engine.wasm');
});
