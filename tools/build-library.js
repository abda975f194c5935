import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { runPackage } from './commands.js';
import { pageSettings } from './page-settings.js';
import { root } from './paths.js';

/**
 * Writes lib/: the package's modules, with nothing left to import, and their types.
 * @param {import('./notices.js').Notices} [notices]
 */
export async function buildLibrary(notices) {
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: [notices?.plugin()],
    build: {
      outDir: 'lib',
      target: 'es2022',
      minify: false,
      lib: {
        // In one build, the entries share one copy of the WebAssembly.
        entry: { index: 'wasm/api/index.ts', orders: 'orders/index.ts', solve: 'cli/index.ts' },
        formats: ['es'],
      },
      rolldownOptions: { external: /^node:/ },
    },
  });
  const settings = pageSettings(notices);
  await build({
    ...settings,
    mode: 'package',
    build: {
      ...settings.build,
      outDir: 'lib',
      emptyOutDir: false,
      lib: { entry: { element: 'web/index.ts' }, formats: ['es'] },
    },
  });
  runPackage('tsc', ['--project', 'tsconfig.package.json']);
  // The element's entry declares all that it offers; the page behind it is no interface.
  const pageTypes = join(root, 'lib/types/web');
  for (const name of readdirSync(pageTypes).filter((each) => each !== 'index.d.ts'))
    rmSync(join(pageTypes, name), { recursive: true });
}
