import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { root } from './paths.js';
import { typesetFormulas } from './typeset-formulas.js';

/** Writes dist/: the page, its one script, and both in a single file. */
export async function buildSite() {
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: [typesetFormulas],
    // Classic scripts and blob workers run from any origin, from a file and in a sandbox.
    worker: { format: 'iife' },
    build: {
      outDir: 'dist',
      target: 'es2022',
      cssTarget: 'chrome110',
      lib: {
        entry: 'web/main.ts',
        name: 'milkrun',
        formats: ['iife'],
        fileName: () => 'milkrun.js',
      },
    },
  });
  copyFileSync(join(root, 'web/index.html'), join(root, 'dist/index.html'));
}
