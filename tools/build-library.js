import { build } from 'vite';
import { runPackage } from './commands.js';
import { root } from './paths.js';

/** Writes lib/: the package's modules, with nothing left to import, and their types. */
export async function buildLibrary() {
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    build: {
      outDir: 'lib',
      target: 'es2022',
      minify: false,
      lib: {
        entry: { index: 'wasm/api/index.ts', orders: 'web/orders/index.ts' },
        formats: ['es'],
      },
    },
  });
  runPackage('tsc', ['--project', 'tsconfig.package.json']);
}
